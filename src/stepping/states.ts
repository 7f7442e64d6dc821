import type { TermView } from '../interactive/term-view.js';
import type { Clause, Endpoint } from '../kernel/interval/clause.js';
import type { Theory } from '../kernel/interval/theory.js';
import type { Head } from '../kernel/terms/term.js';
import type { Corners } from '../solver/core/poset.js';

export interface Count {
  readonly value: bigint;
  readonly bound?: 'at most' | 'more than';
}

// A step of a search is plain data and holds the whole state that it shows. So it can cross from a worker, and it looks the same
// from whichever direction it is reached. Terms are .cube text over the names beside them.

/** Contortions of one cell that are still possible. */
export type Pool = {
  readonly cell: string;
  readonly cellDims: readonly string[];
  readonly names: readonly string[];
  readonly theory: Theory;
} & (
  | { readonly kind: 'ppm'; readonly values: readonly Corners[]; readonly allowed?: readonly Corners[] }
  /** Only the first few of a long list are kept. */
  | { readonly kind: 'list'; readonly terms: readonly string[]; readonly count: number }
);

/** A term as .cube text, and by the name that a sentence gives it. */
export interface TermWording {
  readonly text: string;
  readonly label: string;
}

export interface GoalState {
  /** The open sides that lead here from the user's goal. */
  readonly route: readonly string[];
  readonly names: readonly string[];
  readonly faces: readonly (TermWording & { readonly where: Clause })[];
}

export interface SideState extends Partial<TermWording> {
  readonly part: string;
  readonly where: Clause;
  /** `absent`: open, and over a face that the goal does not give, so that it needs no term. */
  readonly status: 'variable' | 'waiting' | 'chosen' | 'natural' | 'open' | 'solved' | 'absent';
  readonly domain?: readonly Pool[];
}

/** The direction of filling is the last of the names, and the base is the last side. */
export interface BoxState {
  readonly names: readonly string[];
  readonly sides: readonly SideState[];
  /** How many ways there were to choose the sides, before any constraint. Only KanCSP has domains to count. */
  readonly combinations?: Count;
  readonly from: Endpoint;
}

/** A contortion, and what it is on the face that matters. */
export interface Specimen {
  readonly text: string;
  readonly gives: string;
}

/** What came of unfolding a PPM on one face. Only a few of the maps are kept as specimens. */
export interface Unfolding {
  readonly maps: number;
  readonly fitting: number;
  readonly kept: readonly Specimen[];
  readonly struck: readonly Specimen[];
}

/** A term that a side must have on one of its faces. */
export interface SideDemand extends TermWording {
  /** The side that it meets there. With none, it is the goal's face. */
  readonly neighbour?: number;
  /** The face, as in `k = 1`, and its dimensions. */
  readonly place: string;
  readonly names: readonly string[];
}

/** One box of a finished proof. Building starts from the checked proof, outside any worker, so it may hold terms. */
export interface ProofPiece {
  /** `box 2`, `the outer box`, or the name of a definition. */
  readonly name: string;
  /** A definition's name with its dimensions. */
  readonly signature?: string;
  readonly head: Head;
  readonly termView: TermView;
  /** As in `hcomp (k)`. */
  readonly opening: string;
  /** The base, and then the sides. One that is a box of its own goes by that box's name. */
  readonly rows: readonly { readonly part: string; readonly text: string; readonly isBox: boolean }[];
  /** Where it is first used. */
  use?: { readonly within: string; readonly part: string; readonly text: string };
}
