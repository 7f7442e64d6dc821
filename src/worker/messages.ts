import type { GoalReport, Progress } from '../engine/report.js';
import type { Patch } from '../figure/paint.js';
import type { Clause } from '../kernel/interval/clause.js';
import type { Theory } from '../kernel/interval/theory.js';
import type { Strategy } from '../solver/portfolio.js';
import type { EffortName } from '../solver/tidy/shorten.js';
import type { TheoryTrial } from '../stepping/choose-theory.js';
import type { Page } from '../stepping/pages.js';
import type { Step } from '../stepping/step.js';

// Only text and plain data cross between the page and a worker. Each side reads the text for itself.

export interface SolveRequest {
  readonly kind: 'solve';
  readonly source: string;
  /** The goals to solve, numbered from 0, in the order in which to take them. */
  readonly goals: readonly number[];
  readonly method: Strategy;
  readonly timeout: number;
  readonly effort: EffortName;
}

export interface FitsRequest {
  readonly kind: 'fits';
  readonly source: string;
  readonly item: number;
  /** A face of the item, or the number of a hole in its sketch. */
  readonly where: Clause | number;
}

/** How a sketch stands, and what to put in one of its holes. */
export interface OutlookRequest extends Pick<FitsRequest, 'source' | 'item'> {
  readonly kind: 'outlook';
  readonly hole: number;
  /** A proof of the goal, to follow for as long as the sketch agrees with it. */
  readonly guide?: string;
  readonly wantsFits: boolean;
}

export interface HoleRequest
  extends Pick<SolveRequest, 'source' | 'method' | 'timeout'>, Pick<OutlookRequest, 'guide'> {
  readonly kind: 'hole';
  readonly goal: number;
  readonly hole: number;
}

export interface TraceRequest extends Pick<SolveRequest, 'source' | 'method' | 'timeout'> {
  readonly kind: 'trace';
  readonly goal: number;
  /** Of several, the worker takes the weakest that serves. */
  readonly theories: readonly Theory[];
}

export type Request = SolveRequest | FitsRequest | OutlookRequest | HoleRequest | TraceRequest;

export interface Fit {
  readonly text: string;
  readonly patches: readonly Patch[];
  /** No contortion fits, and the solver made this. */
  readonly isFiller?: boolean;
  /** In a sketch, whether a finished proof was found that has it. */
  readonly finishes?: boolean;
}

export type Reply =
  | { readonly kind: 'started'; readonly goal: number }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'report'; readonly goal: number; readonly report: GoalReport }
  | ({ readonly kind: 'theory' } & TheoryTrial)
  | { readonly kind: 'page'; readonly page: Page }
  /** The search has more steps than are kept. It goes on, but sends no more pages. */
  | { readonly kind: 'truncated' }
  /** The steps that led to the answer. */
  | { readonly kind: 'path'; readonly steps: readonly Step[] }
  | { readonly kind: 'fits'; readonly fits: readonly Fit[] }
  | { readonly kind: 'warning'; readonly warning: string }
  /** Every request ends with one of these two. */
  | { readonly kind: 'done' }
  | { readonly kind: 'failed'; readonly message: string };
