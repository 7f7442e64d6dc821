import { whyTooLarge } from '../cubical/too-large.js';
import { THEORIES, type Theory } from '../kernel/interval/theory.js';
import type { Context, Goal } from '../kernel/terms/problem.js';
import { sizeOf } from '../solver/methods/box/weight.js';
import { solveWithin } from '../solver/solve-within.js';
import { faultBefore, readDocument, type CubeDocument } from '../syntax/cube/document.js';

/** More steps compare the theories on harder goals, and delay the first step. A round guess. */
const STEPS_FOR_A_TRIAL = 20_000;

/** The theories in which an item, and all that it may rest on, can be stated. The weakest comes first. */
export const theoriesFor = ({ source, problem }: CubeDocument, item: number): Theory[] =>
  THEORIES.filter(
    (theory, rank) => rank >= THEORIES.indexOf(problem.theory) || !faultBefore(readDocument(source, theory), item),
  );

export interface TheoryTrial {
  readonly theory: Theory;
  /** Whether weaker theories were passed over although no trial found a proof. */
  readonly isGuess?: boolean;
}

function fillersNeeded(context: Context, goal: Goal): number {
  try {
    const term = solveWithin(context, goal, 'paper', STEPS_FOR_A_TRIAL);
    return term ? sizeOf(term) : Infinity;
  } catch (error) {
    if (whyTooLarge(error)) return Infinity;
    throw error;
  }
}

/**
 * The weakest of the theories that serves: in a brief trial of the paper's algorithms, none finds a proof with fewer
 * fillers. A goal that is too hard for any trial gets the Dedekind theory if it can, whose PPMs reach furthest.
 */
export function weakestThatServes(context: Context, goal: Goal, theories: readonly Theory[]): TheoryTrial {
  let best = { theory: theories.includes('dedekind') ? 'dedekind' : context.theory, fillers: Infinity };
  for (const theory of theories) {
    const fillers = fillersNeeded({ ...context, theory }, goal);
    if (fillers < best.fillers) best = { theory, fillers };
    if (fillers === 0) break;
  }
  return { theory: best.theory, isGuess: best.fillers === Infinity && best.theory !== theories[0] };
}
