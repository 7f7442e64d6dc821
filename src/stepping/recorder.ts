import { METHOD_NAMES } from '../engine/report.js';
import type { Clause } from '../kernel/interval/clause.js';
import type { Goal, Problem } from '../kernel/terms/problem.js';
import type {
  Branch,
  ContortEvent,
  CspEvent,
  NoteEvent,
  PortfolioEvent,
  Trace,
  TraceEvent,
  TreeEvent,
} from '../solver/core/trace.js';
import { capitalised, DIMENSION_NAMES, freshNames } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { BoxRecorder } from './box-recorder.js';
import { noteOn } from './notes.js';
import { sideName, type GoalState, type Happening, type Pool, type Step, type TreeNode } from './step.js';
import { namesOn, Transcriber } from './transcriber.js';

export interface Sink {
  step(step: Step): void;
  node?(node: TreeNode): void;
}

/** Where a step belongs. */
interface Place {
  readonly goal: GoalState;
  readonly node: number;
  readonly level: number;
}

interface Visit extends Place {
  readonly entered: Step;
  csp?: { readonly recorder: BoxRecorder; readonly node: number; boxNode?: number; boxStep?: Step; boxes: number };
}

const MAX_FAILED_CELLS_ON_PATH = 4;

const NOTES: readonly TraceEvent['kind'][] = ['collapse', 'cone', 'word', 'loop-space', 'lemma', 'shortened'];

const isNote = (event: TraceEvent): event is NoteEvent => NOTES.includes(event.kind);

const plainNames = (arity: number): string[] => freshNames(arity, DIMENSION_NAMES, new Set());

/** Turns the events of a search into steps and a tree, and works out which steps led to the answer. */
export class Recorder {
  /** The steps that led to the answer, once there is one. */
  readonly path: Step[] = [];
  private readonly transcriber: Transcriber;
  private readonly visits = new WeakMap<Branch, Visit>();
  private steps = 0;
  private nodes = 0;
  private pathAtMethod = 0;
  private method: Place = { goal: { route: [], names: [], faces: [] }, node: 0, level: 0 };
  private contortion?: { readonly place: Place; readonly steps: Step[]; pool: Pool; culprit?: Clause };

  constructor(
    { theory }: Problem,
    private readonly goal: Goal,
    private readonly sink: Sink,
  ) {
    this.transcriber = new Transcriber(theory);
  }

  readonly trace: Trace = (event) => {
    if ('frame' in event) this.onCsp(event);
    else if ('branch' in event) this.onTree(event);
    else if (event.kind === 'contort' || event.kind === 'narrow' || event.kind === 'contorted') this.onContort(event);
    else if (isNote(event)) this.onNote(event);
    else if (event.kind !== 'deepen') this.onPortfolio(event);
  };

  private emit({ goal, node, level }: Place, happening: Happening): Step {
    const step = { ...happening, index: this.steps++, level, node, goal };
    this.sink.step(step);
    return step;
  }

  private branchOff(parent: number | undefined, kind: TreeNode['kind'], label: string): number {
    this.sink.node?.({ parent, kind, label, start: this.steps });
    return this.nodes++;
  }

  private onPortfolio(event: PortfolioEvent): void {
    const { method, transcriber } = this;
    const inner = { ...method, level: 1 };
    if (event.kind === 'method') {
      // A hole of a sketch has dimensions of its own.
      const names = this.goal.proof ? plainNames(event.problem.arity) : this.goal.dims;
      const node = this.branchOff(undefined, 'method', capitalised(METHOD_NAMES[event.method]));
      this.method = { goal: transcriber.goal(event.problem, names, []), node, level: 0 };
      this.pathAtMethod = this.path.push(this.emit(this.method, { kind: 'method', method: event.method }));
    } else if (event.kind === 'method-ended') {
      if (event.succeeded) return;
      // Of a method that failed, the path keeps only that it was tried.
      this.path.length = this.pathAtMethod;
      this.path.push(this.emit(method, { kind: 'method-ended', method: event.method }));
    } else if (event.kind === 'split') {
      const text = event.term && transcriber.text(event.term, method.goal.names);
      const node = this.branchOff(method.node, 'cell', `Contort ${event.cell.name}`);
      const step = this.emit({ ...inner, node }, { kind: 'split', cell: event.cell.name, text });
      if (text) this.path.push(step);
    } else {
      const names =
        event.problem.arity === method.goal.names.length ? method.goal.names : plainNames(event.problem.arity);
      const place = { ...inner, goal: transcriber.goal(event.problem, names, []) };
      if (event.kind === 'expand') this.emit(place, { kind: 'expand', open: event.open });
      else this.path.push(this.emit(place, { kind: 'assembled', text: transcriber.text(event.term, names) }));
    }
  }

