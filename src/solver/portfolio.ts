import { whyTooLarge } from '../cubical/too-large.js';
import type { Refutation } from '../kernel/certificates/refutation.js';
import { fixedBy } from '../kernel/interval/clause.js';
import type { Term } from '../kernel/terms/term.js';
import { sum } from '../util/sequences.js';
import type { BoundaryProblem } from './core/boundary-problem.js';
import type { MethodName } from './core/method-names.js';
import type { Method, Search } from './core/method.js';
import { box, boxWithContract } from './methods/box/box.js';
import { sizeOf } from './methods/box/weight.js';
import { contract, contractThroughFillers } from './methods/contract/contract.js';
import { cosets } from './methods/cosets/cosets.js';
import { degrees } from './methods/degrees/degrees.js';
import { paper } from './methods/paper/solver.js';
import { refute, refuteByCosets } from './methods/refute/refute.js';
import { spheres } from './methods/spheres/spheres.js';
import { split } from './methods/split/split.js';
import { words } from './methods/words/words.js';
import { shorten, type Effort } from './tidy/shorten.js';
import { relevantCells } from './topology/relevance.js';

export const STRATEGIES = ['auto', 'paper'] as const;

export type Strategy = (typeof STRATEGIES)[number];

/** A method, and the steps that it may take. */
type Turn = readonly [Method<Term | Refutation>, number];

// The numbers in this file are round guesses that pass the benchmarks. More steps for a turn let its method solve more
// goals, and delay every goal that only a later turn can solve.

/** Box has little hope with more fillers than this in a goal, unless the proof hardly looks inside them. */
const FILLERS_OF_A_SMALL_GOAL = 10;

/** A path is sure to be found by a later method, so Box gets only a brief chance to find a shorter one. */
const SHARE_FOR_A_PATH = 0.1;

/** What part of its usual steps Box gets, where it only competes with a method that is sure to be quick. */
function shareOfBox({ arity, constraints }: BoundaryProblem): number {
  if (arity === 1) return SHARE_FOR_A_PATH;
  const fillers = sum(constraints.map(({ term }) => sizeOf(term)));
  return Math.min(1, (FILLERS_OF_A_SMALL_GOAL / fillers) ** 2);
}

/** Box gives the shortest proofs, so it goes early. The methods that may run for ever come round again with more. */
const turnsOfAuto = (share: number): Turn[] => [
  // One contortion is the best answer there is, so Split gets enough to finish on all but huge goals.
  [split, 2_000_000],
  // Brief turns, so that neither an easy goal nor a plainly impossible one waits for the other.
  [box, 3000],
  [refute, 300],
  [box, 20_000 * share],
  // These build longer proofs with little search, so their steps mostly bound the size of the goal.
  [contract, 1_000_000],
  [words, 50_000],
  [contractThroughFillers, 1_000_000],
  [degrees, 1_000_000],
  [spheres, 1_500_000],
  // Only hard goals get this far. Proof and refutation take growing turns, for either may be the one to end.
  [refute, 300_000],
  [refuteByCosets, 300_000],
  [words, 1_000_000],
  [cosets, 500_000],
  [boxWithContract, 4_000_000],
  [refute, 5_000_000],
  [words, 10_000_000],
  [refuteByCosets, 20_000_000],
  [cosets, 10_000_000],
  // These two run until the clock stops them, or until they have nothing left to try.
  [box, Infinity],
  [paper, Infinity],
];

export type Found = { readonly method: MethodName } & ({ readonly term: Term } | { readonly refutation: Refutation });

/** What the portfolio has done so far, to report while it runs and to explain a failure. */
export interface Attempts {
  readonly methods: MethodName[];
  /** Why a method could not go on. */
  tooLarge?: string;
}

export interface PortfolioOptions {
  readonly strategy: Strategy;
  readonly effort: Effort;
}

export function runPortfolio(
  whole: Search,
  { strategy, effort }: PortfolioOptions,
  problem: BoundaryProblem,
  attempts: Attempts,
): Found | undefined {
  const given = problem.constraints.find(({ where }) => !fixedBy(where));
  if (given) return { term: given.term, method: 'split' };
  const search = strategy === 'auto' ? { ...whole, cells: relevantCells(whole.cells, problem) } : whole;
  const { meter, trace } = search;
  const finished = new Set<Method<unknown>>();
  const share = shareOfBox(problem);
  const turns: Turn[] = strategy === 'auto' ? turnsOfAuto(share) : [[paper, Infinity]];
  for (const [turn, steps] of turns) {
    if (finished.has(turn) || turn.appliesTo?.(problem) === false) continue;
    const method = turn.name;
    attempts.methods.push(method);
    meter.depth = 0;
    trace?.({ kind: 'method', method, problem });
    let answer;
    try {
      answer = meter.within(steps, () => turn.solve(search, problem) ?? void finished.add(turn));
    } catch (error) {
      attempts.tooLarge = whyTooLarge(error);
      if (!attempts.tooLarge) throw error;
      finished.add(turn);
    }
    trace?.({ kind: 'method-ended', method, succeeded: !!answer });
    if (answer && 'kind' in answer) return { method, refutation: answer };
    if (answer) return { method, term: strategy === 'auto' ? shorten(search, problem, answer, effort, share) : answer };
  }
  return undefined;
}
