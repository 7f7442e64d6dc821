import { clauseKey, type Clause } from '../kernel/interval/clause.js';
import { openBox } from '../kernel/terms/filler.js';
import { isFiller } from '../kernel/terms/head.js';
import type { Term } from '../kernel/terms/term.js';
import type { BoundaryProblem, FaceConstraint } from '../solver/core/boundary-problem.js';
import { problemOfSide, type Assignment, type Frame } from '../solver/core/frame.js';
import type { Assembly, BoxLayout, PortfolioEvent } from '../solver/core/trace.js';
import { tightness } from '../solver/methods/box/assembler.js';
import { BASE, showWhere, type DimNames } from '../syntax/formula.js';
import { capitalised } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { sortedBy } from '../util/sequences.js';
import type { SideExaminer } from './side-examiner.js';
import type { BoxState, SideDemand, SideState } from './states.js';
import type { StepLog, StepPlace } from './step-log.js';
import { goalName, sideName, type Happening } from './step.js';
import { boxNames, namesOn, partOfBox } from './transcriber.js';

export type Assembled = Extract<PortfolioEvent, { kind: 'assembled' }>;

export const assemblyKey = (problem: BoundaryProblem, term: Term): string => `${problem.key} ${term.key}`;

const MAX_RIVALS = 6;

const changed = (box: BoxState, side: number, change: Partial<SideState>): BoxState => ({
  ...box,
  sides: box.sides.with(side, { ...at(box.sides, side), ...change }),
});

/**
 * Box works on thousands of boxes by turns, which nobody could follow. So once it has an answer, the boxes of that answer
 * are gone through again from the outside in, each in the order in which its sides were chosen.
 */
export class BoxRetelling {
  private readonly told = new Set<string>();

  constructor(
    private readonly log: StepLog,
    private readonly examiner: SideExaminer,
    private readonly assembled: ReadonlyMap<string, Assembled>,
  ) {}

  tell(place: StepPlace, problem: BoundaryProblem, term: Term): void {
    const key = assemblyKey(problem, term);
    const event = this.assembled.get(key);
    const { route, names } = place.goal;
    const whole = (words: (text: string) => string) => {
      const { text, label } = this.log.transcriber.wording(term, names);
      this.say(place, { kind: 'box-whole', words: words(label), text });
    };
    if (!event) return whole((text) => `No new box is needed for ${goalName(route)}: ${text} fits as it is.`);
    if (this.told.has(key)) return whole((text) => `This boundary has come up before, and ${text} filled it.`);
    this.told.add(key);
    if (!event.assembly) return whole(() => 'This boundary can be shrunk to a point, and the way it shrinks fills it.');
    const { layout, subgoals, answers } = event.assembly;
    if ('frame' in layout) return this.tellBox(place, layout, event.assembly, term);
    const floor = showWhere(layout.floor, names);
    const words = `Nothing is asked of the face opposite ${floor}, so the boundary of ${goalName(route)} is an open box already, with ${floor} for its base.`;
    this.say(place, { kind: 'box-subgoal', words, lit: layout.floor });
    const base = this.placeOf(place, BASE, at(subgoals, 0), namesOn(layout.floor, names));
    this.tell(base, at(subgoals, 0), at(answers, 0));
    whole(() => `The inside of that box fills ${goalName(route)}.`);
  }

  private say(place: StepPlace, happening: Happening): void {
    this.log.path.push(this.log.emit(place, happening));
  }

  private placeOf(outer: StepPlace, part: string, problem: BoundaryProblem, names: DimNames): StepPlace {
    return {
      goal: this.log.transcriber.goal(problem, names, [...outer.goal.route, part]),
      node: this.log.branchOff(outer.node, 'subgoal', `Subgoal: ${sideName(part)}`),
      level: outer.level + 2,
    };
  }

