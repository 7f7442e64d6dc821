import type { Refutation } from '../kernel/certificates/refutation.js';
import type { Goal, Context } from '../kernel/terms/problem.js';
import type { Cell, Term, Face } from '../kernel/terms/term.js';
import { Meter, OutOfTime } from './core/meter.js';
import type { MethodName } from './core/method-names.js';
import type { Search } from './core/method.js';
import { TermIndex } from './core/term-index.js';
import type { Trace } from './core/trace.js';
import type { Attempts, PortfolioOptions } from './portfolio.js';
import { completeSketch } from './sketch-search.js';
import { solveOverTypes } from './varying/solve-over-types.js';
import { TypedSearch } from './with-families.js';

export interface GoalOptions extends PortfolioOptions {
  readonly hypotheses: readonly Cell[];
  /** Asked often while the search runs, and told where the search is. */
  readonly isLate?: (method: MethodName, depth: number) => boolean;
  readonly trace?: Trace;
}

export type Outcome =
  | { readonly term: Term; readonly method: MethodName | 'given' | 'sketch' }
  | { readonly refutation: Refutation }
  | ({ readonly timedOut: boolean } & Attempts);

/** Searches for a proof. What it finds is a candidate only, until the kernel has passed it. */
export function solveGoal(context: Context, goal: Goal, { hypotheses, isLate, trace, ...plan }: GoalOptions): Outcome {
  if (goal.proof && !goal.proof.head.hasHoles) return { term: goal.proof, method: 'given' };
  const attempts: Attempts = { methods: [] };
  const meter: Meter = new Meter(() => isLate?.(attempts.methods.at(-1) ?? 'split', meter.depth) ?? false);
  const search: Search = { ...context, hypotheses, index: new TermIndex(), meter, trace };
  const typed = new TypedSearch(search, plan, attempts, goal.faces);
  const find = (arity: number, faces: readonly Face[]) => typed.find(arity, faces);
  try {
    if (context.hasVaryingTypes)
      return solveOverTypes(search, plan, attempts, goal) ?? { timedOut: false, ...attempts };
    if (!goal.proof) return find(goal.dims.length, goal.faces) ?? { timedOut: false, ...attempts };
    const term = completeSketch(search, goal, goal.proof, (arity, faces) => {
      // That one hole cannot be filled says nothing about the goal.
      const found = find(arity, faces);
      return found && 'term' in found ? found.term : undefined;
    });
    return term ? { term, method: 'sketch' } : { timedOut: false, ...attempts };
  } catch (error) {
    if (error instanceof OutOfTime) return { timedOut: true, ...attempts };
    throw error;
  }
}
