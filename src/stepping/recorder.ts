import { METHOD_NAMES } from '../engine/report.js';
import type { Clause } from '../kernel/interval/clause.js';
import { contextOf, isTouchedByFamilies, type Goal, type Problem } from '../kernel/terms/problem.js';
import type { BoundaryProblem } from '../solver/core/boundary-problem.js';
import type {
  Branch,
  ContortEvent,
  CspEvent,
  NoteEvent,
  PortfolioEvent,
  Trace,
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

/** More explains more failures, and puts off the steps that lead to the answer. A round guess. */
const MAX_FAILED_CELLS_ON_PATH = 4;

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
  private readonly goesInRounds: boolean;
  /** The round that has found no answer so far, and the length of the path before the first such round. */
  private round?: { readonly problem: BoundaryProblem; readonly pathBefore: number };
  private contortion?: { readonly place: Place; readonly steps: Step[]; pool: Pool; culprit?: Clause };

  constructor(
    problem: Problem,
    private readonly goal: Goal,
    private readonly sink: Sink,
  ) {
    this.transcriber = new Transcriber(problem.theory);
    const context = contextOf(problem, goal, new Set());
    this.goesInRounds = isTouchedByFamilies(context) && !!context.families?.length;
  }

  readonly trace: Trace = (event) => {
    switch (event.kind) {
      case 'method':
      case 'method-ended':
      case 'split':
      case 'expand':
      case 'assembled':
        return this.onPortfolio(event);
      case 'collapse':
      case 'cone':
      case 'word':
      case 'loop-space':
      case 'lemma':
      case 'shortened':
        return this.onNote(event);
      case 'contort':
      case 'narrow':
      case 'contorted':
        return this.onContort(event);
      case 'enter':
      case 'exhausted':
      case 'known-to-fail':
      case 'natural-filler':
      case 'lid':
        return this.onTree(event);
      case 'csp':
      case 'restrict':
      case 'choose':
      case 'backtrack':
      case 'natural-side':
      case 'box':
        return this.onCsp(event);
      case 'deepen':
        // Entering the goal at that depth comes next, and says as much.
        return;
    }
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

  /** Each round poses the problem anew. The path keeps nothing of the rounds that failed. */
  private startRound(problem: BoundaryProblem): 'first' | 'later' | undefined {
    const { round } = this;
    if (!this.goesInRounds || round?.problem === problem) return undefined;
    this.round = { problem, pathBefore: round?.pathBefore ?? this.path.length };
    this.path.length = this.round.pathBefore;
    return round ? 'later' : 'first';
  }

  private onPortfolio(event: PortfolioEvent): void {
    const { method, transcriber } = this;
    const inner = { ...method, level: 1 };
    switch (event.kind) {
      case 'method': {
        const isForFace = !this.goal.proof && event.problem.arity < this.goal.dims.length;
        const round = event.method === 'level' ? undefined : this.startRound(event.problem);
        // A hole of a sketch has dimensions of its own, and so has a face.
        const names = this.goal.proof || isForFace ? plainNames(event.problem.arity) : this.goal.dims;
        const node = this.branchOff(undefined, 'method', capitalised(METHOD_NAMES[event.method]));
        this.method = { goal: transcriber.goal(event.problem, names, []), node, level: 0 };
        this.pathAtMethod = this.path.push(
          this.emit(this.method, {
            kind: 'method',
            method: event.method,
            ...(round && { round }),
            ...(isForFace && { isForFace }),
          }),
        );
        return;
      }
      case 'method-ended':
        // A refutation ends a round too, but it shows only that more instances are needed.
        if (event.succeeded && event.method !== 'refute') this.round = undefined;
        if (event.succeeded) return;
        // Of a method that failed, the path keeps only that it was tried.
        this.path.length = this.pathAtMethod;
        this.path.push(
          this.emit(method, { kind: 'method-ended', method: event.method, ...(this.round && { isInRound: true }) }),
        );
        return;
      case 'split': {
        const text = event.term && transcriber.text(event.term, method.goal.names);
        const cell = transcriber.nameOf(event.cell);
        const node = this.branchOff(method.node, 'cell', `Contort ${cell}`);
        const step = this.emit({ ...inner, node }, { kind: 'split', cell, text });
        if (text) this.path.push(step);
        return;
      }
      case 'expand':
      case 'assembled': {
        const names =
          event.problem.arity === method.goal.names.length ? method.goal.names : plainNames(event.problem.arity);
        const place = { ...inner, goal: transcriber.goal(event.problem, names, []) };
        if (event.kind === 'expand') this.emit(place, { kind: 'expand', open: event.open });
        else this.path.push(this.emit(place, { kind: 'assembled', text: transcriber.text(event.term, names) }));
      }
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
    const { method, transcriber, contortion } = this;
    const { names } = method.goal;
    switch (event.kind) {
      case 'contort': {
        const pool = transcriber.pool(event.candidates, names);
        const place = { ...method, node: this.branchOff(method.node, 'cell', `Contort ${pool.cell}`), level: 1 };
        this.contortion = { place, pool, steps: [this.emit(place, { kind: 'contort', pool })] };
        return;
      }
      case 'narrow': {
        if (!contortion) return;
        const { place, steps, pool: before } = contortion;
        const { where, term } = event.constraint;
        const pool = event.after && transcriber.pool(event.after, names);
        const text = transcriber.text(term, namesOn(where, names));
        steps.push(this.emit({ ...place, level: 2 }, { kind: 'narrow', where, text, before, pool }));
        if (pool) contortion.pool = pool;
        else contortion.culprit = where;
        return;
      }
      case 'contorted': {
        if (!contortion) return;
        const { place, steps, pool, culprit } = contortion;
        const text = event.term && transcriber.text(event.term, names);
        const last = this.emit(place, { kind: 'contorted', pool, text, culprit });
        if (text) this.path.push(...steps, last);
        // The path sums up why each cell failed, unless there are so many that this would bury the rest.
        else if (this.path.length < MAX_FAILED_CELLS_ON_PATH) this.path.push(last);
      }
    }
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
    const visit = this.visits.get(branch);
    switch (event.kind) {
      case 'enter':
        return this.enter(branch);
      case 'exhausted':
      case 'known-to-fail':
        return void (visit && this.emit(visit, { kind: event.kind, depth: branch.depth }));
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
    const emit = (node: number, deeper: number) => this.emit({ goal, node, level: level + deeper }, happening);
    const { recorder } = csp;
    switch (event.kind) {
      case 'box':
        csp.boxNode = this.branchOff(csp.node, 'box', `Box ${++csp.boxes}`);
        csp.boxStep = emit(csp.boxNode, 1);
        return;
      case 'natural-side': {
        const label = `Natural filler on ${sideName(at(recorder.box.sides, event.side).part)}`;
        return void recorder.trail.push(emit(this.branchOff(csp.node, 'natural', label), 2));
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
