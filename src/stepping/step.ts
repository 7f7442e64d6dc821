import type { Clause } from '../kernel/interval/clause.js';
import type { Theory } from '../kernel/interval/theory.js';
import type { MethodName } from '../solver/core/method-names.js';
import type { Corners } from '../solver/core/poset.js';
import type { NoteEvent } from '../solver/core/trace.js';
import { BASE } from '../syntax/formula.js';

export interface Count {
  readonly value: bigint;
  readonly bound?: 'at most' | 'more than';
}

// A step is plain data and holds the whole state that it shows. So it can cross from a worker, and it looks the same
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

export interface GoalState {
  /** The open sides that lead here from the user's goal. */
  readonly route: readonly string[];
  readonly names: readonly string[];
  readonly faces: readonly { readonly where: Clause; readonly text: string }[];
}

export interface SideState {
  readonly part: string;
  readonly where: Clause;
  /** `absent`: open, and over a face that the goal does not give, so that it needs no term. */
  readonly status: 'variable' | 'chosen' | 'natural' | 'open' | 'solved' | 'absent';
  readonly text?: string;
  readonly domain?: readonly Pool[];
}

/** The direction of filling is the last of the names, and the base is the last side. */
export interface BoxState {
  readonly names: readonly string[];
  readonly sides: readonly SideState[];
  /** How many ways there were to choose the sides, before any constraint. */
  readonly combinations: Count;
}

export type Happening =
  /** With families a search goes in rounds, each among the instances that have been chosen by then. */
  | {
      readonly kind: 'method';
      readonly method: MethodName;
      readonly round?: 'first' | 'later';
      /** An h-level fills only a whole boundary, so a face that the goal leaves free is found first. */
      readonly isForFace?: boolean;
    }
  | { readonly kind: 'method-ended'; readonly method: MethodName; readonly isInRound?: boolean }
  | { readonly kind: 'split'; readonly cell: string; readonly text?: string }
  /** The methods with no search to show put what they did in words. */
  | { readonly kind: NoteEvent['kind']; readonly words: string; readonly lit?: Clause; readonly text?: string }
  | { readonly kind: 'expand'; readonly open: number }
  | { readonly kind: 'assembled' | 'natural-filler'; readonly text: string }
  | { readonly kind: 'contort'; readonly pool: Pool }
  | {
      readonly kind: 'narrow';
      readonly where: Clause;
      readonly text: string;
      readonly before: Pool;
      readonly pool?: Pool;
    }
  /** `pool` is the last that was not empty, and `culprit` the face that emptied it. */
  | { readonly kind: 'contorted'; readonly pool: Pool; readonly text?: string; readonly culprit?: Clause }
  | { readonly kind: 'deepen' | 'subgoal' | 'exhausted' | 'known-to-fail'; readonly depth: number }
  | { readonly kind: 'csp' | 'box' | 'lid'; readonly box: BoxState }
  | {
      readonly kind: 'natural-side' | 'choose' | 'backtrack';
      readonly box: BoxState;
      readonly side: number;
      readonly text: string;
    }
  | {
      readonly kind: 'restrict';
      readonly box: BoxState;
      readonly side: number;
      /** The neighbour that it was made to agree with, or else the goal's face. */
      readonly cause: number | string;
      /** Where they meet, in the side's own variables. */
      readonly here: Clause;
      readonly before: readonly Pool[];
    }
  /** Of the box at the end of `route`, the base and the sides in `placed` are there. */
  | {
      readonly kind: 'place';
      readonly route: readonly string[];
      readonly placed: readonly string[];
      readonly text: string;
    }
  | { readonly kind: 'close'; readonly route: readonly string[]; readonly reach?: string }
  | { readonly kind: 'answer'; readonly text: string; readonly isBox: boolean };

export type Step = Happening & {
  /** Its place in the whole search. The steps that build the answer come after the search and have none. */
  readonly index?: number;
  /** How deeply it is nested, for stepping over. */
  readonly level: number;
  readonly node?: number;
  readonly goal?: GoalState;
};

/** A line of the search tree. Nodes are numbered in the order in which they arise. */
export interface TreeNode {
  readonly parent?: number;
  readonly kind: 'method' | 'cell' | 'depth' | 'opening' | 'natural' | 'box' | 'subgoal';
  readonly label: string;
  /** The index of its first step. */
  readonly start: number;
}

export const sideName = (part: string): string => (part === BASE ? 'the base' : `side ${part}`);

export const VIEWS = ['ppm', 'csp', 'tree', 'build'] as const;

export type StepView = (typeof VIEWS)[number];

/** The view that shows a step best. */
export function viewOf({ kind }: Happening): StepView {
  switch (kind) {
    case 'contort':
    case 'narrow':
    case 'contorted':
      return 'ppm';
    case 'csp':
    case 'restrict':
    case 'choose':
    case 'backtrack':
    case 'natural-side':
    case 'box':
    case 'lid':
      return 'csp';
    case 'place':
    case 'close':
    case 'answer':
      return 'build';
    case 'method':
    case 'method-ended':
    case 'split':
    case 'expand':
    case 'assembled':
    case 'natural-filler':
    case 'deepen':
    case 'subgoal':
    case 'exhausted':
    case 'known-to-fail':
    case 'collapse':
    case 'cone':
    case 'word':
    case 'loop-space':
    case 'lemma':
    case 'shortened':
      return 'tree';
  }
}
