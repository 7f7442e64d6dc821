import { implies } from '../../kernel/interval/clause.js';
import { facets } from '../../kernel/terms/face.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { partsAndArguments } from '../../kernel/terms/instance.js';
import { typeOf } from '../../kernel/terms/level.js';
import type { Goal, Problem } from '../../kernel/terms/problem.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { headsWithin, restrict, ONLY_TYPE } from '../../kernel/terms/term.js';
import type { Definition, Head, Term } from '../../kernel/terms/term.js';
import { UNIVERSE, DEPENDENT } from '../../kernel/terms/universe.js';
import { Recogniser } from '../../syntax/cube/recognise.js';
import type { DimNames } from '../../syntax/formula.js';
import { group, indent, joinParagraphs, line, render, renderMarked, separated, tagged } from '../../syntax/layout.js';
import type { Layout, MarkedText } from '../../syntax/layout.js';
import { cellNamesFor } from '../../syntax/names.js';
import { Completion } from './completion.js';
import type { PrintedTerm } from './expression.js';
import { identifiersFor, levelWitnessIn } from './identifiers.js';
import { ModuleParameters } from './module-parameters.js';
import { preamble, type AgdaFormat } from './preamble.js';
import { bodyExpression } from './print-term.js';
import { typeExpression, statementOf, type Statement } from './print-type.js';
import { scopeOfImports, shortestProof, type ProofToWrite } from './shortest-proof.js';
import { writerIn, type Writer } from './writer.js';

/** A definition gets a path type unless that would spell out a filler, which says no more than its body does. */
const hasPathType = (head: Definition): boolean =>
  head.arity < 2 || facets(head.arity).every((where) => isLeaf(simplify(restrict(head.body, where)).head));

/** Any line break in the text becomes a space, so that nothing can escape from a comment. */
const wrapped = (text: string, width: number): string[] =>
  render(
    text.split(/\s+/).map((word, index) => (index ? group(line, word) : word)),
    Math.max(width, 30),
  ).split('\n');

const signature = (writer: Writer, name: string, statement: Statement): Layout =>
  group(`${name} :`, indent(line, typeExpression(writer, statement).layout));

const clause = (name: string, binders: DimNames, body: PrintedTerm): Layout =>
  group([name, ...binders].join(' '), ' =', indent(line, body.layout));

class ModulePrinter {
  readonly paragraphs: MarkedText[] = [];
  readonly writer: Writer;
  readonly telescope: ModuleParameters;
  private readonly unproved = new Set<Head>();
  private depth = 0;

  constructor(
    private readonly problem: Problem,
    format: AgdaFormat,
    private readonly width: number,
  ) {
    const identifiers = identifiersFor(problem);
    const dims = new Set(problem.items.flatMap((item) => item.dims));
    const level = identifiers.invent(['ℓ'], dims);
    const types = problem.types?.length ? problem.types : [ONLY_TYPE];
    if (!problem.types?.length) identifiers.alias(ONLY_TYPE, identifiers.invent(['A', 'B', 'X'], dims));
    const completion = new Completion((arity) => identifiers.invent(cellNamesFor(arity), dims));
    const recogniser = new Recogniser(true);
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
    this.telescope = new ModuleParameters(this.writer, completion, problem, level, types);
  }

  definition(head: Definition): void {
    if (this.isProved([head.body])) this.write(this.definitionLayout(this.writer, head));
  }

  /** `helpers` are given just if the proof may be written with the library's lemmas. */
  goal(goal: Goal, tag: string, whyUnproved: string | undefined, helpers?: readonly Definition[]): void {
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
    if (proof) return this.proof(goal, tag, statement, proof, helpers);
    if (goal.lemma) this.unproved.add(goal.lemma);
    const type = render(typeExpression(writerIn(this.writer, goal.type), statement).layout);
    const comments = [`${name} : ${type}`, ...wrapped(whyUnproved ?? '', this.width - 2 * this.depth - 5)].map(
      (text) => `-- ${text}`,
    );
    this.write(separated(comments, line));
  }

  /** Cells become the parameters of a module, which opens as soon as something needs them. */
  openModule(): void {
    const telescope = this.telescope.take();
    if (telescope.length === 0) return;
    this.write(['module _', indent(indent(telescope, group(line, 'where')))]);
    this.depth++;
  }

  private isProved(terms: readonly Term[]): boolean {
    return (
      this.unproved.size === 0 ||
      ![...headsWithin(terms, undefined, partsAndArguments)].some((head) => this.unproved.has(head))
    );
  }

  private definitionLayout(outer: Writer, head: Definition): Layout {
    const [writer, statement] = [writerIn(outer, typeOf(head.body)), statementOf(outer, head)];
    const name = writer.identifiers.of(head);
    const body = bodyExpression(writer, head.body, statement.names);
    return [signature(writer, name, statement), line, clause(name, statement.names, body)];
  }

  private proof(goal: Goal, tag: string, statement: Statement, proof: Term, helpers?: readonly Definition[]): void {
    const [writer, { names }] = [writerIn(this.writer, goal.type), statement];
    const name = writer.identifiers.of(goal);
    const type = signature(writer, name, statement);
    const task: ProofToWrite = {
      ...{
        problem: this.problem,
        goal,
        proof,
        names,
        ownBinders: names.length,
        helpers: helpers ?? [],
        statement: type,
      },
      writeHelper: (own, helper) => this.definitionLayout(own, helper),
      writeBox: (own) => bodyExpression(own, proof, names),
    };
    const written = shortestProof(writer, task, helpers && scopeOfImports(writer, names));
    for (const helper of written.helpers) this.write(helper);
    this.write(tagged(tag, [type, line, clause(name, written.names, written.body)]));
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
  /** The goals whose proofs may be written with the library's lemmas, each with the definitions that only its proof needs. */
  readonly toRestate?: ReadonlyMap<Goal, readonly Definition[]>;
}

/** A module that loads in Agda, even when some goals have no proof. Each proof is tagged with its goal's number. */
export function printModule(problem: Problem, options: ModuleOptions): MarkedText {
  const { format, width = 100, whyUnproved, toRestate } = options;
  const helpers = new Set([...(toRestate?.values() ?? [])].flat());
  let goals = 0;
  const printer = new ModulePrinter(problem, format, width);
  for (const item of problem.items) {
    if (item.kind === 'cell') printer.telescope.cell(item);
    else if (item.kind === 'goal') printer.goal(item, `${goals++}`, whyUnproved(item), toRestate?.get(item));
    else if (!helpers.has(item)) printer.definition(item);
  }
  printer.openModule();
  const opening = preamble(format, printer.writer.used, width, problem.hasVaryingTypes).map((text) => ({
    text,
    marks: [],
  }));
  return joinParagraphs([...opening, ...printer.paragraphs]);
}
