import { fromFace } from '../../cubical/faces.js';
import { dependsOn } from '../../cubical/varying.js';
import { both, fixedBy, fixing, members, satisfiable, type Clause } from '../../kernel/interval/clause.js';
import { identity, join, literal, meet, ONE, reverse } from '../../kernel/interval/dim.js';
import { restrict, substitute, type Face, type Term } from '../../kernel/terms/term.js';
import { transportedTo } from './cubes-at-hand.js';
import { fillAlong, problemOnFace, solveFace } from './dependent-problem.js';
import type { DependentProblem, DependentSolver } from './dependent-problem.js';

/** The cubes of types that end in a type and start from one of its faces. They run along the variable `arity`. */
export const shrinkings = ({ type, arity }: DependentProblem): Term[] =>
  members(type.variables).flatMap((variable) =>
    [meet(literal(variable), literal(arity)), join(literal(variable), literal(arity, 0))].map((dim) =>
      substitute(type, identity(arity).with(variable, dim)),
    ),
  );

/** The side that always exists: the goal's face, filled backwards between the sides that are there already. */
function naturalSide(inside: Term, { where, term }: Face, others: readonly Face[], arity: number): Term {
  const [height, bound] = [literal(arity), arity + 1];
  const upright = (each: Term, dim = literal(bound)) => substitute(each, identity(arity + 1).with(arity, dim));
  const line = restrict(inside, where);
  const sides = others.flatMap((other) => {
    const ridge = both(where, other.where);
    const rest: Clause = { ones: ridge.ones & ~fixedBy(where), zeros: ridge.zeros & ~fixedBy(where) };
    return satisfiable(ridge) ? { where: rest, term: upright(restrict(other.term, ridge)) } : [];
  });
  if (sides.length) return fillAlong(upright(line), { from: 1, bound, sides, base: term }, height);
  if (!dependsOn(line, arity)) return term;
  const back = { bound, line: upright(line, literal(bound, 0)), extent: reverse(ONE), point: term };
  return transportedTo(back, reverse(height));
}

export interface PeelHelpers {
  /** Some contortions that solve a problem. */
  readonly contortions: (problem: DependentProblem) => Term[];
  readonly solveBase: DependentSolver;
}

/**
 * Builds a box along a given cube of types that ends in the goal's. Each side is a contortion if there is one, and a
 * natural filler otherwise. That leaves the base, which lies over the other end of the cube.
 */
export function peel(problem: DependentProblem, inside: Term, helpers: PeelHelpers): Term | undefined {
  const { arity, faces } = problem;
  const lid = faces.map(({ where, term }) => ({ where: both(where, fixing(arity, 1)), term }));
  const complete = (sides: readonly Face[]): Term | undefined => {
    const next = faces[sides.length];
    if (!next) {
      const base = solveFace(helpers.solveBase, { type: inside, arity: arity + 1, faces: sides }, fixing(arity, 0));
      return base && fillAlong(inside, { from: 0, bound: arity, sides, base: base.term }, ONE);
    }
    const { where } = next;
    const fitting = helpers
      .contortions(problemOnFace({ type: inside, arity: arity + 1, faces: [...lid, ...sides] }, where))
      .map((term) => fromFace(term, where, arity + 1));
    for (const term of fitting.length ? fitting : [naturalSide(inside, next, sides, arity)]) {
      const whole = complete([...sides, { where, term }]);
      if (whole) return whole;
    }
    return undefined;
  };
  return complete([]);
}
