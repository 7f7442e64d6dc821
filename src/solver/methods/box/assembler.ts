import { at, PairMemo } from '../../../util/collections.js';
import type { Term } from '../../../kernel/terms/term.js';
import { puzzleOfSide, type Assignment, type Frame, type Ridge } from '../../core/frame.js';
import { demandOf, puzzleOf, type Demand, type Puzzle } from '../../core/boundary-problem.js';
import type { TermIndex } from '../../core/term-index.js';
import type { Fitter } from './fitter.js';

/** A box in the making: the terms so far, and for each side that still wants one, what it must meet. */
interface Draft {
  readonly chosen: Assignment;
  readonly wanting: readonly (Puzzle | undefined)[];
}

/** A side of a draft, and the terms that are yet to be tried there. */
interface Choice {
  readonly draft: Draft;
  readonly side: number;
  readonly terms: Iterator<Term, void>;
}

/** How much is known about a side. A face that shows a point says little. */
const constraint = ({ demands }: Puzzle): number => demands.reduce((sum, { term }) => sum + 1 + 2 * term.head.arity, 0);

/** Puts boxes together, one side at a time and the most constrained first. */
export class Assembler {
  // The same sides meet again and again, and a look-up is much cheaper than building a key.
  private readonly demands = new PairMemo<Ridge, string, Demand>();
  private readonly puzzles = new PairMemo<string, string, Puzzle>();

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
        open.includes(side) ? undefined : puzzleOfSide(this.index, frame, [], side),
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
    let best: Puzzle | undefined;
    let side = 0;
    for (let index = 0; index < draft.wanting.length; index++) {
      const puzzle = draft.wanting[index];
      if (!puzzle) continue;
      if (!this.fitter.any(puzzle)) return undefined;
      if (best && constraint(puzzle) <= constraint(best)) continue;
      best = puzzle;
      side = index;
    }
    return best && { draft, side, terms: this.fitter.all(best) };
  }

  private choose(frame: Frame, { draft, side }: Choice, term: Term): Draft {
    const { arity, ridges } = at(frame.sides, side);
    const wanting = draft.wanting.with(side, undefined);
    for (const ridge of ridges) {
      const puzzle = wanting[ridge.other];
      if (!puzzle) continue;
      const demand =
        this.demands.get(ridge, term.key) ??
        this.demands.set(ridge, term.key, demandOf(ridge.there, this.index.faceOf(term, ridge.here, arity)));
      wanting[ridge.other] =
        this.puzzles.get(puzzle.key, demand.key) ??
        this.puzzles.set(puzzle.key, demand.key, puzzleOf(puzzle.arity, [...puzzle.demands, demand]));
    }
    return { chosen: draft.chosen.with(side, term), wanting };
  }
}
