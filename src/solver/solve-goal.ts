import type { Context } from '../kernel/check.js';
import type { Goal } from '../kernel/problem.js';
import type { Term } from '../kernel/term.js';
import { Meter, OutOfTime } from './meter.js';
import type { MethodName, Search } from './method.js';
import { runPortfolio, type Attempts, type Strategy } from './portfolio.js';
import { puzzleFromFaces } from './puzzle.js';
import { completeSketch, type HoleSolver } from './sketch.js';
import { TermIndex } from './term-index.js';
import type { Trace } from './trace.js';

export interface GoalOptions {
  readonly strategy: Strategy;
  /** Asked often while the search runs, and told where the search is. */
  readonly isLate?: (method: MethodName, depth: number) => boolean;
  readonly trace?: Trace;
}

export type Outcome =
  | { readonly term: Term; readonly method: MethodName | 'given' | 'sketch' }
  | ({ readonly term?: undefined; readonly timedOut: boolean } & Attempts);

/** Searches for a proof. The term is a candidate only, until the kernel has passed it. */
export function solveGoal(context: Context, goal: Goal, { strategy, isLate, trace }: GoalOptions): Outcome {
  if (goal.proof && !goal.proof.head.hasHoles) return { term: goal.proof, method: 'given' };
  const attempts: Attempts = { methods: [] };
  const meter: Meter = new Meter(() => isLate?.(attempts.methods.at(-1) ?? 'split', meter.depth) ?? false);
  const search: Search = { ...context, index: new TermIndex(), meter, trace };
  const find = (...[arity, faces]: Parameters<HoleSolver>) =>
    runPortfolio(search, strategy, puzzleFromFaces(search.index, arity, faces), attempts);
  try {
    if (!goal.proof) return find(goal.dims.length, goal.faces) ?? { timedOut: false, ...attempts };
    const term = completeSketch(goal.proof, goal.dims.length, goal.faces, (...hole) => find(...hole)?.term);
    return term ? { term, method: 'sketch' } : { timedOut: false, ...attempts };
  } catch (error) {
    if (error instanceof OutOfTime) return { timedOut: true, ...attempts };
    throw error;
  }
}
