import type { Context } from '../kernel/check.js';
import type { Term } from '../kernel/term.js';
import type { Meter } from './meter.js';
import type { Puzzle } from './puzzle.js';
import type { TermIndex } from './term-index.js';
import type { Trace } from './trace.js';

/** What the methods share while they work on one goal. */
export interface Search extends Context {
  readonly index: TermIndex;
  readonly meter: Meter;
  readonly trace?: Trace;
}

export type MethodName = 'split' | 'box' | 'paper';

/** A way to find a term. Nothing that it returns is trusted: the kernel checks it afterwards. */
export interface Method {
  readonly name: MethodName;
  /** Nothing if the method has no answer. It must tick the meter as it works, for that is how it is stopped. */
  readonly solve: (search: Search, puzzle: Puzzle) => Term | undefined;
}