  private onNote(event: NoteEvent): void {
    const { method, transcriber } = this;
    const { kind } = event;
    const words = noteOn(event, method.goal.names);
    const names = kind === 'lemma' ? plainNames(event.problem.arity) : [];
    const goal = kind === 'lemma' ? transcriber.goal(event.problem, names, []) : method.goal;
    const shown =
      kind === 'lemma' ? { text: transcriber.text(event.term, names) } : kind === 'cone' ? { lit: event.where } : {};
    this.path.push(this.emit({ ...method, goal, level: 1 }, { kind, words, ...shown }));
  }

  private onContort(event: ContortEvent): void {
    const { method, transcriber } = this;
    const { names } = method.goal;
    if (event.kind === 'contort') {
      const pool = transcriber.pool(event.candidates, names);
      const place = { ...method, node: this.branchOff(method.node, 'cell', `Contort ${pool.cell}`), level: 1 };
      this.contortion = { place, pool, steps: [this.emit(place, { kind: 'contort', pool })] };
      return;
    }
    const { contortion } = this;
    if (!contortion) return;
    const { place, steps, pool: before, culprit } = contortion;
    if (event.kind === 'narrow') {
      const { where, term } = event.constraint;
      const pool = event.after && transcriber.pool(event.after, names);
      const text = transcriber.text(term, namesOn(where, names));
      steps.push(this.emit({ ...place, level: 2 }, { kind: 'narrow', where, text, before, pool }));
      if (pool) contortion.pool = pool;
      else contortion.culprit = where;
      return;
    }
    const text = event.term && transcriber.text(event.term, names);
    const last = this.emit(place, { kind: 'contorted', pool: before, text, culprit });
    if (text) this.path.push(...steps, last);
    // The path sums up why each cell failed, unless there are so many that this would bury the rest.
    else if (this.path.length < MAX_FAILED_CELLS_ON_PATH) this.path.push(last);
  }

  private enter(branch: Branch): void {
    const { problem, depth, parent } = branch;
    const outer = parent && this.visits.get(parent.branch);
    let place: Place;
    if (parent && outer?.csp) {
      const { recorder, boxNode } = outer.csp;
      const { part } = at(recorder.box.sides, parent.side);
      const goal = this.transcriber.goal(problem, recorder.namesOf(parent.side), [...outer.goal.route, part]);
      place = { goal, node: this.branchOff(boxNode, 'subgoal', `Subgoal: ${sideName(part)}`), level: outer.level + 2 };
    } else place = { ...this.method, node: this.branchOff(this.method.node, 'depth', `Depth ${depth}`), level: 1 };
    this.visits.set(branch, { ...place, entered: this.emit(place, { kind: parent ? 'subgoal' : 'deepen', depth }) });
  }

  private onTree(event: Exclude<TreeEvent, { kind: 'deepen' }>): void {
    const { branch } = event;
    if (event.kind === 'enter') return this.enter(branch);
    const visit = this.visits.get(branch);
    if (!visit) return;
    if (!('term' in event)) return void this.emit(visit, { kind: event.kind, depth: branch.depth });

    const steps = [visit.entered];
    if (event.kind === 'lid' && visit.csp?.boxStep) {
      const { recorder, boxStep } = visit.csp;
      steps.push(...recorder.trail, boxStep, ...[...recorder.solvedSides.values()].flat());
      steps.push(this.emit(visit, { kind: 'lid', box: recorder.box }));
    } else {
      const node = this.branchOff(visit.node, 'natural', 'Natural filler');
      steps.push(
        this.emit(
          { ...visit, node },
          { kind: 'natural-filler', text: this.transcriber.text(event.term, visit.goal.names) },
        ),
      );
    }
    if (branch.parent)
      this.visits.get(branch.parent.branch)?.csp?.recorder.solveSide(branch.parent.side, event.term, steps);
    else this.path.push(...steps);
  }

  private onCsp(event: CspEvent): void {
    const visit = this.visits.get(event.branch);
    if (!visit) return;
    const { goal, level } = visit;
    if (event.kind === 'csp') {
      const recorder = new BoxRecorder(this.transcriber, goal.names, event);
      const open = event.open.map((side) => at(recorder.box.sides, side).part);
      const node = this.branchOff(
        visit.node,
        'opening',
        open.length ? `Open sides: ${open.join(' and ')}` : 'No open sides',
      );
      visit.csp = { recorder, node, boxes: 0 };
      return void recorder.trail.push(this.emit({ goal, node, level: level + 1 }, { kind: 'csp', box: recorder.box }));
    }
    const { csp } = visit;
    if (!csp) return;
    const happening = csp.recorder.follow(event);
    let { node } = csp;
    if (event.kind === 'box') node = csp.boxNode = this.branchOff(node, 'box', `Box ${++csp.boxes}`);
    if (event.kind === 'natural-side') {
      node = this.branchOff(
        node,
        'natural',
        `Natural filler on ${sideName(at(csp.recorder.box.sides, event.side).part)}`,
      );
    }
    const step = this.emit(
      { goal, node, level: level + (event.kind === 'restrict' ? 3 : event.kind === 'box' ? 1 : 2) },
      happening,
    );
    if (event.kind === 'box') csp.boxStep = step;
    else if (event.kind !== 'backtrack') csp.recorder.trail.push(step);
  }
}
