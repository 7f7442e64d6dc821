import type { Goal, Problem } from '../../kernel/terms/problem.js';
import type { Strategy } from '../../solver/portfolio.js';
import type { Recording } from '../../stepping/pages.js';
import type { Step, StepView } from '../../stepping/step.js';

/** A place on the timeline, as a link states it. */
export interface Bookmark {
  readonly method: Strategy;
  readonly showsAll: boolean;
  readonly position: number;
}

export interface Stepping extends Bookmark {
  /** It grows while the search runs; `recorded` says how far, so that the page notices. */
  readonly recording: Recording;
  readonly recorded: number;
  readonly isTruncated: boolean;
  /** What the terms in the steps refer to. */
  readonly problem: Problem;
  readonly answer?: { readonly path: readonly Step[]; readonly build: readonly Step[]; readonly goal: Goal };
  /** Why the search ended with no answer. */
  readonly ending?: string;
  readonly isPlaying: boolean;
  /** A view that stays, where otherwise each step brings its own. */
  readonly pinned?: StepView;
  /** The side, and the cell on it, whose PPM the user asked for. */
  readonly inspected?: { readonly side: number; readonly cell?: string };
}
