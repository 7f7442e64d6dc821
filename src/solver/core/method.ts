import type { Context } from '../../kernel/terms/problem.js';
import type { Cell, Term } from '../../kernel/terms/term.js';
import type { BoundaryProblem } from './boundary-problem.js';
import type { Meter } from './meter.js';
import type { MethodName } from './method-names.js';
import type { TermIndex } from './term-index.js';
import type { Trace } from './trace.js';

/** What the methods share while they work on one goal. */
export interface Search extends Context {
  /** The cells that the user declared: all of them, and no lemma. `cells` may have fewer, and lemmas. */
  readonly hypotheses: readonly Cell[];
  readonly index: TermIndex;
  readonly meter: Meter;
  readonly trace?: Trace;
}

/** A way to find a term, or a reason why there is none. Nothing that it returns is trusted: the kernel checks it afterwards. */
export interface Method<Answer = Term> {
  readonly name: MethodName;
  readonly appliesTo?: (problem: BoundaryProblem) => boolean;
  /** Nothing if the method has no answer. It must tick the meter as it works, for that is how it is stopped. */
  readonly solve: (search: Search, problem: BoundaryProblem) => Answer | undefined;
}
