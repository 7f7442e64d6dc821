import type { Variable } from '../kernel/interval/clause.js';
import { literal, ONE, ZERO, type Contortion } from '../kernel/interval/dim.js';
import type { Theory } from '../kernel/interval/theory.js';
import { isLeaf } from '../kernel/terms/head.js';
import { apply, generic, type Named, type Term } from '../kernel/terms/term.js';
import { solves, type BoundaryProblem } from '../solver/core/boundary-problem.js';
import type { Search } from '../solver/core/method.js';
import { lengthOfDim } from '../solver/core/short-dims.js';
import { Fitter } from '../solver/methods/box/fitter.js';
import { range } from '../util/collections.js';
import { sortedBy, sum, take } from '../util/sequences.js';
import { nestingOf } from './site-instances.js';

// The numbers in this file are round guesses.

/** A cell of many dimensions lies on a face in factorially many ways. More of them makes the list slower. */
const MAX_ORIENTATIONS = 400;

function* placings(
  left: number,
  free: readonly Variable[],
  mayReverse: boolean,
  placed: Contortion,
): Generator<Contortion, void, void> {
  if (left === 0) return yield placed;
  for (const variable of free) {
    const others = free.filter((other) => other !== variable);
    for (const end of mayReverse ? ([1, 0] as const) : ([1] as const)) {
      yield* placings(left - 1, others, mayReverse, [...placed, literal(variable, end)]);
    }
  }
  // A cell with more dimensions than the face shows one of its own faces there.
  if (left > free.length) for (const end of [ZERO, ONE]) yield* placings(left - 1, free, mayReverse, [...placed, end]);
}

/** The ways to lay a cell on a face without connections, the plain one first. */
export function orientations(head: Named, arity: number, theory: Theory): Term[] {
  const all = take(placings(head.arity, range(arity), theory === 'demorgan', []), MAX_ORIENTATIONS);
  return sortedBy(
    all.map((args) => apply(head, args)),
    complexity,
  );
}

/** A connection counts for more than its ink, and a constant for almost as much as a variable. Fillers come last. */
function complexity({ head, args }: Term): number {
  const lengths = args.map(lengthOfDim).map((length) => (length >= 2 ? length + 1 : length || 1.2));
  // Without a cost for nesting, points such as f(f(f(x))) would crowd out f(p).
  return sum(lengths) + (isLeaf(head) ? 0 : 10) + 1.5 * Math.max(0, nestingOf(head) - 1);
}

/** More steps find more of what fits, while the user waits for the list. */
const MAX_STEPS = 300_000;

/** Contortions that agree with a face's neighbours, simplest first. `named` has the definitions as well as the cells. */
export function whatFits(search: Search, named: readonly Named[], boundary: BoundaryProblem): Term[] {
  const fits = new Map<string, Term>();
  const offer = (terms: readonly Term[]) => {
    for (const term of terms) {
      const { key } = search.index.canonical(term);
      if (!fits.has(key)) fits.set(key, term);
    }
  };
  search.meter.within(MAX_STEPS, () => {
    for (const head of named) {
      const laid = orientations(head, boundary.arity, search.theory);
      search.meter.tick(laid.length);
      offer(laid.filter((term) => solves(search.index, term, boundary)));
    }
    const fitter = new Fitter(search);
    fitter.learn([...search.cells.map(generic), ...boundary.constraints.map(({ term }) => term)]);
    // A filler is worth offering only where a neighbour has one to meet.
    const meetsFiller = boundary.constraints.some(({ term }) => !isLeaf(term.head));
    offer([...fitter.all(boundary)].filter(({ head }) => head.kind === 'cell' || meetsFiller));
  });
  return sortedBy([...fits.values()], complexity);
}
