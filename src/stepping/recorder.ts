import { METHOD_NAMES } from '../engine/report.js';
import { contextOf, isTouchedByFamilies, type Goal, type Problem } from '../kernel/terms/problem.js';
import type { BoundaryProblem } from '../solver/core/boundary-problem.js';
import type { NoteEvent, PortfolioEvent, Trace } from '../solver/core/trace.js';
import { capitalised, DIMENSION_NAMES, freshNames } from '../syntax/names.js';
import { assemblyKey, BoxRetelling, type Assembled } from './box-retelling.js';
import { ContortRecorder } from './contort-recorder.js';
import { KanRecorder } from './kan-recorder.js';
import { noteOn } from './notes.js';
import { SideExaminer } from './side-examiner.js';
import { StepLog, type Sink } from './step-log.js';
import type { Step } from './step.js';
import { Transcriber } from './transcriber.js';

const plainNames = (arity: number): string[] => freshNames(arity, DIMENSION_NAMES, new Set());

/** Turns the events of a search into steps and a tree, and works out which steps led to the answer. */
export class Recorder {
  private readonly log: StepLog;
  private readonly contortions: ContortRecorder;
  private readonly kan: KanRecorder;
  private pathAtMethod = 0;
  private readonly goesInRounds: boolean;
  /** The round that has found no answer so far, and the length of the path before the first such round. */
  private round?: { readonly problem: BoundaryProblem; readonly pathBefore: number };
  /** What Box has solved in its present turn. */
  private readonly assembled = new Map<string, Assembled>();

  constructor(
    private readonly problem: Problem,
    private readonly goal: Goal,
    sink: Sink,
  ) {
    this.log = new StepLog(new Transcriber(problem), sink);
    this.contortions = new ContortRecorder(this.log);
    this.kan = new KanRecorder(this.log);
    const context = contextOf(problem, goal, new Set());
    this.goesInRounds = isTouchedByFamilies(context) && !!context.families?.length;
  }

  /** The steps that led to the answer, once there is one. */
  get path(): readonly Step[] {
    return this.log.path;
  }

  readonly trace: Trace = (event) => {
    switch (event.kind) {
      case 'method':
      case 'method-ended':
      case 'split':
      case 'expand':
      case 'assembled':
      case 'boxed':
        return this.onPortfolio(event);
      case 'collapse':
      case 'cone':
      case 'word':
      case 'loop-space':
      case 'lemma':
      case 'inside':
      case 'lies-over':
      case 'shortened':
        return this.onNote(event);
      case 'contort':
      case 'face':
      case 'unfolded':
      case 'narrow':
      case 'contorted':
        return this.contortions.onContort(event);
      case 'enter':
      case 'exhausted':
      case 'known-to-fail':
      case 'natural-filler':
      case 'lid':
        return this.kan.onTree(event);
      case 'csp':
      case 'restrict':
      case 'choose':
      case 'backtrack':
      case 'natural-side':
      case 'box':
        return this.kan.onCsp(event);
      case 'deepen':
        // Entering the goal at that depth comes next, and says as much.
        return;
    }
  };

  /** Each round poses the problem anew. The path keeps nothing of the rounds that failed. */
  private startRound(problem: BoundaryProblem): 'first' | 'later' | undefined {
    const { round } = this;
    if (!this.goesInRounds || round?.problem === problem) return undefined;
    this.round = { problem, pathBefore: round?.pathBefore ?? this.log.path.length };
    this.log.path.length = this.round.pathBefore;
    return round ? 'later' : 'first';
  }

  private onPortfolio(event: PortfolioEvent): void {
    const { method, transcriber } = this.log;
    const inner = { ...method, level: 1 };
    switch (event.kind) {
      case 'method': {
        this.assembled.clear();
        const isForFace = !this.goal.proof && event.problem.arity < this.goal.dims.length;
        const round = event.method === 'level' ? undefined : this.startRound(event.problem);
        // A hole of a sketch has dimensions of its own, and so has a face.
        const names = this.goal.proof || isForFace ? plainNames(event.problem.arity) : this.goal.dims;
        const node = this.log.branchOff(undefined, 'method', capitalised(METHOD_NAMES[event.method]));
        this.log.method = { goal: transcriber.goal(event.problem, names, []), node, level: 0 };
        this.pathAtMethod = this.log.path.push(
          this.log.emit(this.log.method, {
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
        this.log.path.length = this.pathAtMethod;
        this.log.path.push(
          this.log.emit(method, { kind: 'method-ended', method: event.method, ...(this.round && { isInRound: true }) }),
        );
        return;
      case 'split': {
        const text = event.term && transcriber.text(event.term, method.goal.names);
        const cell = transcriber.nameOf(event.cell);
        const node = this.log.branchOff(method.node, 'cell', `Contort ${cell}`);
        const step = this.log.emit({ ...inner, node }, { kind: 'split', cell, text });
        if (text) this.log.path.push(step);
        return;
      }
      case 'boxed': {
        const examiner = new SideExaminer(this.problem.theory, event.cells, event.problem);
        return new BoxRetelling(this.log, examiner, this.assembled).tell(inner, event.problem, event.term);
      }
      case 'expand':
      case 'assembled': {
        if (event.kind === 'assembled') this.assembled.set(assemblyKey(event.problem, event.term), event);
        const names =
          event.problem.arity === method.goal.names.length ? method.goal.names : plainNames(event.problem.arity);
        const place = { ...inner, goal: transcriber.goal(event.problem, names, []) };
        if (event.kind === 'expand') this.log.emit(place, { kind: 'expand', open: event.open });
        else this.log.path.push(this.log.emit(place, { kind: 'assembled', text: transcriber.text(event.term, names) }));
      }
    }
  }

  private onNote(event: NoteEvent): void {
    const { method, transcriber } = this.log;
    const { kind } = event;
    const words = noteOn(event, method.goal.names);
    const names = kind === 'lemma' ? plainNames(event.problem.arity) : [];
    const goal = kind === 'lemma' ? transcriber.goal(event.problem, names, []) : method.goal;
    const shown =
      kind === 'lemma' ? { text: transcriber.text(event.term, names) } : kind === 'cone' ? { lit: event.where } : {};
    this.log.path.push(this.log.emit({ ...method, goal, level: 1 }, { kind, words, ...shown }));
  }
}
