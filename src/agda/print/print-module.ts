import { implies, type Clause } from '../../kernel/interval/clause.js';
import { facets } from '../../kernel/terms/face.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { parametersOf, isFamily, partsAndArguments } from '../../kernel/terms/instance.js';
import { typeOf } from '../../kernel/terms/level.js';
import type { Goal, Problem } from '../../kernel/terms/problem.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { generic, headsWithin, restrict, ONLY_TYPE } from '../../kernel/terms/term.js';
import type { Cell, Definition, Head, Named, Term, BaseType } from '../../kernel/terms/term.js';
import { UNIVERSE, DEPENDENT, typeUnder, typingOf } from '../../kernel/terms/universe.js';
import { Recogniser } from '../../syntax/cube/recognise.js';
import { group, indent, joinParagraphs, line, render, renderMarked, separated, tagged } from '../../syntax/layout.js';
import type { Layout, MarkedText } from '../../syntax/layout.js';
import { cellNamesFor } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { Completion } from './completion.js';
import { atom, within, application, type PrintedTerm } from './expression.js';
import { identifiersFor, levelWitnessIn, type LevelOwner } from './identifiers.js';
import { preamble, type AgdaFormat } from './preamble.js';
import { levelType } from './print-level.js';
import { bodyExpression, termExpression } from './print-term.js';
import { typeExpression, type Statement } from './print-type.js';
import type { Writer } from './writer.js';

const facetsOf = (head: Named) => (where: Clause) => restrict(head.kind === 'cell' ? generic(head) : head.body, where);

/** A definition gets a path type unless that would spell out a filler, which says no more than its body does. */
const hasPathType = (head: Definition): boolean =>
  head.arity < 2 || facets(head.arity).every((where) => isLeaf(simplify(facetsOf(head)(where)).head));

/** Any line break in the text becomes a space, so that nothing can escape from a comment. */
const wrapped = (text: string, width: number): string[] =>
  render(
    text.split(/\s+/).map((word, index) => (index ? group(line, word) : word)),
    Math.max(width, 30),
  ).split('\n');

interface Parameter {
  readonly names: string[];
  readonly type: Layout;
  readonly isImplicit: boolean;
}

class ModulePrinter {
  readonly paragraphs: MarkedText[] = [];
  readonly writer: Writer;
  private readonly completion: Completion;
  private readonly inBoundaries: ReadonlySet<Head>;
  private readonly unproved = new Set<Head>();
  private parameters: Parameter[];
  private depth = 0;

  constructor(
    problem: Problem,
    format: AgdaFormat,
    private readonly width: number,
  ) {
    const identifiers = identifiersFor(problem);
    const dims = new Set(problem.items.flatMap((item) => item.dims));
    const level = identifiers.invent(['ℓ'], dims);
    const types = problem.types?.length ? problem.types : [ONLY_TYPE];
    if (!problem.types?.length) identifiers.alias(ONLY_TYPE, identifiers.invent(['A', 'B', 'X'], dims));
    const completion = (this.completion = new Completion((arity) => identifiers.invent(cellNamesFor(arity), dims)));
    const recogniser = new Recogniser(true);
    const cellFaces = problem.items.flatMap((item) => (item.kind === 'cell' ? item.faces : []));
    this.inBoundaries = new Set(cellFaces.map((face) => face.term.head));
    this.parameters = [
      { names: [level], type: 'Level', isImplicit: true },
      { names: types.map((type) => identifiers.of(type)), type: `Type ${level}`, isImplicit: true },
    ];
    this.writer = {
      identifiers,
      type: '_',
      nameOfType: (type) => (type === UNIVERSE ? `Type ${level}` : type === DEPENDENT ? '_' : identifiers.of(type)),
      levelWitness: (type) => levelWitnessIn(identifiers, type),
      format,
      place: 'body',
      hasInv: true,
      used: new Set(),
      settle: (term) => recogniser.fold(completion.settle(term)),
      plainDimensions: (head) => {
        if (head.kind === 'cell') return completion.plainDimensions.get(head) ?? 0;
        return hasPathType(head) ? 0 : head.arity;
      },
    };
    for (const type of types) this.level(type, [], atom(identifiers.of(type)));
  }

