import { firstVariables, implies, type Clause } from '../../kernel/clause.js';
import { facets } from '../../kernel/face.js';
import type { Goal, Problem } from '../../kernel/problem.js';
import { simplify } from '../../kernel/reduce.js';
import { generic, headsWithin, restrict } from '../../kernel/term.js';
import type { Cell, Definition, Head, Named, Term } from '../../kernel/term.js';
import { group, indent, line, render, type Layout } from '../layout.js';
import { cellNamesFor } from '../names.js';
import { Completion } from './completion.js';
import { identifiersFor } from './identifiers.js';
import { preamble, type AgdaFormat } from './preamble.js';
import { termExpression } from './print-term.js';
import { typeExpression, type Statement } from './print-type.js';
import type { Writer } from './writer.js';

const facetsOf = (head: Named) => (where: Clause) => restrict(generic(head), where);

/** A definition gets a path type unless that would spell out a filler, which says no more than its body does. */
const hasPathType = (head: Definition): boolean =>
  head.arity < 2 || facets(head.arity).every((where) => simplify(facetsOf(head)(where)).head.kind !== 'filler');

interface Parameter {
  readonly names: string[];
  readonly type: Layout;
  readonly isImplicit: boolean;
}

class ModulePrinter {
  readonly paragraphs: string[] = [];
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
    const identifiers = identifiersFor(problem.items);
    const dims = new Set(problem.items.flatMap((item) => item.dims));
    const [level, type] = [identifiers.invent(['ℓ'], dims), identifiers.invent(['A', 'B', 'X'], dims)];
    const completion = (this.completion = new Completion((arity) => identifiers.invent(cellNamesFor(arity), dims)));
    const cellFaces = problem.items.flatMap((item) => (item.kind === 'cell' ? item.faces : []));
    this.inBoundaries = new Set(cellFaces.map((face) => face.term.head));
    this.parameters = [
      { names: [level], type: 'Level', isImplicit: true },
      { names: [type], type: `Type ${level}`, isImplicit: true },
    ];
    this.writer = {
      identifiers,
      type,
      hasFill: format === 'agda',
      hasInv: true,
      used: new Set(),
      settle: (term) => completion.settle(term),
      pathDimensions: (head) => {
        if (head.kind === 'cell') return completion.pathDimensions.get(head) ?? firstVariables(head.arity);
        return hasPathType(head) ? firstVariables(head.arity) : 0;
      },
    };
  }

  cell(cell: Cell): void {
    for (const part of this.completion.complete(cell)) {
      this.writer.identifiers.alias(part, part.name);
      this.parameter(part, true);
    }
    this.parameter(cell, cell.arity === 0 && this.inBoundaries.has(cell));
  }

  definition(head: Definition): void {
    if (this.isProved([head.body])) this.declare(this.writer.identifiers.of(head), this.statement(head), head.body);
  }

  goal(goal: Goal, whyUnsolved = 'Not proved.'): void {
    const name = this.writer.identifiers.of(goal);
    const given = goal.proof?.head.hasHoles ? undefined : goal.proof;
    const proof = given && this.isProved([given, ...goal.faces.map((face) => face.term)]) ? given : undefined;
    const statement: Statement = {
      names: this.writer.identifiers.binders(goal.dims),
      along: firstVariables(goal.dims.length),
      // A face that the goal leaves free is whatever the proof makes it.
      facet: (where) => goal.faces.find((face) => implies(where, face.where))?.term ?? (proof && restrict(proof, where)),
    };
    if (proof) return this.declare(name, statement, proof);
    if (goal.lemma) this.unproved.add(goal.lemma);
    const type = render(typeExpression(this.writer, statement).layout);
    this.write([`${name} : ${type}`, ...whyUnsolved.split(/[\r\n]+/)].map((text) => `-- ${text}`).join('\n'));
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
    return this.unproved.size === 0 || ![...headsWithin(terms)].some((head) => this.unproved.has(head));
  }

  private statement(head: Named): Statement {
    const names = this.writer.identifiers.binders(head.dims);
    return { names, along: this.writer.pathDimensions(head), facet: facetsOf(head) };
  }

  private parameter(cell: Cell, isImplicit: boolean): void {
    const name = this.writer.identifiers.of(cell);
    const type = typeExpression(this.writer, this.statement(cell)).layout;
    const last = this.parameters.at(-1);
    if (last?.isImplicit === isImplicit && render(last.type) === render(type)) last.names.push(name);
    else this.parameters.push({ names: [name], type, isImplicit });
  }

  private declare(name: string, statement: Statement, body: Term): void {
    const type = group(`${name} :`, indent(line, typeExpression(this.writer, statement).layout));
    const value = termExpression(this.writer, body, statement.names).layout;
    const clause = group([name, ...statement.names].join(' '), ' =', indent(line, value));
    this.write([type, line, clause]);
  }

  private write(layout: Layout): void {
    this.openModule();
    const margin = '  '.repeat(this.depth);
    this.paragraphs.push(render(layout, Math.max(this.width - margin.length, 40)).replace(/^/gm, margin));
  }
}

export interface ModuleOptions {
  readonly format: AgdaFormat;
  readonly width?: number;
  /** Said in a comment in place of a goal that has no proof. */
  readonly whyUnsolved?: (goal: Goal) => string | undefined;
}

/** The problem and its proofs as a module that loads in Agda, even when some goals have no proof. */
export function printModule(problem: Problem, { format, width = 100, whyUnsolved }: ModuleOptions): string {
  const printer = new ModulePrinter(problem, format, width);
  for (const item of problem.items) {
    if (item.kind === 'cell') printer.cell(item);
    else if (item.kind === 'definition') printer.definition(item);
    else printer.goal(item, whyUnsolved?.(item));
  }
  printer.openModule();
  return `${[...preamble(format, printer.writer.used, width), ...printer.paragraphs].join('\n\n')}\n`;
}