  private tellBox(outer: StepPlace, layout: Exclude<BoxLayout, { floor: Clause }>, assembly: Assembly, lid: Term) {
    const { frame, chosen, open } = layout;
    const names = boxNames(outer.goal.names);
    const sides = frame.sides.map(({ where }, side): SideState => {
      return { where, part: partOfBox(where, names), status: open.includes(side) ? 'open' : 'waiting' };
    });
    const label = open.length
      ? `Open sides: ${open.map((side) => at(sides, side).part).join(' and ')}`
      : 'No open sides';
    const place = { ...outer, node: this.log.branchOff(outer.node, 'opening', label) };
    const inner = { ...place, level: place.level + 1 };
    let box: BoxState = { names, sides, from: frame.from };
    this.say(place, { kind: 'box-plan', box });
    box = this.tellChoices(inner, box, frame, chosen);

    open.forEach((side, count) => {
      const [problem, answer] = [at(assembly.subgoals, count), at(assembly.answers, count)];
      const { where, part } = at(sides, side);
      const needsBox = this.assembled.has(assemblyKey(problem, answer));
      const demandsOf = (constraints: readonly FaceConstraint[]) => this.demands(box, frame, side, constraints);
      const conflict = needsBox ? demandsOf(this.examiner.conflictIn(problem)) : undefined;
      this.say(inner, { kind: 'box-open', box, side, demands: demandsOf(problem.constraints), conflict });
      const subgoal = this.placeOf(place, part, problem, namesOn(where, names));
      const words = `${capitalised(sideName(part))} is now a goal of its own, with the boundary that the rest of the box gives it.`;
      if (needsBox) this.say(subgoal, { kind: 'box-subgoal', words });
      this.tell(subgoal, problem, answer);
      box = changed(box, side, { status: 'solved', ...this.log.transcriber.wording(answer, subgoal.goal.names) });
    });

    const walls = isFiller(lid.head) ? openBox(lid.head, lid.args, names.length - 1).sides : sides;
    const kept = new Set(walls.map(({ where }) => clauseKey(where)));
    const dropped = sides.filter(({ where, part }) => part !== BASE && !kept.has(clauseKey(where)));
    this.say(place, { kind: 'box-lid', box, dropped: dropped.map(({ part }) => part) });
  }

  private tellChoices(place: StepPlace, empty: BoxState, frame: Frame, chosen: Assignment): BoxState {
    const { examiner, log } = this;
    let [box, sofar]: [BoxState, Assignment] = [empty, chosen.map(() => undefined)];
    for (;;) {
      const waiting = chosen.flatMap((term, side) =>
        term && !sofar[side] ? { term, side, problem: problemOfSide(examiner.index, frame, sofar, side) } : [],
      );
      const [next] = sortedBy(waiting, ({ problem }) => -tightness(problem));
      if (!next) return box;
      const { term, side, problem } = next;
      const names = namesOn(at(empty.sides, side).where, empty.names);
      const textOf = (each: Term) => log.transcriber.text(each, names);
      box = changed(box, side, { status: 'chosen', ...log.transcriber.wording(term, names) });
      sofar = sofar.with(side, term);
      const demands = this.demands(box, frame, side, problem.constraints);
      this.say(place, {
        kind: 'box-side',
        box,
        side,
        demands,
        rivals: examiner.rivals(problem, term, MAX_RIVALS)?.map(textOf),
      });
    }
  }

  private demands(box: BoxState, frame: Frame, side: number, constraints: readonly FaceConstraint[]): SideDemand[] {
    const own = namesOn(at(box.sides, side).where, box.names);
    const demands = constraints.map(({ where, term }) => {
      const names = namesOn(where, own);
      const neighbour = at(frame.sides, side).ridges.find(({ here }) => clauseKey(here) === clauseKey(where))?.other;
      return { neighbour, place: showWhere(where, own), names, ...this.log.transcriber.wording(term, names) };
    });
    return sortedBy(demands, ({ neighbour = -1 }) => neighbour);
  }
}
