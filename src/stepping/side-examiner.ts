import { whyTooLarge } from '../cubical/too-large.js';
import type { Theory } from '../kernel/interval/theory.js';
import { generic, type Cell, type Term } from '../kernel/terms/term.js';
import { facesOfProblem, problemFromFaces, type BoundaryProblem } from '../solver/core/boundary-problem.js';
import type { FaceConstraint } from '../solver/core/boundary-problem.js';
import { Meter } from '../solver/core/meter.js';
import { TermIndex } from '../solver/core/term-index.js';
import { Fitter } from '../solver/methods/box/fitter.js';
import { take } from '../util/sequences.js';

/** More steps explain a side of a larger goal, and come out of the time for the search. A round guess. */
const STEPS_FOR_A_QUESTION = 5000;

/**
 * Asks again what Box asked about a side. It shares no meter and no cache with the search, which must take the same
 * course whether or not it is watched.
 */
export class SideExaminer {
  readonly index = new TermIndex();
  private readonly meter = new Meter();
  private readonly fitter: Fitter;

  constructor(theory: Theory, cells: readonly Cell[], { constraints }: BoundaryProblem) {
    this.fitter = new Fitter({ theory, cells, hypotheses: cells, index: this.index, meter: this.meter });
    this.fitter.learn([...constraints.map(({ term }) => term), ...cells.map(generic)]);
  }

  /** Nothing if the question is too hard. */
  private ask<T>(arity: number, constraints: readonly FaceConstraint[], question: (problem: BoundaryProblem) => T) {
    const problem = problemFromFaces(this.index, arity, facesOfProblem({ arity, constraints, key: '' }));
    try {
      return this.meter.within(STEPS_FOR_A_QUESTION, () => question(problem));
    } catch (error) {
      if (whyTooLarge(error)) return undefined;
      throw error;
    }
  }

  /** The first few terms that fit as well as the chosen one. */
  rivals({ arity, constraints }: BoundaryProblem, chosen: Term, count: number): Term[] | undefined {
    const keyOf = (term: Term) => this.index.canonical(term).key;
    const fits = this.ask(arity, constraints, (problem) => take(this.fitter.all(problem), count + 1));
    return fits?.filter((term) => keyOf(term) !== keyOf(chosen)).slice(0, count);
  }

  /** Of constraints that no single term meets, those that are to blame. */
  conflictIn({ arity, constraints }: BoundaryProblem): readonly FaceConstraint[] {
    return constraints.reduce((needed, spare) => {
      const others = needed.filter((each) => each !== spare);
      return this.ask(arity, others, (problem) => this.fitter.any(problem)) === false ? others : needed;
    }, constraints);
  }
}
