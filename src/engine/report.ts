import type { MethodName } from '../solver/core/method-names.js';

interface Attempted {
  /** A goal written `?` is called `goal3` if it is the third. */
  readonly name: string;
  /** From the start of this goal to its checked answer. */
  readonly ms: number;
}

export interface SolvedGoal extends Attempted {
  readonly status: 'solved';
  /** `given` for a proof that came with the goal, and `sketch` for one whose holes were filled. */
  readonly method: MethodName | 'given' | 'sketch';
  /** Shared parts of the answer, in order, as `def` declarations whose names clash with nothing. */
  readonly defs: readonly string[];
  /** In .cube syntax, over the goal's own dimension names. */
  readonly term: string;
  readonly agda: string;
}

export interface UnsolvedGoal extends Attempted {
  /** `impossible` means that no Kan solution exists. */
  readonly status: 'impossible' | 'unknown';
  /** The last method that was tried, if any was. */
  readonly method?: MethodName;
  readonly reason: string;
}

export type GoalReport = SolvedGoal | UnsolvedGoal;

/** Plain JSON, with one entry for each goal, in order. */
export interface Report {
  readonly goals: readonly GoalReport[];
}

export interface Progress {
  readonly goal: string;
  readonly method: MethodName;
  /** How deeply the fillers being tried are nested; 0 while only contortions are. */
  readonly depth: number;
  readonly ms: number;
}

export const METHOD_NAMES: Record<SolvedGoal['method'], string> = {
  split: 'contorting one cell',
  box: 'filling boxes',
  contract: 'shrinking the boundary to a point',
  words: 'rewriting the boundary as a word',
  spheres: 'sliding spheres past each other',
  cosets: 'enumerating cosets',
  degrees: 'cancelling the spheres that the boundary covers',
  refute: 'looking for an obstruction',
  paper: 'the paper’s algorithms',
  level: 'the h-level of its type',
  over: 'boxes over cubes of types',
  given: 'the proof given',
  sketch: 'completing the sketch',
};

/** Seconds for each goal. More solves harder goals, and keeps a user waiting on hopeless ones. A round guess. */
export const DEFAULT_TIMEOUT = 10;
