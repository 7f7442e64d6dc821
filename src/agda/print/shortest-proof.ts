import { fixing, implies, only } from '../../kernel/interval/clause.js';
import { literal, type Contortion } from '../../kernel/interval/dim.js';
import type { Goal, Problem } from '../../kernel/terms/problem.js';
import type { Definition, Term } from '../../kernel/terms/term.js';
import type { DimNames } from '../../syntax/formula.js';
import { render, type Layout } from '../../syntax/layout.js';
import { at } from '../../util/collections.js';
import { unless } from '../../util/unless.js';
import { CHAIN, congIn, PATH_NOTATION, type LemmaScope } from '../lemmas/laws.js';
import { restatements, type Restatement } from '../lemmas/restate.js';
import { withCompositeFillers } from './composite-fillers.js';
import { application, wordsOf, type PrintedTerm } from './expression.js';
import { chainExpression, equationExpression } from './print-equation.js';
import { pathExpressions } from './print-path.js';
import { composition, headExpression } from './print-term.js';
import { dimExpression, libraryOf, Unnameable, type Writer } from './writer.js';

export interface ProofToWrite {
  readonly problem: Problem;
  readonly goal: Goal;
  readonly proof: Term;
  readonly names: DimNames;
  /** How many of the last dimensions the answer binds itself, and so may leave unbound. */
  readonly ownBinders: number;
  /** The definitions that only this proof needs, each after those that it uses. */
  readonly helpers: readonly Definition[];
  /** Text that may mention the helpers too. */
  readonly statement?: Layout;
  writeHelper(writer: Writer, helper: Definition): Layout;
  writeBox(writer: Writer): PrintedTerm;
}

export interface WrittenProof {
  readonly helpers: readonly Layout[];
  readonly body: PrintedTerm;
  /** The dimensions that the body needs bound. It is a path in the others. */
  readonly names: DimNames;
}

type Body = Omit<WrittenProof, 'helpers'>;

/** `λ i → p i` is `p`, wherever the goal is a path in `i`. */
function applied(writer: Writer, { goal, names, ownBinders }: ProofToWrite, head: PrintedTerm, dims: Contortion): Body {
  let [args, arity] = [dims, names.length];
  const isSpare = (variable: number) =>
    args.at(-1)?.key === literal(variable).key &&
    !args.slice(0, -1).some(({ variables }) => variables & only(variable)) &&
    ([0, 1] as const).every((end) => goal.faces.some(({ where }) => implies(fixing(variable, end), where)));
  while (names.length - arity < ownBinders && isSpare(arity - 1)) [args, arity] = [args.slice(0, -1), arity - 1];
  const written = args.map((arg) => dimExpression(writer, arg, names));
  return { body: application(head, written), names: names.slice(0, arity) };
}

function restated(writer: Writer, task: ProofToWrite, restatement: Restatement): Body {
  const { names } = task;
  if ('equation' in restatement)
    return applied(writer, task, equationExpression(writer, restatement.equation, names), restatement.dims);
  const paths = pathExpressions(writer, restatement.composite, names);
  return applied(writer, task, paths.length > 1 ? composition(writer, paths) : at(paths, 0), restatement.dims);
}

function asChain(writer: Writer, task: ProofToWrite, restatement: Restatement): Body | undefined {
  const chain = 'equation' in restatement && chainExpression(writer, restatement.equation, task.names);
  const written = chain && applied(writer, task, chain, restatement.dims);
  return written && written.body === chain ? written : undefined;
}

/** A proof that is one cell, by its name. */
function asName(writer: Writer, task: ProofToWrite): Body | undefined {
  const { head, args } = writer.settle(task.proof);
  const named = head.kind === 'cell' && head.origin.kind === 'declared' && headExpression(writer, head);
  return named && named.binding !== 'lambda' ? applied(writer, task, named, args) : undefined;
}

interface Candidate extends WrittenProof {
  readonly used: ReadonlySet<string>;
  readonly length: number;
}

function candidate(given: Writer, task: ProofToWrite, write: (writer: Writer) => Body | undefined) {
  const writer = { ...given, used: new Set<string>() };
  const written = write(writer);
  if (!written) return undefined;
  const helpers: Layout[] = [];
  const text = render(written.body.layout);
  const words = new Set([...wordsOf(text), ...wordsOf(render(task.statement ?? ''))]);
  let length = text.length + written.names.join(' ').length;
  for (const helper of task.helpers.toReversed()) {
    if (!words.has(writer.identifiers.of(helper))) continue;
    helpers.unshift(task.writeHelper(writer, helper));
    const own = render(at(helpers, 0));
    for (const word of wordsOf(own)) words.add(word);
    length += own.length;
  }
  return { ...written, helpers, used: writer.used, length } satisfies Candidate;
}

/** The shortest way to write the proof with the library's lemmas. Nothing if none can be written with the names in scope. */
function byLemmas(plain: Writer, task: ProofToWrite, scope: LemmaScope): Candidate | undefined {
  const writer = withCompositeFillers(plain, scope, task.helpers);
  const attempt = (write: (writer: Writer) => Body | undefined): Candidate[] => {
    const found = unless(Unnameable, () => candidate(writer, task, write));
    return found && PATH_NOTATION.every((name) => !found.used.has(name) || scope.has(name)) ? [found] : [];
  };
  const asBox = (own: Writer) => ({ body: task.writeBox(own), names: task.names });
  const others = restatements(task.problem, task.goal, task.proof, scope).flatMap((restatement) =>
    attempt((own) => restated(own, task, restatement)).map((found) => ({ ...found, restatement })),
  );
  const all: (Candidate & { restatement?: Restatement })[] = [
    ...attempt((own) => asName(own, task)),
    ...others,
    ...attempt(asBox),
  ];
  const [best] = all.sort((a, b) => a.length - b.length);
  const restatement = scope.has(CHAIN) ? best?.restatement : undefined;
  const [chain] = restatement ? attempt((own) => asChain(own, task, restatement)) : [];
  const raw = chain && unless(Unnameable, () => candidate(plain, task, asBox));
  return chain && chain.length < (raw?.length ?? Infinity) ? chain : best;
}

/**
 * The proof with the lemmas of `scope` where that is shorter, and without a scope as its boxes.
 * @throws Unnameable
 */
export function shortestProof(writer: Writer, task: ProofToWrite, scope: LemmaScope | undefined): WrittenProof {
  const best = scope && byLemmas(writer, task, scope);
  for (const name of best?.used ?? []) writer.used.add(name);
  if (best) return best;
  const helpers = task.helpers.map((helper) => task.writeHelper(writer, helper));
  return { helpers, body: task.writeBox(writer), names: task.names };
}

/** The lemmas that a module can import: all but those whose names the document has taken. */
export function scopeOfImports(writer: Writer, binders: DimNames): LemmaScope {
  const library = libraryOf(writer);
  const isFree = (name: string) => !writer.identifiers.has(name) && !binders.includes(name);
  // The names behind `≡⟨ ⟩` differ between versions of the libraries, so no list of imports would suit them all.
  return {
    library,
    has: (name) => name !== CHAIN && ([congIn(library), ...PATH_NOTATION].includes(name) || isFree(name)),
  };
}
