import type { Theory } from '../interval/theory.js';
import type { Cell, Definition, Face, Term } from './term.js';

export interface Goal {
  readonly kind: 'goal';
  readonly name: string;
  readonly dims: readonly string[];
  readonly faces: readonly Face[];
  /** The proof that came with the goal. With holes in it, it is a sketch. */
  readonly proof?: Term;
  /** For a lemma, the cell that later items may use once it is proved. */
  readonly lemma?: Cell;
}

export type Item = Cell | Definition | Goal;

export interface Problem {
  readonly theory: Theory;
  /** In order: an item mentions only items before it. */
  readonly items: readonly Item[];
}

/** What a proof may use. */
export interface Context {
  readonly theory: Theory;
  readonly cells: readonly Cell[];
}

export const goalsOf = (problem: Problem): Goal[] => problem.items.filter((item) => item.kind === 'goal');

export const cellsOf = (problem: Problem): Cell[] => problem.items.filter((item) => item.kind === 'cell');

/** What a proof of the goal may use: the cells, and the lemmas before it that are proved. */
export function contextOf(problem: Problem, goal: Goal, proved: ReadonlySet<Goal>): Context {
  const goals = goalsOf(problem);
  const lemmas = goals.slice(0, goals.indexOf(goal)).flatMap((earlier) => (proved.has(earlier) && earlier.lemma) || []);
  return { theory: problem.theory, cells: [...cellsOf(problem), ...lemmas] };
}
