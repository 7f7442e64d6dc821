import { checkProof, clashesAmong } from '../kernel/check/check.js';
import type { Goal } from '../kernel/terms/problem.js';
import { generic, ONLY_TYPE, type Head, type Term } from '../kernel/terms/term.js';
import { sortedBy, take } from '../util/sequences.js';
import { problemFromFaces, solves, type BoundaryProblem } from './core/boundary-problem.js';
import type { Search } from './core/method.js';
import { Fitter } from './methods/box/fitter.js';
import { completeInOnePass, forcedHoles, plugged, type ForcedHole, type HoleSolver } from './sketch.js';

// The numbers in this file are round guesses that pass the tests.

export interface SketchEffort {
  /** How many contortions are tried in each hole. More finds more ways to agree, and multiplies the search. */
  readonly choices: number;
  readonly stepsInAll: number;
  /** For the solver, in a hole that no contortion fits. */
  readonly stepsForAFiller: number;
}

/** Contortions alone make the simplest proofs, so they come first. */
export const SKETCH_EFFORTS: readonly SketchEffort[] = [
  { choices: 40, stepsInAll: 200_000, stepsForAFiller: 0 },
  { choices: 6, stepsInAll: 1_000_000, stepsForAFiller: 30_000 },
];

/** Working out what is forced on one hole takes about as long as this many steps of a search. */
const STEPS_FOR_A_BOUNDARY = 20;

const STEPS_FOR_ONE_PASS = 500_000;

/** A term for each hole of a sketch, and the proof that they make. The kernel has passed it. */
export interface SketchCompletion {
  readonly fillings: ReadonlyMap<Head, Term>;
  readonly proof: Term;
}

/** Chooses terms for all the holes of a sketch together. When a hole cannot be filled, earlier ones are reopened. */
export class SketchSearch {
  private readonly fitter: Fitter;

  constructor(
    private readonly search: Search,
    private readonly goal: Goal,
    private readonly solve: HoleSolver,
    /** Tried first in their holes, wherever they fit. */
    private readonly preferred: ReadonlyMap<Head, Term> = new Map(),
  ) {
    this.fitter = new Fitter({ ...search, trace: undefined });
    const cells = search.cells.filter(({ type }) => type === (search.type ?? ONLY_TYPE));
    this.learn([...cells.map(generic), ...goal.faces.map(({ term }) => term)]);
  }

  /** Adds the cells and fillers in these terms to what may be contorted. */
  learn(terms: readonly Term[]): void {
    this.fitter.learn(terms.filter(({ head }) => !head.hasHoles));
  }

  private problemOf({ arity, faces }: ForcedHole): BoundaryProblem {
    this.search.meter.tick(STEPS_FOR_A_BOUNDARY);
    this.learn(faces.map(({ term }) => term));
    return problemFromFaces(this.search.index, arity, faces);
  }

  hasContortion(hole: ForcedHole): boolean {
    return clashesAmong(hole.faces).length === 0 && this.fitter.any(this.problemOf(hole));
  }

  complete(sketch: Term, effort: SketchEffort): SketchCompletion | undefined {
    return this.search.meter.within(effort.stepsInAll, () => this.extend(sketch, new Map(), effort));
  }

  private optionsFor(hole: ForcedHole, choices: number) {
    const problem = this.problemOf(hole);
    const preferred = this.preferred.get(hole.term.head);
    const isPreferred = preferred && solves(this.search.index, preferred, problem);
    const fits = [...(isPreferred ? [preferred] : []), ...take(this.fitter.all(problem), choices)];
    // A hole that needs a filler goes last, for a filler can meet whatever its neighbours turn out to be.
    return { hole, fits, rank: isPreferred ? -1 : (fits.length || Infinity) - problem.constraints.length / 100 };
  }

  private extend(sketch: Term, fillings: Map<Head, Term>, effort: SketchEffort): SketchCompletion | undefined {
    const { search, goal } = this;
    const arity = goal.dims.length;
    const holes = forcedHoles(sketch, arity, goal.faces);
    if (holes.some(({ faces }) => clashesAmong(faces).length)) return undefined;
    const options = holes.map((hole) => this.optionsFor(hole, effort.choices));
    if (!effort.stepsForAFiller && options.some(({ fits }) => fits.length === 0)) return undefined;
    const [next] = sortedBy(options, ({ rank }) => Math.min(rank, Number.MAX_SAFE_INTEGER));
    if (!next) return checkProof(search, arity, goal.faces, sketch) ? undefined : { fillings, proof: sketch };

    const { hole, fits } = next;
    const { head } = hole.term;
    const found = fits.length
      ? undefined
      : search.meter.within(effort.stepsForAFiller, () => this.solve(hole.arity, hole.faces, head));
    for (const term of found ? [found] : fits) {
      const whole = this.extend(plugged(sketch, arity, head, term), new Map(fillings).set(head, term), effort);
      if (whole) return whole;
    }
    return undefined;
  }
}

/** Most sketches are finished by filling each hole once. If that fails or is slow, the holes are chosen together. */
export function completeSketch(search: Search, goal: Goal, sketch: Term, solve: HoleSolver): Term | undefined {
  const arity = goal.dims.length;
  const inOnePass = () => completeInOnePass(sketch, arity, goal.faces, solve);
  if (forcedHoles(sketch, arity, goal.faces).length < 2) return inOnePass();
  const first = search.meter.within(STEPS_FOR_ONE_PASS, () => ({ term: inOnePass() }));
  if (first?.term && !checkProof(search, arity, goal.faces, first.term)) return first.term;
  const together = new SketchSearch(search, goal, solve);
  for (const effort of SKETCH_EFFORTS) {
    const completion = together.complete(sketch, effort);
    if (completion) return completion.proof;
  }
  return first ? first.term : inOnePass();
}