  private writerIn = (type: BaseType = ONLY_TYPE): Writer => ({ ...this.writer, type: this.writer.nameOfType(type) });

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
        ...this.statement(cube),
        names: identifiers.binders([...names, ...cube.dims]).slice(names.length),
      };
      const type = group(binders, ' →', line, typeExpression(this.writerIn(cube.type), statement).layout);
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

  definition(head: Definition): void {
    if (this.isProved([head.body]))
      this.write(
        this.declaration(this.writer.identifiers.of(head), this.statement(head), head.body, typeOf(head.body)),
      );
  }

  goal(goal: Goal, tag: string, whyUnproved: string | undefined): void {
    const name = this.writer.identifiers.of(goal);
    const proof = whyUnproved === undefined ? goal.proof : undefined;
    const statement: Statement = {
      names: this.writer.identifiers.binders(goal.dims),
      plain: 0,
      over: goal.over,
      // A face that the goal leaves free is whatever the proof makes it.
      facet: (where) =>
        goal.faces.find((face) => implies(where, face.where))?.term ?? (proof && restrict(proof, where)),
    };
    if (proof) return this.write(tagged(tag, this.declaration(name, statement, proof, goal.type)));
    if (goal.lemma) this.unproved.add(goal.lemma);
    const type = render(typeExpression(this.writerIn(goal.type), statement).layout);
    const comments = [`${name} : ${type}`, ...wrapped(whyUnproved ?? '', this.width - 2 * this.depth - 5)].map(
      (text) => `-- ${text}`,
    );
    this.write(separated(comments, line));
  }

  /** Cells become the parameters of a module, which opens as soon as something needs them. */
  openModule(): void {
    if (this.parameters.length === 0) return;
    const telescope = this.parameters.map(({ names, type, isImplicit }) => {
      const inside = [names.join(' '), ' : ', indent(type)];
      return group(line, group(isImplicit ? ['{', inside, '}'] : ['(', inside, ')']));
    });
    this.parameters = [];
    this.write(['module _', indent(indent(telescope, group(line, 'where')))]);
    this.depth++;
  }

  private isProved(terms: readonly Term[]): boolean {
    return (
      this.unproved.size === 0 ||
      ![...headsWithin(terms, undefined, partsAndArguments)].some((head) => this.unproved.has(head))
    );
  }

  private statement(head: Named): Statement {
    const [names, type] = [this.writer.identifiers.binders(head.dims), typeUnder(generic(head))];
    return {
      names,
      plain: this.writer.plainDimensions(head),
      facet: facetsOf(head),
      over: type && typingOf(type).over,
    };
  }

  private parameter(cell: Cell, isImplicit: boolean): void {
    const name = this.writer.identifiers.of(cell);
    const type = typeExpression(this.writerIn(cell.type), this.statement(cell)).layout;
    const last = this.parameters.at(-1);
    if (last?.isImplicit === isImplicit && render(last.type) === render(type)) last.names.push(name);
    else this.parameters.push({ names: [name], type, isImplicit });
  }

  private declaration(name: string, statement: Statement, body: Term, within: BaseType | undefined): Layout {
    const writer = this.writerIn(within);
    const type = group(`${name} :`, indent(line, typeExpression(writer, statement).layout));
    const value = bodyExpression(writer, body, statement.names).layout;
    const clause = group([name, ...statement.names].join(' '), ' =', indent(line, value));
    return [type, line, clause];
  }

  private write(layout: Layout): void {
    this.openModule();
    const margin = 2 * this.depth;
    this.paragraphs.push(renderMarked(layout, Math.max(this.width, margin + 30), margin));
  }
}

export interface ModuleOptions {
  readonly format: AgdaFormat;
  readonly width?: number;
  /** Said in a comment in place of a goal that has no proof. Nothing for a goal whose proof has been checked. */
  readonly whyUnproved: (goal: Goal) => string | undefined;
}

/** A module that loads in Agda, even when some goals have no proof. Each proof is tagged with its goal's number. */
export function printModule(problem: Problem, { format, width = 100, whyUnproved }: ModuleOptions): MarkedText {
  let goals = 0;
  const printer = new ModulePrinter(problem, format, width);
  for (const item of problem.items) {
    if (item.kind === 'cell') printer.cell(item);
    else if (item.kind === 'definition') printer.definition(item);
    else printer.goal(item, `${goals++}`, whyUnproved(item));
  }
  printer.openModule();
  const opening = preamble(format, printer.writer.used, width, problem.hasVaryingTypes).map((text) => ({
    text,
    marks: [],
  }));
  return joinParagraphs([...opening, ...printer.paragraphs]);
}
