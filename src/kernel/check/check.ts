import { both, EVERYWHERE, firstVariables, fixedBy, satisfiable, clauseKey, type Clause } from '../interval/clause.js';
import { allows, type Theory } from '../interval/theory.js';
import { facets } from '../terms/face.js';
import { partsAndArguments, parametersOf, isFamily, instanceOf } from '../terms/instance.js';
import type { Context } from '../terms/problem.js';
import { reduce, simplify } from '../terms/reduce.js';
import { headsWithin, restrict, generic } from '../terms/term.js';
import type { Cell, Face, Filler, Head, Term } from '../terms/term.js';
import { transport } from '../terms/transport.js';
import { statedType, typeUnder, pointOf, UNIVERSE, DEPENDENT, levelOf } from '../terms/universe.js';
import { equal } from './equal.js';
import { illTyped, notAType, faceNotOver } from './typing.js';

/** Two faces that disagree where they meet. */
export interface Clash<F extends Face = Face> {
  readonly first: F;
  readonly second: F;
  readonly edge: Clause;
  /** What each of the two is on the edge. */
  readonly terms: readonly [Term, Term];
}

export type Fault =
  | { readonly kind: 'clash'; readonly clash: Clash }
  | { readonly kind: 'ill-scoped' | 'outside-theory' | 'wrong-type'; readonly term: Term }
  | { readonly kind: 'hole' | 'not-in-context' | 'constrains-direction' | 'not-by-level'; readonly head: Head };

/** A comparison that depends on a hole cannot fail yet. `checkProof` refuses holes, so nothing slips through. */
export function clashOf<F extends Face>(first: F, second: F): Clash<F> | undefined {
  const edge = both(first.where, second.where);
  if (!satisfiable(edge)) return undefined;
  const [a, b] = [restrict(first.term, edge), restrict(second.term, edge)];
  if (equal(a, b) || reduce(a).head.hasHoles || reduce(b).head.hasHoles) return undefined;
  return { first, second, edge, terms: [simplify(a), simplify(b)] };
}

export function clashesAmong<F extends Face>(faces: readonly F[]): Clash<F>[] {
  return faces.flatMap((second, index) => faces.slice(0, index).flatMap((first) => clashOf(first, second) ?? []));
}

/** Nothing, if `term` is a finished, well-formed `arity`-cube over the context with the given faces. */
export function checkProof(context: Context, arity: number, faces: readonly Face[], term: Term): Fault | undefined {
  const declared = new Set([...context.cells, ...(context.families ?? [])]);
  const { theory, type, over } = context;
  const whole = [{ where: EVERYWHERE, term }, ...faces];
  const terms = [...whole.map((face) => face.term), ...(over ? [over] : [])];
  // Inner heads come first, so equality is only ever asked about terms already known to be well formed.
  for (const head of headsWithin(terms, undefined, partsAndArguments)) {
    const fault = checkHead(theory, declared, head);
    if (fault) return fault;
    // Only its uses count, but asking now keeps the recursion in `illTyped` shallow.
    illTyped(generic(head));
  }
  const fault = checkFaces(theory, arity, whole) ?? checkScope(theory, arity, over);
  if (fault) return fault;
  const wanted = type ? statedType(context) : typeUnder(term);
  const stray = (over && notAType(over)) ?? (wanted && faceNotOver(whole, wanted));
  return stray && { kind: 'wrong-type', term: stray };
}

/** Whether there is such a cell. */
function checkOrigin(theory: Theory, declared: ReadonlySet<Cell>, head: Cell): Fault | undefined {
  const { origin, arity, faces } = head;
  switch (origin.kind) {
    case 'declared':
      return declared.has(head) ? undefined : { kind: 'not-in-context', head };
    case 'family':
      return { kind: 'not-in-context', head };
    case 'instance': {
      const { family, args } = origin;
      const isGenuine =
        declared.has(family) &&
        isFamily(family) &&
        args.length === parametersOf(family).length &&
        instanceOf(family, args) === head;
      return isGenuine ? undefined : { kind: 'not-in-context', head };
    }
    case 'type':
      return pointOf(origin.type) === head && ![UNIVERSE, DEPENDENT].includes(origin.type)
        ? undefined
        : { kind: 'not-in-context', head };
    case 'transport': {
      if (transport({ ...origin, bound: arity }).head !== head) return { kind: 'not-in-context', head };
      return checkScope(theory, arity + 1, origin.line) ?? checkScope(theory, arity, origin.point);
    }
    case 'level': {
      const isWhole =
        faces.length === 2 * arity &&
        facets(arity).every((facet) => faces.some(({ where }) => clauseKey(where) === clauseKey(facet)));
      const { witness } = origin;
      const isFilled =
        (levelOf(witness) ?? Infinity) <= arity && !notAType(witness) && equal(witness, statedType(head));
      return checkScope(theory, 0, witness) ?? (isWhole && isFilled ? undefined : { kind: 'not-by-level', head });
    }
  }
}

function checkHead(theory: Theory, declared: ReadonlySet<Cell>, head: Head): Fault | undefined {
  switch (head.kind) {
    case 'hole':
      return { kind: 'hole', head };
    case 'cell':
      return checkOrigin(theory, declared, head) ?? checkInside(theory, head, head.faces, head.over);
    case 'definition':
      return checkInside(theory, head, [{ where: EVERYWHERE, term: head.body }]);
    case 'filler':
      return constrainsDirection(head)
        ? { kind: 'constrains-direction', head }
        : checkInside(theory, head, head.faces, head.line);
  }
}

const wellFormed = new WeakMap<Head, Theory>();

function checkInside(theory: Theory, head: Head, faces: readonly Face[], type?: Term): Fault | undefined {
  if (wellFormed.get(head) === theory) return undefined;
  const fault = checkFaces(theory, head.arity, faces) ?? checkScope(theory, head.arity, type);
  if (!fault) wellFormed.set(head, theory);
  return fault;
}

/** A side at the far end of the direction of filling would join any two cells by a path. */
function constrainsDirection({ arity, extent, sides, base }: Filler): boolean {
  const constrained = sides.reduce((set, side) => set | fixedBy(side.where), extent.variables | base.variables);
  return (constrained & ~firstVariables(arity - 1)) !== 0;
}

const checkScope = (theory: Theory, arity: number, term: Term | undefined): Fault | undefined =>
  term && checkFaces(theory, arity, [{ where: EVERYWHERE, term }]);

function checkFaces(theory: Theory, arity: number, faces: readonly Face[]): Fault | undefined {
  for (const { where, term } of faces) {
    const strays = (fixedBy(where) | term.variables) & ~firstVariables(arity);
    if (strays || term.args.length !== term.head.arity) return { kind: 'ill-scoped', term };
    if (!term.args.every((arg) => allows(theory, arg))) return { kind: 'outside-theory', term };
  }
  const [clash] = clashesAmong(faces);
  return clash && { kind: 'clash', clash };
}
