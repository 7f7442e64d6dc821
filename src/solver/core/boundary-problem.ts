import { countOf } from '../../cubical/clauses.js';
import { fromFace, freeOn, boundaryOn } from '../../cubical/faces.js';
import { clauseKey, compareClauses, fixedBy, implies, type Clause } from '../../kernel/interval/clause.js';
import { onFace } from '../../kernel/terms/face.js';
import type { Face, Term } from '../../kernel/terms/term.js';
import { inOrder } from '../../util/collections.js';
import type { TermIndex } from './term-index.js';

/** A face that an answer must have. Unlike a kernel `Face`, its term is canonical and in the face's own variables. */
export interface FaceConstraint {
  readonly where: Clause;
  readonly term: Term;
  readonly key: string;
}

export const constraintOf = (where: Clause, term: Term): FaceConstraint => ({
  where,
  term,
  key: `${clauseKey(where)}:${term.key}`,
});

/** A goal or subgoal: find a cube of this many dimensions that meets the constraints. */
export interface BoundaryProblem {
  readonly arity: number;
  readonly constraints: readonly FaceConstraint[];
  readonly key: string;
}

export const arityOf = (where: Clause, arity: number): number => arity - countOf(fixedBy(where));

/** The constraints must agree with each other, so one that lies within another can go. */
export function problemOf(arity: number, given: readonly FaceConstraint[]): BoundaryProblem {
  const constraints: FaceConstraint[] = [];
  let key = `${arity}`;
  for (const constraint of inOrder(given, (a, b) => compareClauses(a.where, b.where))) {
    if (constraints.some((wider) => implies(constraint.where, wider.where))) continue;
    constraints.push(constraint);
    key += `|${constraint.key}`;
  }
  return { arity, constraints, key };
}

export const problemFromFaces = (index: TermIndex, arity: number, faces: readonly Face[]): BoundaryProblem =>
  problemOf(
    arity,
    faces.map(({ where, term }) => constraintOf(where, index.canonical(onFace(term, where, arity)))),
  );

export const facesOfProblem = ({ arity, constraints }: BoundaryProblem): Face[] =>
  constraints.map(({ where, term }) => ({ where, term: fromFace(term, where, arity) }));

/** What the problem demands of one of its faces. */
export const problemOn = (index: TermIndex, problem: BoundaryProblem, where: Clause): BoundaryProblem =>
  problemFromFaces(
    index,
    freeOn(where, problem.arity).length,
    boundaryOn(facesOfProblem(problem), where, problem.arity),
  );

export const solves = (index: TermIndex, term: Term, { arity, constraints }: BoundaryProblem): boolean =>
  constraints.every((constraint) => index.faceOf(term, constraint.where, arity).key === constraint.term.key);

/** Whether all 2n faces are given, in which case one answer is as good as another to the cube around it. */
export const isClosed = ({ arity, constraints }: BoundaryProblem): boolean =>
  constraints.filter(({ where }) => arityOf(where, arity) === arity - 1).length === 2 * arity;
