import { freeing } from '../../../cubical/clauses.js';
import { boundaryOn, fromFace } from '../../../cubical/faces.js';
import { clashOf } from '../../../kernel/check/check.js';
import { firstVariables, fixedBy, members, only } from '../../../kernel/interval/clause.js';
import type { Face, Term } from '../../../kernel/terms/term.js';
import { facesOfProblem, problemFromFaces, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Search } from '../../core/method.js';

export interface Narrowed {
  readonly problem: BoundaryProblem;
  /** Turns its answer into one for the whole problem. */
  readonly widen: (term: Term) => Term;
  /** Whether it has an answer whenever the whole problem has. That is so if no face lay along what was dropped. */
  readonly isEquivalent: boolean;
}

/**
 * The problem of finding an answer that ignores as many dimensions as can be. A dimension can go if no term mentions it,
 * and the faces at its ends still agree with the others once they hold all along it. Nothing if none can.
 */
export function withoutIdleDimensions({ index, meter }: Search, problem: BoundaryProblem): Narrowed | undefined {
  const { arity } = problem;
  const given = facesOfProblem(problem);
  const mentioned = given.reduce((set, { term }) => set | term.variables, 0);
  let [faces, idle]: [readonly Face[], number] = [given, 0];
  for (const variable of members(firstVariables(arity) & ~mentioned)) {
    const freed = faces.map((face) =>
      fixedBy(face.where) & only(variable) ? { ...face, where: freeing(face.where, only(variable)) } : face,
    );
    const agrees = (face: Face, place: number) => {
      if (face === faces[place]) return true;
      meter.checkClock();
      return !freed.some((other) => clashOf(face, other));
    };
    if (freed.every(agrees)) [faces, idle] = [freed, idle | only(variable)];
  }
  if (!idle) return undefined;
  const where = { ones: 0, zeros: idle };
  return {
    problem: problemFromFaces(index, arity - members(idle).length, boundaryOn(faces, where, arity)),
    widen: (term) => fromFace(term, where, arity),
    isEquivalent: given.every((face) => !(fixedBy(face.where) & idle)),
  };
}
