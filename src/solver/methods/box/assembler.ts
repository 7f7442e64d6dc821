import type { Term } from '../../../kernel/terms/term.js';
import { at, PairMemo } from '../../../util/collections.js';
import { constraintOf, problemOf, type FaceConstraint, type BoundaryProblem } from '../../core/boundary-problem.js';
import { problemOfSide, type Assignment, type Frame, type Ridge } from '../../core/frame.js';
import type { TermIndex } from '../../core/term-index.js';
import type { Fitter } from './fitter.js';

/** A box in the making: the terms so far, and for each side that still wants one, what it must meet. */
interface Draft {
  readonly chosen: Assignment;
  readonly wanting: readonly (BoundaryProblem | undefined)[];
}

/** A side of a draft, and the terms that are yet to be tried there. */
interface Choice {
  readonly draft: Draft;
  readonly side: number;
  readonly terms: Iterator<Term, void>;
}

/** How much is known about a side. A face that shows a point says little. */
export const tightness = ({ constraints }: BoundaryProblem): number =>
  constraints.reduce((sum, { term }) => sum + 1 + 2 * term.head.arity, 0);

/** Puts boxes together, one side at a time and the most constrained first. */
export class Assembler {
  // The same sides meet again and again, and a look-up is much cheaper than building a key.
  private readonly constraints = new PairMemo<Ridge, string, FaceConstraint>();
  private readonly problems = new PairMemo<string, string, BoundaryProblem>();

  constructor(
    private readonly fitter: Fitter,
    private readonly index: TermIndex,
  ) {}

  /**
   * The ways to give a term to every side that is not open. It also yields nothing at each choice, so that its caller
   * can set it aside for a while.
   */
  *boxes(frame: Frame, open: readonly number[]): Generator<Assignment | undefined, void, void> {
    const choices: Choice[] = [];
    let draft: Draft = {
      chosen: frame.sides.map(() => undefined),
      wanting: frame.sides.map((_, side) =>
        open.includes(side) ? undefined : problemOfSide(this.index, frame, [], side),
      ),
    };
    for (;;) {
      if (!draft.wanting.some(Boolean)) yield draft.chosen;
      const choice = this.nextChoice(draft);
      if (choice) choices.push(choice);

      let term;
      while (choices.length && !(term = at(choices, choices.length - 1).terms.next().value)) choices.pop();
      if (!term) return;
      yield undefined;
      draft = this.choose(frame, at(choices, choices.length - 1), term);
    }
  }

  /** Nothing if the draft is finished, or if nothing fits one of its sides. */
  private nextChoice(draft: Draft): Choice | undefined {
    let best: BoundaryProblem | undefined;
    let side = 0;
    for (let index = 0; index < draft.wanting.length; index++) {
      const problem = draft.wanting[index];
      if (!problem) continue;
      if (!this.fitter.any(problem)) return undefined;
      if (best && tightness(problem) <= tightness(best)) continue;
      best = problem;
      side = index;
    }
    return best && { draft, side, terms: this.fitter.all(best) };
  }

  private choose(frame: Frame, { draft, side }: Choice, term: Term): Draft {
    const { arity, ridges } = at(frame.sides, side);
    const wanting = draft.wanting.with(side, undefined);
    for (const ridge of ridges) {
      const problem = wanting[ridge.other];
      if (!problem) continue;
      const constraint =
        this.constraints.get(ridge, term.key) ??
        this.constraints.set(ridge, term.key, constraintOf(ridge.there, this.index.faceOf(term, ridge.here, arity)));
      wanting[ridge.other] =
        this.problems.get(problem.key, constraint.key) ??
        this.problems.set(problem.key, constraint.key, problemOf(problem.arity, [...problem.constraints, constraint]));
    }
    return { chosen: draft.chosen.with(side, term), wanting };
  }
}
