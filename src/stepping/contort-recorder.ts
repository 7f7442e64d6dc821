import type { Clause } from '../kernel/interval/clause.js';
import { apply } from '../kernel/terms/term.js';
import type { FaceConstraint } from '../solver/core/boundary-problem.js';
import type { Candidates, PotentialCandidates } from '../solver/core/domain.js';
import type { ContortEvent } from '../solver/core/trace.js';
import { contortionOf, posetMapOf, restrictPpm } from '../solver/methods/paper/ppm.js';
import { sum } from '../util/sequences.js';
import { countMaps } from './counts.js';
import type { Pool, Specimen } from './states.js';
import type { StepLog, StepPlace } from './step-log.js';
import { isDetail, type Step } from './step.js';
import { namesOn } from './transcriber.js';

// The numbers in this file are round guesses.

/** More explains more failures, and puts off the steps that lead to the answer. */
const MAX_FAILED_CELLS_ON_PATH = 4;
/** Of the maps that an unfolding keeps, and of those that it strikes out, a step shows this many. */
const MAX_SPECIMENS = 12;
/** It shows fewer if they are long: no more are added once their texts come to this many characters. */
const MAX_CHARACTERS = 130;
/** An unfolding that may be longer than this is announced before it starts, for it may outlast the search. */
const LONG_UNFOLDING = 1_000_000n;

interface Attempt {
  readonly place: StepPlace;
  readonly steps: Step[];
  candidates: Candidates;
  culprit?: Clause;
}

interface Tally {
  readonly where: Clause;
  readonly candidates: PotentialCandidates;
  maps: number;
  fitting: number;
  readonly kept: Specimen[];
  readonly struck: Specimen[];
}

/** Follows Algorithm 1, one cell at a time. */
export class ContortRecorder {
  private attempt?: Attempt;
  private tally?: Tally;

  constructor(private readonly log: StepLog) {}

  onContort(event: ContortEvent): void {
    const { attempt } = this;
    if (event.kind === 'contort') return this.start(event.candidates);
    if (!attempt) return;
    switch (event.kind) {
      case 'face':
        return this.branch(attempt, event.constraint);
      case 'unfolded':
        return this.count(event);
      case 'narrow':
        return this.narrow(attempt, event);
      case 'contorted':
        return this.end(attempt, event);
    }
  }

  private get names(): readonly string[] {
    return this.log.method.goal.names;
  }

  private poolOf(candidates: Candidates): Pool {
    return this.log.transcriber.pool(candidates, this.names);
  }

  private faceText({ where, term }: FaceConstraint): string {
    return this.log.transcriber.text(term, namesOn(where, this.names));
  }

  private start(candidates: Candidates): void {
    const { log } = this;
    const pool = this.poolOf(candidates);
    const place = { ...log.method, node: log.branchOff(log.method.node, 'cell', `Contort ${pool.cell}`), level: 1 };
    this.attempt = { place, candidates, steps: [log.emit(place, { kind: 'contort', pool })] };
  }

  private branch({ place, steps, candidates }: Attempt, constraint: FaceConstraint): void {
    this.tally = undefined;
    // A list is just filtered, and a point has one map.
    if (candidates.kind === 'list' || candidates.cell.arity === 0) return;
    const { where, term } = constraint;
    const [inner, onFace] = [{ ...place, level: 2 }, restrictPpm(candidates.ppm, where)];
    const about = { where, face: this.faceText(constraint), pool: this.poolOf(candidates) };
    if (term.head === candidates.cell) {
      steps.push(this.log.emit(inner, { kind: 'same-cell', ...about, map: posetMapOf(onFace.source, term.args) }));
      return;
    }
    this.tally = { where, candidates, maps: 0, fitting: 0, kept: [], struck: [] };
    if (onFace.source.axes.length > 3 && countMaps(onFace).value > LONG_UNFOLDING)
      this.log.emit(inner, { kind: 'unfold', ...about });
  }

  private count({ map, term, fits }: Extract<ContortEvent, { kind: 'unfolded' }>): void {
    const { tally } = this;
    if (!tally) return;
    tally.maps++;
    if (fits) tally.fitting++;
    const specimens = fits ? tally.kept : tally.struck;
    if (specimens.length === MAX_SPECIMENS || sum(specimens.map(({ text }) => text.length)) > MAX_CHARACTERS) return;
    const { cell, ppm } = tally.candidates;
    const [{ transcriber }, names] = [this.log, namesOn(tally.where, this.names)];
    const contortion = apply(cell, contortionOf(restrictPpm(ppm, tally.where), map));
    specimens.push({ text: transcriber.text(contortion, names), gives: transcriber.text(term, names) });
  }

  private narrow(attempt: Attempt, { constraint, after }: Extract<ContortEvent, { kind: 'narrow' }>): void {
    const { where } = constraint;
    const [text, before] = [this.faceText(constraint), this.poolOf(attempt.candidates)];
    const inner = { ...attempt.place, level: 2 };
    if (this.tally) {
      const { maps, fitting, kept, struck } = this.tally;
      const outcome = { maps, fitting, kept, struck };
      attempt.steps.push(this.log.emit(inner, { kind: 'unfold', where, face: text, pool: before, outcome }));
    }
    attempt.steps.push(
      this.log.emit(inner, { kind: 'narrow', where, text, before, pool: after && this.poolOf(after) }),
    );
    if (after) attempt.candidates = after;
    else attempt.culprit = where;
  }

  private end({ place, steps, candidates, culprit }: Attempt, { term }: Extract<ContortEvent, { kind: 'contorted' }>) {
    const { path, transcriber } = this.log;
    const text = term && transcriber.text(term, this.names);
    const last = this.log.emit(place, { kind: 'contorted', pool: this.poolOf(candidates), text, culprit });
    if (text) path.push(...steps, last);
    // The path sums up why each cell failed, unless there are so many that this would bury the rest.
    else if (path.filter((step) => !isDetail(step)).length < MAX_FAILED_CELLS_ON_PATH) path.push(last);
  }
}
