import type { Theory } from '../../kernel/interval/theory.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import type { Library } from '../../syntax/cube/hole-notes.js';
import type { Span } from '../../syntax/diagnostic.js';
import type { GoalReport } from '../report.js';

/** A hole in an Agda file. */
export interface FileHole {
  /** Of the definition that it is in. */
  readonly name: string;
  readonly span: Span;
}

export interface HoleOptions {
  readonly theory?: Theory;
  readonly library?: Library;
  /** Whether to write the proof's own boxes where a lemma in scope would be shorter. */
  readonly boxes?: boolean;
  /** Seconds of search for each hole. */
  readonly timeout: number;
  /** Solves the one goal of a document within so many seconds. */
  readonly solve: (document: CubeDocument, timeout: number) => GoalReport;
}

/** How far Kanvas got with a hole, before Agda has seen any answer. */
export interface Attempt {
  readonly hole: FileHole;
  /** The hole as a boundary problem, if it is one. */
  readonly document?: CubeDocument;
  readonly report: GoalReport;
  /** The place that the report's reason is about, if that is not the hole. */
  readonly blamed?: Span;
  /** Whether another reader could hardly do better: the hole is a program, or the search has had its time. */
  readonly isFinal?: boolean;
  /** Whether Agda refused its own display of the goal. */
  readonly isUnreadable?: boolean;
  /** Whether filling another hole may change the outcome. */
  readonly waitsOnHoles?: boolean;
}

export const refused = (hole: FileHole, reason: string, ms = 0): Attempt => ({
  hole,
  report: { name: hole.name, status: 'unknown', ms, reason },
});
