import TinyQueue from 'tinyqueue';
import { at } from '../../kernel/collections.js';
import { generic, type Term } from '../../kernel/term.js';
import type { Method, Search } from '../method.js';
import type { Puzzle } from '../puzzle.js';
import { sum } from '../sequences.js';
import { Fitter } from './fitter.js';
import { Planner, type Plan } from './plans.js';
import { weightOfPuzzle } from './weight.js';

/** What it adds to a task's rank to leave no, one or two sides open. Lower ranks go first. */
const OPEN_SIDE_RANKS = [0, 1.5, 5];
const RANK_OF_A_FILLER = 0.5;
const RANK_OF_A_BOX = 1;
/** A stream of plans that has had its turn waits behind tasks that rank this much worse. */
const RANK_OF_A_TURN = 0.5;
const CHOICES_IN_A_TURN = 40;
const MAX_SUBGOALS = 100_000;

interface Goal {
  readonly puzzle: Puzzle;
  readonly depth: number;
  /** The cost of the boxes around it, and the weight of the other subgoals that they need. */
  readonly debt: number;
  readonly neededBy: { readonly goal: Goal; readonly plan: Plan; readonly subgoals: readonly Goal[] }[];
  answer?: Term;
}

interface Task {
  readonly goal: Goal;
  readonly rank: number;
  readonly order: number;
  readonly run: () => void;
}

/** Best-first search: a box turns a goal into subgoals, and the goal that looks lightest is worked on next. */
class BoxSearch {
  private readonly fitter: Fitter;
  private readonly planner: Planner;
  private readonly goals = new Map<string, Goal>();
  private readonly tasks = new TinyQueue<Task>([], (a, b) => a.rank - b.rank || a.order - b.order);
  private scheduled = 0;

  constructor(private readonly search: Search) {
    this.fitter = new Fitter(search);
    this.planner = new Planner(search, this.fitter);
  }

  solve(puzzle: Puzzle): Term | undefined {
    this.fitter.learn([...puzzle.demands.map(({ term }) => term), ...this.search.cells.map(generic)]);
    const root = this.goalFor(puzzle, 1, 0);
    while (!root.answer && this.goals.size < MAX_SUBGOALS) {
      const task = this.tasks.pop();
      if (!task) break;
      this.search.meter.depth = task.goal.depth;
      if (!task.goal.answer) task.run();
    }
    return root.answer;
  }

  private goalFor(puzzle: Puzzle, depth: number, debt: number): Goal {
    const known = this.goals.get(puzzle.key);
    if (known) return known;
    const goal: Goal = { puzzle, depth, debt, neededBy: [] };
    this.goals.set(puzzle.key, goal);
    if (this.fitter.any(puzzle)) goal.answer = at(this.fitter.all(puzzle), 0);
    else this.scheduleExpansion(goal, 0);
    return goal;
  }

  private schedule(goal: Goal, rank: number, run: () => void): void {
    this.tasks.push({ goal, rank, order: this.scheduled++, run });
  }

  private scheduleExpansion(goal: Goal, open: number): void {
    const penalty = OPEN_SIDE_RANKS[open];
    if (penalty === undefined) return;
    const rank = goal.debt + weightOfPuzzle(goal.puzzle) + penalty;
    this.schedule(goal, rank, () => {
      this.search.trace?.({ kind: 'expand', puzzle: goal.puzzle, open });
      if (open === 0) for (const plan of this.planner.fillingIn(goal.puzzle)) this.adopt(goal, plan);
      for (const stream of this.planner.openings(goal.puzzle, open)) this.scheduleTurn(goal, rank, stream);
      this.scheduleExpansion(goal, open + 1);
    });
  }

  private scheduleTurn(goal: Goal, rank: number, plans: Iterator<Plan | undefined, void>): void {
    this.schedule(goal, rank, () => {
      for (let choices = 0; choices < CHOICES_IN_A_TURN && !goal.answer; choices++) {
        const { done, value } = plans.next();
        if (done) return;
        if (value) this.adopt(goal, value);
      }
      this.scheduleTurn(goal, rank + RANK_OF_A_TURN, plans);
    });
  }

  private adopt(goal: Goal, plan: Plan): void {
    const weights = plan.subgoals.map(weightOfPuzzle);
    const debt = goal.debt + RANK_OF_A_BOX + plan.fillers * RANK_OF_A_FILLER + sum(weights);
    const subgoals = plan.subgoals.map((puzzle, index) =>
      this.goalFor(puzzle, goal.depth + 1, debt - at(weights, index)),
    );
    const need = { goal, plan, subgoals };
    for (const subgoal of subgoals) if (!subgoal.answer) subgoal.neededBy.push(need);
    this.finish(need);
  }

  private finish({ goal, plan, subgoals }: Goal['neededBy'][number]): void {
    const answers = subgoals.flatMap(({ answer }) => answer ?? []);
    if (goal.answer || answers.length < subgoals.length) return;
    goal.answer = plan.build(answers);
    this.search.trace?.({ kind: 'assembled', puzzle: goal.puzzle, term: goal.answer });
    for (const need of goal.neededBy) this.finish(need);
  }
}

/** Looks for short proofs made of nested boxes. */
export const box: Method = { name: 'box', solve: (search, puzzle) => new BoxSearch(search).solve(puzzle) };
