import type { ShownFace } from './faces.js';
import type { PrimitiveNames } from './primitives.js';
import type { GoalInfo } from './protocol.js';

/** The definitions that a hole is in, and the variables that their clauses have taken out of patterns. */
export interface Recursion {
  readonly names: readonly string[];
  readonly smaller: readonly string[];
}

/** What Agda shows of a hole, and what the file says around it. */
export interface ShownHole {
  readonly id: number;
  readonly name: string;
  readonly info: GoalInfo;
  readonly names: PrimitiveNames;
  readonly faces: readonly ShownFace[];
  /** The names written in the hole. */
  readonly hints: readonly string[];
  /** The names that the file declares before the hole, without those being defined around it. */
  readonly lemmas: readonly string[];
  readonly recursion: Recursion;
  /** The names under which the file imports modules. */
  readonly modules: readonly string[];
  /** False if the file may assume something that the hole's context does not show. */
  readonly showsAllHypotheses: boolean;
}
