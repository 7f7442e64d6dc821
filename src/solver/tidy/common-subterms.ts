import { members, type Variable } from '../../kernel/interval/clause.js';
import { identity, literal, ONE, ZERO, type Contortion, type Dim } from '../../kernel/interval/dim.js';
import { fill, openBox, targetOf } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { reduce, simplify } from '../../kernel/terms/reduce.js';
import { apply, definition, generic, headsWithin, partsOf, substitute } from '../../kernel/terms/term.js';
import type { Definition, Filler, Head, Term } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';
import { sum } from '../../util/sequences.js';

interface SharedProof {
  /** In an order in which they can be declared. */
  readonly helpers: readonly Definition[];
  readonly term: Term;
}

export interface Wording {
  /** The same term in path notation, where there is any for it. */
  readonly fold: (term: Term) => Term;
  readonly name: () => string;
  readonly dims: (count: number) => string[];
}

/** The arguments at which a definition unfolds to this term, if its body has only variables and constants. */
function folding(known: Definition, { args }: Term): Contortion | undefined {
  const found = new Map<Variable, Dim>();
  const matches = reduce(known.body).args.every((pattern, index) => {
    const arg = at(args, index);
    const [variable] = members(pattern.variables);
    if (variable === undefined) return pattern === arg;
    return pattern.key === literal(variable).key && cached(found, variable, () => arg).key === arg.key;
  });
  return matches ? known.dims.map((_, variable) => found.get(variable) ?? ZERO) : undefined;
}

/** Written out at such arguments, one side of a filler becomes several. */
const isContorted = ({ args }: Term): boolean => {
  const free = args.slice(0, -1).filter((arg) => arg.variables);
  return (
    free.some((arg) => members(arg.variables).length > 1) ||
    new Set(free.map((arg) => arg.variables)).size < free.length
  );
};

// Lower limits give more helpers to look up, and higher ones longer terms to read. All three are round guesses.

/** Path notation with more paths than this gives way to a helper, if there has to be a helper for it anyway. */
const MAX_PATHS_REPEATED = 8;
/** Past these, a part gets a name although it is used once. Neither people nor parsers cope with much more. */
const MAX_PATHS = 100;
const MAX_DEPTH = 24;

const pathCounts = new WeakMap<Head, number>();

function pathsIn(head: Head): number {
  const notation = head.kind === 'definition' ? head.notation : undefined;
  return notation && 'paths' in notation ? cached(pathCounts, head, () => sum(notation.paths.map(pathsIn))) : 1;
}

/** Each filler that has to be written out, with the terms that use it. */
function usesIn(proof: Term, folded: (term: Term) => Term): Map<Filler, Term[]> {
  const uses = new Map<Filler, Term[]>();
  const waiting = [proof];
  for (const given of waiting) {
    const term = folded(given);
    if (isLeaf(term.head)) continue;
    if (cached(uses, term.head, (): Term[] => []).push(term) === 1) waiting.push(...partsOf(term.head));
  }
  return uses;
}

/** Rewrites a proof for reading: fillers go by the user's names where they have one, and repeated ones get a name. */
export function shareParts(proof: Term, known: readonly Definition[], wording: Wording): SharedProof {
  const definitions = new Map<Head, Definition[]>();
  for (const each of known) cached(definitions, reduce(each.body).head, (): Definition[] => []).push(each);
  const shortest = (term: Term, isProof: boolean): Term => {
    for (const each of isLeaf(term.head) ? [] : (definitions.get(term.head) ?? [])) {
      const args = folding(each, term);
      if (args) return apply(each, args);
    }
    // An answer that is one composite stays an hcomp, so that it shows how the composite is made.
    return isProof ? term : wording.fold(term);
  };
  const foldingUpTo = (paths: (head: Head) => number) => (given: Term) => {
    const term = simplify(given);
    const short = shortest(term, given === proof);
    return pathsIn(short.head) <= paths(term.head) ? short : term;
  };
  // Inner fillers come first, here and below, so that no call has far to recurse.
  const fillers = [...headsWithin([proof], ({ kind }) => kind !== 'cell')].filter((head) => !isLeaf(head));
  for (const head of fillers) if (head.arity === 2) pathsIn(wording.fold(apply(head, [literal(0), ONE])).head);
  const written: ReadonlyMap<Head, unknown> = usesIn(
    proof,
    foldingUpTo(() => MAX_PATHS),
  );
  const folded = foldingUpTo((head) => (written.has(head) ? MAX_PATHS_REPEATED : MAX_PATHS));
  const uses = usesIn(proof, folded);

  const depths = new Map<Head, number>();
  const helpers: Definition[] = [];
  const rebuilt = new Map<Filler, Term>();
  const rebuild = (head: Filler): Term => {
    const bound = head.arity - 1;
    const box = openBox(head, identity(head.arity), bound);
    const sides = box.sides.map(({ where, term }) => ({ where, term: rewrite(term) }));
    const applied = uses.get(head) ?? [generic(head)];
    const to = targetOf(at(applied, 0).args);
    // A helper that is only ever used for its lid needs no parameter for how far it fills.
    const isLid = !to.variables && applied.every((term) => targetOf(term.args) === to);
    const body = fill(
      { ...box, sides, base: rewrite(box.base), line: box.line && wording.fold(simplify(box.line)) },
      isLid ? to : literal(bound),
    );
    const depth = 1 + Math.max(...partsOf(body.head).map((part) => depths.get(part.head) ?? 0));
    if (applied.length === 1 && !applied.some(isContorted) && depth < MAX_DEPTH) {
      depths.set(body.head, depth);
      return body;
    }
    const helper = definition(wording.name(), wording.dims(isLid ? bound : head.arity), body);
    helpers.push(helper);
    return generic(helper);
  };
  const rewrite = (given: Term): Term => {
    const term = folded(given);
    const { head, args } = term;
    if (isLeaf(head)) return term;
    return substitute(
      cached(rebuilt, head, () => rebuild(head)),
      args,
    );
  };
  for (const head of fillers) if (uses.has(head)) cached(rebuilt, head, () => rebuild(head));
  return { helpers, term: rewrite(proof) };
}
