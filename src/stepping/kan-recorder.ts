import type { Branch, CspEvent, TreeEvent } from '../solver/core/trace.js';
import { at } from '../util/collections.js';
import { CspRecorder } from './csp-recorder.js';
import type { StepLog, StepPlace } from './step-log.js';
import { sideName, type Step } from './step.js';

interface Visit extends StepPlace {
  readonly entered: Step;
  csp?: { readonly recorder: CspRecorder; readonly node: number; boxNode?: number; boxStep?: Step; boxes: number };
}

/** Follows Algorithms 2 and 3 through their depths, boxes and subgoals. */
export class KanRecorder {
  private readonly visits = new WeakMap<Branch, Visit>();

  constructor(private readonly log: StepLog) {}

  private enter(branch: Branch): void {
    const { problem, depth, parent } = branch;
    const outer = parent && this.visits.get(parent.branch);
    let place: StepPlace;
    if (parent && outer?.csp) {
      const { recorder, boxNode } = outer.csp;
      const { part } = at(recorder.box.sides, parent.side);
      const goal = this.log.transcriber.goal(problem, recorder.namesOf(parent.side), [...outer.goal.route, part]);
      place = {
        goal,
        node: this.log.branchOff(boxNode, 'subgoal', `Subgoal: ${sideName(part)}`),
        level: outer.level + 2,
      };
    } else
      place = {
        ...this.log.method,
        node: this.log.branchOff(this.log.method.node, 'depth', `Depth ${depth}`),
        level: 1,
      };
    this.visits.set(branch, {
      ...place,
      entered: this.log.emit(place, { kind: parent ? 'subgoal' : 'deepen', depth }),
    });
  }

  onTree(event: Exclude<TreeEvent, { kind: 'deepen' }>): void {
    const { branch } = event;
    const visit = this.visits.get(branch);
    switch (event.kind) {
      case 'enter':
        return this.enter(branch);
      case 'exhausted':
      case 'known-to-fail':
        return void (visit && this.log.emit(visit, { kind: event.kind, depth: branch.depth }));
      case 'natural-filler':
      case 'lid':
        return visit && this.onSolved(visit, event);
    }
  }

  private onSolved(visit: Visit, event: Extract<TreeEvent, { term: unknown }>): void {
    const { branch } = event;
    const steps = [visit.entered];
    if (event.kind === 'lid' && visit.csp?.boxStep) {
      const { recorder, boxStep } = visit.csp;
      steps.push(...recorder.trail, boxStep, ...[...recorder.solvedSides.values()].flat());
      steps.push(this.log.emit(visit, { kind: 'lid', box: recorder.box }));
    } else {
      const node = this.log.branchOff(visit.node, 'natural', 'Natural filler');
      steps.push(
        this.log.emit(
          { ...visit, node },
          { kind: 'natural-filler', ...this.log.transcriber.wording(event.term, visit.goal.names) },
        ),
      );
    }
    if (branch.parent)
      this.visits.get(branch.parent.branch)?.csp?.recorder.solveSide(branch.parent.side, event.term, steps);
    else this.log.path.push(...steps);
  }

  onCsp(event: CspEvent): void {
    const visit = this.visits.get(event.branch);
    if (!visit) return;
    const { goal, level } = visit;
    if (event.kind === 'csp') {
      const recorder = new CspRecorder(this.log.transcriber, goal.names, event);
      const open = event.open.map((side) => at(recorder.box.sides, side).part);
      const node = this.log.branchOff(
        visit.node,
        'opening',
        open.length ? `Open sides: ${open.join(' and ')}` : 'No open sides',
      );
      visit.csp = { recorder, node, boxes: 0 };
      return void recorder.trail.push(
        this.log.emit({ goal, node, level: level + 1 }, { kind: 'csp', box: recorder.box }),
      );
    }
    const { csp } = visit;
    if (!csp) return;
    const happening = csp.recorder.follow(event);
    const emit = (node: number, deeper: number) => this.log.emit({ goal, node, level: level + deeper }, happening);
    const { recorder } = csp;
    switch (event.kind) {
      case 'box':
        csp.boxNode = this.log.branchOff(csp.node, 'box', `Box ${++csp.boxes}`);
        csp.boxStep = emit(csp.boxNode, 1);
        return;
      case 'natural-side': {
        const label = `Natural filler on ${sideName(at(recorder.box.sides, event.side).part)}`;
        return void recorder.trail.push(emit(this.log.branchOff(csp.node, 'natural', label), 2));
      }
      case 'choose':
        return void recorder.trail.push(emit(csp.node, 2));
      case 'backtrack':
        return void emit(csp.node, 2);
      case 'restrict':
        return void recorder.trail.push(emit(csp.node, 3));
    }
  }
}
