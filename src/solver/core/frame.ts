import { meets } from '../../cubical/clauses.js';
import { fromFace } from '../../cubical/faces.js';
import { clauseKey, compareClauses, fixing, opposite } from '../../kernel/interval/clause.js';
import type { Clause, Endpoint } from '../../kernel/interval/clause.js';
import { constant, substituteClause } from '../../kernel/interval/dim.js';
import { inclusion } from '../../kernel/terms/face.js';
import { fill } from '../../kernel/terms/filler.js';
import type { Term } from '../../kernel/terms/term.js';
import { at, cached, Memo } from '../../util/collections.js';
import { arityOf, constraintOf, problemOf, type FaceConstraint, type BoundaryProblem } from './boundary-problem.js';
import type { TermIndex } from './term-index.js';

/** Where a side meets another, in the variables of each. */
export interface Ridge {
  readonly other: number;
  readonly here: Clause;
  readonly there: Clause;
}

interface Side {
  readonly where: Clause;
  readonly arity: number;
  readonly ridges: readonly Ridge[];
  /** The face of the goal that this side must end in. */
  readonly lid?: FaceConstraint;
}

/** An empty box whose lid is to solve a problem. It fills along the variable after the problem's; its base comes last. */
export interface Frame {
  readonly problem: BoundaryProblem;
  readonly from: Endpoint;
  readonly sides: readonly Side[];
}

/** A term for each side that has one so far, in the side's own variables. */
export type Assignment = readonly (Term | undefined)[];

/** The part of the face `other` that lies on the face `where`, in the latter's variables. */
const seenFrom = (where: Clause, other: Clause, arity: number): Clause =>
  at(substituteClause(other, inclusion(where, arity)).clauses, 0);

const shapes = new Memo<Side[]>(1000);

function bareSides(faces: readonly Clause[], arity: number): Side[] {
  return cached(shapes, `${arity} ${faces.map(clauseKey).join(' ')}`, () =>
    faces.map((where) => {
      const ridges = faces.flatMap((face, other) => {
        if (face === where || !meets(where, face)) return [];
        return { other, here: seenFrom(where, face, arity), there: seenFrom(face, where, arity) };
      });
      return { where, arity: arityOf(where, arity), ridges };
    }),
  );
}

export function frameOf(
  problem: BoundaryProblem,
  from: Endpoint,
  walls = problem.constraints.map(({ where }) => where),
): Frame {
  const sides = bareSides([...walls, fixing(problem.arity, from)], problem.arity + 1).map((side) => {
    const term = problem.constraints.find(({ where }) => compareClauses(where, side.where) === 0)?.term;
    return term ? { ...side, lid: constraintOf(fixing(side.arity - 1, opposite(from)), term) } : side;
  });
  return { problem, from, sides };
}

/** What the goal and the sides chosen so far demand of one side. */
export function problemOfSide(index: TermIndex, frame: Frame, chosen: Assignment, side: number): BoundaryProblem {
  const { arity, ridges, lid } = at(frame.sides, side);
  const constraints = lid ? [lid] : [];
  for (const { other, here, there } of ridges) {
    const term = chosen[other];
    if (term) constraints.push(constraintOf(here, index.faceOf(term, there, at(frame.sides, other).arity)));
  }
  return problemOf(arity, constraints);
}

/** The lid of the box. A wall with no term is left out of it. */
export function lidOf({ problem, from, sides }: Frame, chosen: Assignment): Term {
  const faces = sides.flatMap(({ where }, side) => {
    const term = chosen[side];
    return term ? { where, term: fromFace(term, where, problem.arity + 1) } : [];
  });
  const base = at(faces, faces.length - 1).term;
  return fill({ from, bound: problem.arity, sides: faces.slice(0, -1), base }, constant(opposite(from)));
}
