import TinyQueue from 'tinyqueue';
import { generic, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { first, sum } from '../../../util/sequences.js';
import type { BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import type { Assembly, BoxLayout } from '../../core/trace.js';
import { Complex } from '../../topology/complex.js';
import { contractIn } from '../contract/contract.js';
import { Fitter } from './fitter.js';
import { Planner, type BoxPlan } from './plans.js';
import { sizeOf, weightOfProblem } from './weight.js';

// The numbers in this file are round guesses that pass the benchmarks.

/**
 * What it adds to a task's rank to leave no, one or two sides open. Lower ranks go first. Higher ones favour flat
 * proofs, and put off the goals that need nesting.
 */
const OPEN_SIDE_RANKS = [0, 1.5, 5];
/** One box seldom undoes a face with this many fillers, so there a side is left open sooner. */
const FILLERS_OF_A_TANGLE = 3;
/** What one open side adds there, in place of its usual rank. */
const RANK_OF_UNTANGLING = 0.1;
/** What each filler in a plan, and the plan itself, add to its subgoals. More favours short proofs over quick ones. */
const RANK_OF_A_FILLER = 0.5;
const RANK_OF_A_BOX = 1;
/**
 * A stream of plans that has had its turn waits behind tasks that rank this much worse. More searches wider and less
 * deep.
 */
const RANK_OF_A_TURN = 0.3;
/** Longer turns spend less on the queue, and more on a stream that leads nowhere. */
const CHOICES_IN_A_TURN = 12;
/** How far back to look for a plan with the same subgoals. Further drops more repeats, and slows each plan. */
const RECENT_NEEDS = 8;
/** The search gives up at this many, for each is kept in memory. */
const MAX_SUBGOALS = 200_000;
/** With more tasks than this, the worse half is forgotten. Their turn would come too late, and they fill memory. */
const MAX_TASKS = 4000;

interface Subgoal {
  readonly problem: BoundaryProblem;
  readonly depth: number;
  /** The cost of the boxes around it, and the weight of the other subgoals that they need. */
  readonly debt: number;
  neededBy: Need[];
  answer?: Term;
}

/** A plan for a goal, waiting for its subgoals. */
interface Need {
  readonly goal: Subgoal;
  readonly subgoals: readonly Subgoal[];
  readonly build: BoxPlan['build'];
  readonly layout: BoxLayout;
}

interface Task {
  readonly goal: Subgoal;
  readonly rank: number;
  readonly order: number;
  readonly run: () => void;
}

const isSame = (a: Need, b: Need): boolean =>
  a.goal === b.goal &&
  a.subgoals.length === b.subgoals.length &&
  a.subgoals.every((subgoal, index) => subgoal === b.subgoals[index]);

const byRank = (a: Task, b: Task): number => a.rank - b.rank || a.order - b.order;

export interface BoxOptions {
  /** Given this, the search goes on after its first answer, and tells of each that has fewer fillers. */
  readonly onAnswer?: (term: Term) => void;
  /** Another way to solve a subgoal, tried before any box for it. */
  readonly shortcut?: (problem: BoundaryProblem) => Term | undefined;
  readonly maxTasks?: number;
}

/** Best-first search: a box turns a goal into subgoals, and the goal that looks lightest is worked on next. */
class BoxSearch {
  private readonly fitter: Fitter;
  private readonly planner: Planner;
  private goals = new Map<string, Subgoal>();
  private tasks = new TinyQueue<Task>([], byRank);
  private created = 0;
  private scheduled = 0;

  constructor(
    private readonly search: Search,
    private readonly options: BoxOptions,
  ) {
    // A later turn retraces an earlier one quickly, since it remembers what fits.
    this.fitter = search.index.keptFor(search, () => new Fitter(search));
    this.planner = new Planner(search, this.fitter);
  }

  solve(problem: BoundaryProblem): Term | undefined {
    this.fitter.learn([...problem.constraints.map(({ term }) => term), ...this.search.cells.map(generic)]);
    const root = this.goalFor(problem, 1, 0);
    for (let told; this.created < MAX_SUBGOALS;) {
      if (root.answer && root.answer !== told) this.options.onAnswer?.(root.answer);
      told = root.answer;
      if (this.isSettled(root)) break;
      if (this.tasks.length > (this.options.maxTasks ?? MAX_TASKS)) this.forgetWorseHalf();
      const task = this.tasks.pop();
      if (!task) break;
      this.search.meter.depth = task.goal.depth;
      if (!this.isSettled(task.goal)) task.run();
    }
    if (root.answer) this.search.trace?.({ kind: 'boxed', problem, term: root.answer, cells: this.search.cells });
    return root.answer;
  }

  private forgetWorseHalf(): void {
    const kept = this.tasks.data.sort(byRank).slice(0, this.tasks.length / 2);
    this.tasks = new TinyQueue(kept, byRank);
    const hopeful = new Set(kept.map(({ goal }) => goal));
    for (const goal of hopeful) for (const need of goal.neededBy) hopeful.add(need.goal);
    const isAlive = (goal: Subgoal) => !!goal.answer || hopeful.has(goal);
    for (const goal of this.goals.values())
      goal.neededBy = hopeful.has(goal) ? goal.neededBy.filter(({ subgoals }) => subgoals.every(isAlive)) : [];
    this.goals = new Map([...this.goals].filter(([, goal]) => isAlive(goal)));
  }

  private isSettled({ answer }: Subgoal): boolean {
    return !!answer && (!this.options.onAnswer || sizeOf(answer) <= 1);
  }

  private goalFor(problem: BoundaryProblem, depth: number, debt: number): Subgoal {
    const known = this.goals.get(problem.key);
    if (known) return known;
    const goal: Subgoal = { problem, depth, debt, neededBy: [] };
    this.goals.set(problem.key, goal);
    this.created++;
    if (this.fitter.any(problem)) goal.answer = first(this.fitter.all(problem));
    if (!this.isSettled(goal)) this.scheduleExpansion(goal, 0);
    return goal;
  }

  private schedule(goal: Subgoal, rank: number, run: () => void): void {
    this.tasks.push({ goal, rank, order: this.scheduled++, run });
  }

  private scheduleExpansion(goal: Subgoal, open: number): void {
    const penalty = OPEN_SIDE_RANKS[open];
    if (penalty === undefined) return;
    const isTangled = goal.problem.constraints.some(({ term }) => sizeOf(term) >= FILLERS_OF_A_TANGLE);
    const rank = goal.debt + weightOfProblem(goal.problem) + (open === 1 && isTangled ? RANK_OF_UNTANGLING : penalty);
    this.schedule(goal, rank, () => {
      this.search.trace?.({ kind: 'expand', problem: goal.problem, open });
      const shortcut = open === 1 && goal.depth > 1 && this.options.shortcut?.(goal.problem);
      if (shortcut) return this.settle(goal, shortcut);
      if (open === 0) for (const plan of this.planner.fillingIn(goal.problem)) this.adopt(goal, plan);
      for (const stream of this.planner.openings(goal.problem, open)) this.scheduleTurn(goal, rank, stream);
      this.scheduleExpansion(goal, open + 1);
    });
  }

  private scheduleTurn(goal: Subgoal, rank: number, plans: Iterator<BoxPlan | undefined, void>): void {
    this.schedule(goal, rank, () => {
      for (let choices = 0; choices < CHOICES_IN_A_TURN && !this.isSettled(goal); choices++) {
        const { done, value } = plans.next();
        if (done) return;
        if (value) this.adopt(goal, value);
      }
      this.scheduleTurn(goal, rank + RANK_OF_A_TURN, plans);
    });
  }

  private adopt(goal: Subgoal, plan: BoxPlan): void {
    const weights = plan.subgoals.map(weightOfProblem);
    const debt = goal.debt + RANK_OF_A_BOX + plan.fillers * RANK_OF_A_FILLER + sum(weights);
    const subgoals = plan.subgoals.map((problem, index) =>
      this.goalFor(problem, goal.depth + 1, debt - at(weights, index)),
    );
    const need = { goal, subgoals, build: plan.build, layout: plan.layout };
    // Many boxes leave the same subgoals, and where any answer will do the first is enough.
    if (
      !this.options.onAnswer &&
      subgoals.some(({ neededBy }) => neededBy.slice(-RECENT_NEEDS).some((other) => isSame(other, need)))
    )
      return;
    for (const subgoal of subgoals) if (!this.isSettled(subgoal)) subgoal.neededBy.push(need);
    this.finish(need);
  }

  private finish({ goal, subgoals, build, layout }: Need): void {
    const answers = subgoals.flatMap(({ answer }) => answer ?? []);
    if (this.isSettled(goal) || answers.length < subgoals.length) return;
    const assembly = this.search.trace && { layout, answers, subgoals: subgoals.map(({ problem }) => problem) };
    this.settle(goal, build(answers), assembly);
  }

  private settle(goal: Subgoal, answer: Term, assembly?: Assembly): void {
    if (goal.answer && sizeOf(answer) >= sizeOf(goal.answer)) return;
    goal.answer = answer;
    this.search.trace?.({ kind: 'assembled', problem: goal.problem, term: answer, assembly });
    for (const need of goal.neededBy) this.finish(need);
  }
}

export const searchBoxes = (search: Search, problem: BoundaryProblem, options: BoxOptions = {}): Term | undefined =>
  new BoxSearch(search, options).solve(problem);

/** Looks for short proofs made of nested boxes. */
export const box: Method = { name: 'box', solve: searchBoxes };

/** The same, but a subgoal that Contract can solve counts as solved, however long that proof is. */
export const boxWithContract: Method = {
  name: 'box',
  solve(search, problem) {
    const complex = new Complex(search.cells, search.meter);
    return searchBoxes(search, problem, {
      shortcut: (subgoal) => contractIn(complex, { ...search, trace: undefined }, subgoal),
    });
  },
};
