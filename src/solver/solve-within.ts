import type { Context, Goal } from '../kernel/terms/problem.js';
import type { Term } from '../kernel/terms/term.js';
import { STEPS_BETWEEN_CLOCK_READINGS } from './core/meter.js';
import type { Strategy } from './portfolio.js';
import { solveGoal } from './solve-goal.js';
import { EFFORTS } from './tidy/shorten.js';

/** A brief search that ends by its steps, and so in the same way on every machine. The kernel has not seen its answer. */
export function solveWithin(context: Context, goal: Goal, strategy: Strategy, steps: number): Term | undefined {
  let readings = steps / STEPS_BETWEEN_CLOCK_READINGS;
  const isLate = () => --readings < 0;
  const outcome = solveGoal(context, goal, { strategy, effort: EFFORTS.brief, hypotheses: context.cells, isLate });
  return 'term' in outcome ? outcome.term : undefined;
}
