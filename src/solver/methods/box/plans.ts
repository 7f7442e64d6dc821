import type { Endpoint } from '../../../kernel/interval/clause.js';
import { at } from '../../../util/collections.js';
import type { Term } from '../../../kernel/terms/term.js';
import { frameOf, lidOf, puzzleOfSide, type Assignment, type Frame } from '../../core/frame.js';
import type { Search } from '../../core/method.js';
import { openEnds } from '../../core/open-ends.js';
import { demandOf, puzzleOf, puzzleOn, solves, type Puzzle } from '../../core/boundary-problem.js';
import { subsets, take } from '../../../util/sequences.js';
import { Assembler } from './assembler.js';
import type { Fitter } from './fitter.js';

/** A way to solve a puzzle once some others are solved. Their answers need not know of each other. */
export interface Plan {
  readonly subgoals: readonly Puzzle[];
  /** How many fillers it writes itself. */
  readonly fillers: number;
  readonly build: (answers: readonly Term[]) => Term;
}

const RIDGES_TO_TRY = 3;
const MAX_SIDES_DROPPED = 2;

export class Planner {
  private readonly assembler: Assembler;

  constructor(
    private readonly search: Search,
    private readonly fitter: Fitter,
  ) {
    this.assembler = new Assembler(fitter, search.index);
  }

  fillingIn(puzzle: Puzzle): Plan[] {
    return openEnds(puzzle).map(({ floor, fillFrom }) => ({
      subgoals: [puzzleOn(this.search.index, puzzle, floor)],
      fillers: 1,
      build: (answers) => fillFrom(at(answers, 0)),
    }));
  }

  /** One stream of plans for each choice of `count` sides to leave as subgoals. */
  *openings(puzzle: Puzzle, count: number): Generator<Generator<Plan | undefined>> {
    // Without reversal, filling from 1 is a different move from filling from 0.
    const directions: Endpoint[] = this.search.theory === 'demorgan' ? [0] : [0, 1];
    for (const from of directions) {
      const frame = frameOf(puzzle, from);
      for (const open of subsets([...frame.sides.keys()].reverse(), count)) yield this.plans(frame, open);
    }
  }

  private *plans(frame: Frame, open: readonly number[]): Generator<Plan | undefined> {
    for (const chosen of this.assembler.boxes(frame, open)) {
      if (!chosen) {
        yield undefined;
        continue;
      }
      const fillers = 1 + chosen.filter((term) => term?.head.kind === 'filler').length;
      const build = (answers: readonly Term[]) =>
        this.leanLid(
          frame,
          chosen.map((term, side) => term ?? answers[open.indexOf(side)]),
        );
      for (const subgoals of this.subgoals(frame, chosen, open)) yield { subgoals, fillers, build };
    }
  }

  /** Two open sides that meet are made independent by choosing the ridge between them first. */
  private subgoals(frame: Frame, chosen: Assignment, open: readonly number[]): Puzzle[][] {
    const { index } = this.search;
    const puzzles = open.map((side) => puzzleOfSide(index, frame, chosen, side));
    const [one, other] = puzzles;
    const ridge = one && at(frame.sides, at(open, 0)).ridges.find((each) => each.other === open[1]);
    if (!one || !other || !ridge) return [puzzles];
    const [here, there] = [puzzleOn(index, one, ridge.here), puzzleOn(index, other, ridge.there)];
    return this.ridgeTerms(puzzleOf(here.arity, [...here.demands, ...there.demands])).map((given) => {
      const term = index.canonical(given);
      return [
        puzzleOf(one.arity, [...one.demands, demandOf(ridge.here, term)]),
        puzzleOf(other.arity, [...other.demands, demandOf(ridge.there, term)]),
      ];
    });
  }

  private ridgeTerms(puzzle: Puzzle): readonly Term[] {
    const fits = take(this.fitter.all(puzzle), RIDGES_TO_TRY);
    if (fits.length) return fits;
    for (const stream of this.openings(puzzle, 0)) {
      for (const plan of stream) {
        if (!plan) continue;
        const term = plan.build([]);
        this.fitter.learn([term]);
        return [term];
      }
    }
    return [];
  }

  /** Where the goal's face is the very composite that the other sides make there, its own side can be left out. */
  private leanLid(frame: Frame, whole: Assignment): Term {
    const spare = [...frame.sides.keys()].filter((side) => frame.sides[side]?.lid?.term.head.kind === 'filler');
    // A side that stays adds to the extent on its neighbours, so sides may have to go together or not at all.
    for (let count = Math.min(spare.length, MAX_SIDES_DROPPED); count > 0; count--) {
      for (const dropped of subsets(spare, count)) {
        this.search.meter.tick();
        const lid = lidOf(
          frame,
          whole.map((term, side) => (dropped.includes(side) ? undefined : term)),
        );
        if (solves(this.search.index, lid, frame.puzzle)) return lid;
      }
    }
    return lidOf(frame, whole);
  }
}
