import { parametersOf, isFamily } from '../../kernel/terms/instance.js';
import type { Problem } from '../../kernel/terms/problem.js';
import type { Cell, Head, BaseType } from '../../kernel/terms/term.js';
import { UNIVERSE } from '../../kernel/terms/universe.js';
import { group, indent, line, render, type Layout } from '../../syntax/layout.js';
import { at } from '../../util/collections.js';
import { Completion } from './completion.js';
import { atom, within, application, type PrintedTerm } from './expression.js';
import type { LevelOwner } from './identifiers.js';
import { levelType } from './print-level.js';
import { termExpression } from './print-term.js';
import { typeExpression, statementOf } from './print-type.js';
import { writerIn, type Writer } from './writer.js';

interface Parameter {
  readonly names: string[];
  readonly type: Layout;
  readonly isImplicit: boolean;
}

/** The types and cells of a document, as the parameters of an Agda module. */
export class ModuleParameters {
  private readonly parameters: Parameter[];
  private readonly inBoundaries: ReadonlySet<Head>;

  constructor(
    private readonly writer: Writer,
    private readonly completion: Completion,
    { items }: Problem,
    universeLevel: string,
    types: readonly BaseType[],
  ) {
    const cellFaces = items.flatMap((item) => (item.kind === 'cell' ? item.faces : []));
    this.inBoundaries = new Set(cellFaces.map((face) => face.term.head));
    this.parameters = [
      { names: [universeLevel], type: 'Level', isImplicit: true },
      { names: types.map((type) => writer.nameOfType(type)), type: writer.nameOfType(UNIVERSE), isImplicit: true },
    ];
    for (const type of types) this.level(type, [], atom(writer.nameOfType(type)));
  }

  /** For a cell of the universe, the proof takes the cell's arguments first. Each is a name and its type. */
  private level(owner: LevelOwner, args: readonly (readonly [string, string])[], subject: PrintedTerm): void {
    if (owner.level === undefined) return;
    const [name, { proof, centre }] = [render(within('atom', subject), Infinity), this.writer.levelWitness(owner)];
    const bound = args.map(([each]) => each);
    const point = this.writer.identifiers.binders([...bound, 'a']).at(-1);
    const forAll = args.map(([each, type]) => `(${each} : ${type}) → `).join('');
    if (centre) this.parameters.push({ names: [centre], type: forAll + name, isImplicit: false });
    const { layout } = levelType(this.writer, owner, name, bound);
    this.parameters.push({
      names: [proof],
      type: [forAll, centre ? `(${point} : ${name}) → ${[centre, ...bound].join(' ')} ≡ ${point}` : layout],
      isImplicit: false,
    });
  }

  private levelOfCell(cell: Cell, parameters: readonly (readonly [string, string])[] = []): void {
    const taken = parameters.map(([name]) => name);
    const dims = this.writer.identifiers.binders([...taken, ...cell.dims]).slice(taken.length);
    const subject = application(atom(this.writer.identifiers.of(cell)), [...taken, ...dims].map(atom));
    this.level(cell, [...parameters, ...dims.map((name) => [name, 'I'] as const)], subject);
  }

  /** A face that a family leaves free is a family too. */
  private family(family: Cell): void {
    const { identifiers } = this.writer;
    const parameters = parametersOf(family);
    const names = identifiers
      .binders([...parameters.map(({ name }) => name), ...family.dims])
      .slice(0, parameters.length);
    parameters.forEach((parameter, place) => identifiers.alias(parameter, at(names, place)));
    const parts = this.completion.complete(family).sort((a, b) => a.arity - b.arity);
    for (const part of parts) identifiers.alias(part, `(${[part.name, ...names].join(' ')})`);
    const domains = parameters.map(({ type, over }) =>
      over ? render(termExpression(this.writer, over, []).layout, Infinity) : this.writer.nameOfType(type),
    );
    const isDependent = [family, ...parameters].some(({ over }) => over);
    for (const cube of [...parts, family]) {
      const binders =
        cube.arity || isDependent
          ? domains.map((type, place) => `(${names[place]} : ${type})`).join(' ')
          : domains.join(' → ');
      const statement = {
        ...statementOf(this.writer, cube),
        names: identifiers.binders([...names, ...cube.dims]).slice(names.length),
      };
      const type = group(binders, ' →', line, typeExpression(writerIn(this.writer, cube.type), statement).layout);
      this.parameters.push({
        names: [cube === family ? identifiers.of(family) : cube.name],
        type,
        isImplicit: cube !== family,
      });
    }
    this.levelOfCell(
      family,
      names.map((name, place) => [name, at(domains, place)]),
    );
  }

  cell(cell: Cell): void {
    if (isFamily(cell)) return this.family(cell);
    for (const part of this.completion.complete(cell).sort((a, b) => a.arity - b.arity)) {
      this.writer.identifiers.alias(part, part.name);
      this.parameter(part, true);
    }
    this.parameter(cell, cell.arity === 0 && this.inBoundaries.has(cell));
    this.levelOfCell(cell);
  }

  private parameter(cell: Cell, isImplicit: boolean): void {
    const name = this.writer.identifiers.of(cell);
    const type = typeExpression(writerIn(this.writer, cell.type), statementOf(this.writer, cell)).layout;
    const last = this.parameters.at(-1);
    if (last?.isImplicit === isImplicit && render(last.type) === render(type)) last.names.push(name);
    else this.parameters.push({ names: [name], type, isImplicit });
  }

  /** The binders of the parameters that have been added since the last call. */
  take(): Layout[] {
    return this.parameters.splice(0).map(({ names, type, isImplicit }) => {
      const inside = [names.join(' '), ' : ', indent(type)];
      return group(line, group(isImplicit ? ['{', inside, '}'] : ['(', inside, ')']));
    });
  }
}
