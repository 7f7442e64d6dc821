import type { Theory } from '../../kernel/interval/theory.js';
import type { Problem } from '../../kernel/terms/problem.js';
import type { Strategy } from '../../solver/portfolio.js';
import type { Recording } from '../../stepping/pages.js';
import type { SteppedAnswer, TimelinePlace } from '../../stepping/released-positions.js';
import type { StepView } from '../../stepping/step.js';

/** A place on the timeline, as a link states it. */
export interface Bookmark extends TimelinePlace {
  readonly method: Strategy;
  /** Without one, a link means the document's theory, and counts its steps as released-positions.ts says. */
  readonly theory?: Theory;
}

export interface Stepping extends Bookmark {
  /** Missing while the theories are being compared. */
  readonly theory?: Theory;
  /** Those in which the goal can be stated. */
  readonly theories: readonly Theory[];
  /** What settled the theory. */
  readonly theoryFrom: 'user' | 'document' | 'trial' | 'guess';
  /** It grows while the search runs; `recorded` says how far, so that the page notices. */
  readonly recording: Recording;
  readonly recorded: number;
  readonly isTruncated: boolean;
  /** What the terms in the steps refer to. */
  readonly problem: Problem;
  readonly answer?: SteppedAnswer;
  /** Why the search ended with no answer. */
  readonly ending?: string;
  /** Whether it ended with the question still open. */
  readonly hasGivenUp?: boolean;
  readonly isPlaying: boolean;
  /** A view that stays, where otherwise each step brings its own. */
  readonly pinned?: StepView;
  /** The side, and the cell on it, whose PPM the user asked for. */
  readonly inspected?: { readonly side: number; readonly cell?: string };
}
