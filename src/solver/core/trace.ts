import type { Letter } from '../../kernel/certificates/word.js';
import type { Clause, Endpoint, Variable } from '../../kernel/interval/clause.js';
import type { Atom } from '../../kernel/terms/atom.js';
import type { Cell, Term } from '../../kernel/terms/term.js';
import type { FaceConstraint, BoundaryProblem } from './boundary-problem.js';
import type { Candidates, Domain } from './domain.js';
import type { Assignment, Frame } from './frame.js';
import type { MethodName } from './method-names.js';
import type { Corner } from './poset.js';

/** A goal's place in the search: the goal itself, or an open side of a box for another goal. */
export interface Branch {
  readonly problem: BoundaryProblem;
  /** How many fillers may still be nested here. */
  readonly depth: number;
  readonly parent?: { readonly branch: Branch; readonly frame: Frame; readonly side: number };
}

/** Algorithm 1, or enumeration. Candidates are missing from an event once none are left. */
export type ContortEvent =
  | { readonly kind: 'contort'; readonly problem: BoundaryProblem; readonly candidates: Candidates }
  /** The next face is about to be used. */
  | { readonly kind: 'face'; readonly constraint: FaceConstraint }
  /** One of the PPM's maps on that face, and the term that it reduces to. */
  | { readonly kind: 'unfolded'; readonly map: readonly Corner[]; readonly term: Term; readonly fits: boolean }
  | {
      readonly kind: 'narrow';
      readonly constraint: FaceConstraint;
      readonly before: Candidates;
      readonly after?: Candidates;
    }
  | { readonly kind: 'contorted'; readonly cell: Cell; readonly term?: Term };

/** One run of KanCSP. Sides are numbered as in the frame; a side that is no variable has no domain. */
export type CspEvent = { readonly branch: Branch; readonly frame: Frame } & (
  | { readonly kind: 'csp'; readonly open: readonly number[]; readonly domains: readonly (Domain | undefined)[] }
  /** A side made to agree with a neighbour or, if `other` is missing, with the goal. */
  | {
      readonly kind: 'restrict';
      readonly side: number;
      readonly other?: number;
      readonly before: Domain;
      readonly after: Domain;
    }
  | { readonly kind: 'choose' | 'backtrack'; readonly side: number; readonly term: Term }
  | { readonly kind: 'natural-side'; readonly side: number; readonly term: Term }
  | { readonly kind: 'box'; readonly chosen: Assignment }
);

/** Algorithms 2 and 3. */
export type TreeEvent =
  | { readonly kind: 'deepen'; readonly depth: number }
  | { readonly kind: 'enter' | 'exhausted' | 'known-to-fail'; readonly branch: Branch }
  | { readonly kind: 'natural-filler' | 'lid'; readonly branch: Branch; readonly term: Term };

/** How Box turns a goal into subgoals: it is the lid of a box with open sides, or an open box itself. */
export type BoxLayout =
  { readonly frame: Frame; readonly chosen: Assignment; readonly open: readonly number[] } | { readonly floor: Clause };

/** The plan that gave Box an answer. The answers are those of the subgoals. */
export interface Assembly {
  readonly layout: BoxLayout;
  readonly subgoals: readonly BoundaryProblem[];
  readonly answers: readonly Term[];
}

export type PortfolioEvent =
  | { readonly kind: 'method'; readonly method: MethodName; readonly problem: BoundaryProblem }
  | { readonly kind: 'method-ended'; readonly method: MethodName; readonly succeeded: boolean }
  /** Split tries a cell. */
  | { readonly kind: 'split'; readonly cell: Cell; readonly term?: Term }
  /** Box looks for boxes with this many sides left as subgoals. */
  | { readonly kind: 'expand'; readonly problem: BoundaryProblem; readonly open: number }
  /** Box has answers for all the subgoals of one of a goal's boxes. With no assembly, another method had the answer. */
  | { readonly kind: 'assembled'; readonly problem: BoundaryProblem; readonly term: Term; readonly assembly?: Assembly }
  /** Box has the answer to the whole goal, from these cells. */
  | { readonly kind: 'boxed'; readonly problem: BoundaryProblem; readonly term: Term; readonly cells: readonly Cell[] };

/** What the methods that need no search over boxes do on their way. */
export type NoteEvent =
  /** Contract pushes a cell in through one of its faces. */
  | { readonly kind: 'collapse'; readonly cell: Atom; readonly face: Atom }
  | { readonly kind: 'cone'; readonly where: Clause; readonly point: Term }
  /** The boundary as a word, at first or after crossing a square. */
  | { readonly kind: 'word'; readonly word: readonly Letter[]; readonly by?: Atom }
  | { readonly kind: 'loop-space'; readonly forgotten: readonly Variable[] }
  | { readonly kind: 'lemma'; readonly problem: BoundaryProblem; readonly term: Term }
  /** Where types vary: the cube of types for the inside of the answer's box, which fills along the next variable. */
  | { readonly kind: 'inside'; readonly type: Term; readonly line?: Term; readonly from: Endpoint }
  /** A side of that box, or with no `where` its base. */
  | { readonly kind: 'lies-over'; readonly where?: Clause; readonly type: Term; readonly term: Term }
  | { readonly kind: 'shortened'; readonly before: number; readonly after: number };

/** Events hold only immutable data, so a listener may keep them. */
export type TraceEvent = ContortEvent | CspEvent | TreeEvent | PortfolioEvent | NoteEvent;

/** Called as `trace?.({ … })`, so that without a listener no event is even built. */
export type Trace = (event: TraceEvent) => void;
