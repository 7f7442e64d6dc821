import { boundaryOn, fromFace } from '../../cubical/faces.js';
import { dependsOn } from '../../cubical/varying.js';
import { fixing, type Clause } from '../../kernel/interval/clause.js';
import type { Dim } from '../../kernel/interval/dim.js';
import { onFace } from '../../kernel/terms/face.js';
import { fill, type OpenBox } from '../../kernel/terms/filler.js';
import { restrict, type Face, type Term } from '../../kernel/terms/term.js';
import { arityOf } from '../core/boundary-problem.js';

/** Find a cube that has these faces and lies over this cube of types. Both are in its `arity` variables. */
export interface DependentProblem {
  readonly type: Term;
  readonly arity: number;
  readonly faces: readonly Face[];
}

export type DependentSolver = (problem: DependentProblem) => Term | undefined;

/** What the problem demands of one of its faces, in that face's own variables. */
export const problemOnFace = ({ type, arity, faces }: DependentProblem, where: Clause): DependentProblem => ({
  type: onFace(type, where, arity),
  arity: arityOf(where, arity),
  faces: boundaryOn(faces, where, arity),
});

/** A term for one face, in the variables of the whole. */
export function solveFace(solve: DependentSolver, problem: DependentProblem, where: Clause): Face | undefined {
  const term = solve(problemOnFace(problem, where));
  return term && { where, term: fromFace(term, where, problem.arity) };
}

/** A `comp` along the line, or an `hcomp` if the line stands still. */
export function fillAlong(line: Term, box: OpenBox, to: Dim): Term {
  return fill({ ...box, line: dependsOn(line, box.bound) ? line : undefined }, to);
}

export const atEnd = (line: Term, bound: number, end: 0 | 1): Term => restrict(line, fixing(bound, end));
