import type { Endpoint } from '../../../kernel/interval/clause.js';
import { isLeaf, isFiller } from '../../../kernel/terms/head.js';
import type { Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { subsets, take } from '../../../util/sequences.js';
import { constraintOf, problemOf, problemOn, solves, type BoundaryProblem } from '../../core/boundary-problem.js';
import { frameOf, lidOf, problemOfSide, type Assignment, type Frame } from '../../core/frame.js';
import type { Search } from '../../core/method.js';
import { openEnds } from '../../core/open-ends.js';
import type { BoxLayout } from '../../core/trace.js';
import { Assembler } from './assembler.js';
import type { Fitter } from './fitter.js';

/** A way to solve a problem once some others are solved. Their answers need not know of each other. */
export interface BoxPlan {
  readonly subgoals: readonly BoundaryProblem[];
  /** How many fillers it writes itself. */
  readonly fillers: number;
  readonly build: (answers: readonly Term[]) => Term;
  /** For the trace alone. */
  readonly layout: BoxLayout;
}

// The numbers in this file are round guesses that pass the benchmarks.

/** Terms tried where two open sides meet. Each is another plan, with subgoals of its own. */
const RIDGES_TO_TRY = 3;
/** Dropping more sides at once can give a leaner box, but every such set of sides has to be tried. */
const MAX_SIDES_DROPPED = 2;

export class Planner {
  private readonly assembler: Assembler;

  constructor(
    private readonly search: Search,
    private readonly fitter: Fitter,
  ) {
    this.assembler = new Assembler(fitter, search.index);
  }

  fillingIn(problem: BoundaryProblem): BoxPlan[] {
    return openEnds(problem).map(({ floor, fillFrom }) => ({
      subgoals: [problemOn(this.search.index, problem, floor)],
      fillers: 1,
      build: (answers) => fillFrom(at(answers, 0)),
      layout: { floor },
    }));
  }

  /** One stream of plans for each choice of `count` sides to leave as subgoals. */
  *openings(problem: BoundaryProblem, count: number): Generator<Generator<BoxPlan | undefined>> {
    // Without reversal, filling from 1 is a different move from filling from 0.
    const directions: Endpoint[] = this.search.theory === 'demorgan' ? [0] : [0, 1];
    for (const from of directions) {
      const frame = frameOf(problem, from);
      for (const open of subsets([...frame.sides.keys()].reverse(), count)) yield this.plans(frame, open);
    }
  }

  private *plans(frame: Frame, open: readonly number[]): Generator<BoxPlan | undefined> {
    for (const chosen of this.assembler.boxes(frame, open)) {
      if (!chosen) {
        yield undefined;
        continue;
      }
      const fillers = 1 + chosen.filter((term) => term && !isLeaf(term.head)).length;
      const build = (answers: readonly Term[]) =>
        this.leanLid(
          frame,
          chosen.map((term, side) => term ?? answers[open.indexOf(side)]),
        );
      const layout = { frame, chosen, open };
      for (const subgoals of this.subgoals(frame, chosen, open)) yield { subgoals, fillers, build, layout };
    }
  }

  /** Two open sides that meet are made independent by choosing the ridge between them first. */
  private subgoals(frame: Frame, chosen: Assignment, open: readonly number[]): BoundaryProblem[][] {
    const { index } = this.search;
    const problems = open.map((side) => problemOfSide(index, frame, chosen, side));
    const [one, other] = problems;
    const ridge = one && at(frame.sides, at(open, 0)).ridges.find((each) => each.other === open[1]);
    if (!one || !other || !ridge) return [problems];
    const [here, there] = [problemOn(index, one, ridge.here), problemOn(index, other, ridge.there)];
    return this.ridgeTerms(problemOf(here.arity, [...here.constraints, ...there.constraints])).map((given) => {
      const term = index.canonical(given);
      return [
        problemOf(one.arity, [...one.constraints, constraintOf(ridge.here, term)]),
        problemOf(other.arity, [...other.constraints, constraintOf(ridge.there, term)]),
      ];
    });
  }

  private ridgeTerms(problem: BoundaryProblem): readonly Term[] {
    const fits = take(this.fitter.all(problem), RIDGES_TO_TRY);
    if (fits.length) return fits;
    for (const stream of this.openings(problem, 0)) {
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
    const spare = [...frame.sides.keys()].filter((side) => {
      const lid = frame.sides[side]?.lid;
      return lid && isFiller(lid.term.head);
    });
    // A side that stays adds to the extent on its neighbours, so sides may have to go together or not at all.
    for (let count = Math.min(spare.length, MAX_SIDES_DROPPED); count > 0; count--) {
      for (const dropped of subsets(spare, count)) {
        this.search.meter.tick();
        const lid = lidOf(
          frame,
          whole.map((term, side) => (dropped.includes(side) ? undefined : term)),
        );
        if (solves(this.search.index, lid, frame.problem)) return lid;
      }
    }
    return lidOf(frame, whole);
  }
}
