import type { Clause } from '../kernel/interval/clause.js';
import type { MethodName } from '../solver/core/method-names.js';
import type { Corner } from '../solver/core/poset.js';
import type { NoteEvent } from '../solver/core/trace.js';
import { BASE } from '../syntax/formula.js';
import type { TermWording, Pool, Unfolding, BoxState, SideDemand, ProofPiece, GoalState } from './states.js';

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
  | { readonly kind: 'assembled'; readonly text: string }
  | ({ readonly kind: 'natural-filler' } & TermWording)
  | { readonly kind: 'contort'; readonly pool: Pool }
  /** Algorithm 1's two branches. `map` has the value at each corner of the face. */
  | {
      readonly kind: 'same-cell';
      readonly where: Clause;
      readonly face: string;
      readonly pool: Pool;
      readonly map: readonly Corner[];
    }
  /** With no outcome, it gives notice of an unfolding so long that it may never end. */
  | {
      readonly kind: 'unfold';
      readonly where: Clause;
      readonly face: string;
      readonly pool: Pool;
      readonly outcome?: Unfolding;
    }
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
      /** The same in the neighbour's variables. */
      readonly there?: Clause;
      readonly before: readonly Pool[];
    }
  /** Box retells how it put together the boxes of its answer. */
  | {
      readonly kind: 'box-subgoal' | 'box-whole';
      readonly words: string;
      readonly text?: string;
      readonly lit?: Clause;
    }
  | { readonly kind: 'box-plan'; readonly box: BoxState }
  | {
      readonly kind: 'box-side';
      readonly box: BoxState;
      readonly side: number;
      readonly demands: readonly SideDemand[];
      /** The first few other terms that fit. Missing if looking for them took too long. */
      readonly rivals?: readonly string[];
    }
  | {
      readonly kind: 'box-open';
      readonly box: BoxState;
      readonly side: number;
      readonly demands: readonly SideDemand[];
      /** The fewest of the demands that no single term meets. Missing if some term meets them all. */
      readonly conflict?: readonly SideDemand[];
    }
  | { readonly kind: 'box-lid'; readonly box: BoxState; readonly dropped: readonly string[] }
  /** The first `placed` rows of the piece are there. */
  | { readonly kind: 'place'; readonly piece: ProofPiece; readonly placed: number }
  | { readonly kind: 'close'; readonly piece: ProofPiece; readonly reach?: string }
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

export const goalName = (route: readonly string[] | undefined): string =>
  route?.length ? sideName(route.at(-1) ?? '') : 'the goal';

const DETAILS: ReadonlySet<Happening['kind']> = new Set([
  'same-cell',
  'unfold',
  'box-subgoal',
  'box-whole',
  'box-plan',
  'box-side',
  'box-open',
  'box-lid',
] as const);

/** A link that names no theory counts its position without these steps. Any new kind of step has to be among them. */
export const isDetail = ({ kind }: Happening): boolean => DETAILS.has(kind);

export const VIEWS = ['ppm', 'csp', 'tree', 'build'] as const;

export type StepView = (typeof VIEWS)[number];

/** The view that shows a step best. */
export function viewOf({ kind }: Happening): StepView {
  switch (kind) {
    case 'contort':
    case 'same-cell':
    case 'unfold':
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
    case 'box-plan':
    case 'box-side':
    case 'box-open':
    case 'box-lid':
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
    case 'box-subgoal':
    case 'box-whole':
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
    case 'inside':
    case 'lies-over':
    case 'shortened':
      return 'tree';
  }
}
