import type { Cell, Term } from '../../kernel/terms/term.js';
import type { Corners, Poset } from './poset.js';

// What the paper's algorithms know about a side, as the trace reports it.

/** A potential poset map: the values that are still possible at each corner, none of the sets empty. */
export interface Ppm {
  /** The number of variables. For De Morgan contortions the source has twice as many axes. */
  readonly arity: number;
  readonly source: Poset;
  readonly target: Poset;
  readonly values: readonly Corners[];
}

export interface Listed {
  readonly kind: 'list';
  readonly arity: number;
  readonly terms: readonly Term[];
}

export interface PotentialCandidates {
  readonly kind: 'ppm';
  readonly cell: Cell;
  readonly ppm: Ppm;
  /** The values that the last face allowed at its corners, before monotonicity had its say. */
  readonly allowed?: readonly Corners[];
}

/** Some contortions of one cell, never none: listed in the two small theories, and as a PPM in the two large ones. */
export type Candidates = Listed | PotentialCandidates;

/** What one side of a box may still be. */
export type Domain = readonly Candidates[];
