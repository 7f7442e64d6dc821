import { range } from '../../util/collections.js';
import { both, firstVariables, fixedBy, fixing, members, satisfiable, type Clause } from '../interval/clause.js';
import { constant, literal, type Dim } from '../interval/dim.js';
import { substituteFaces } from './filler.js';
import { substitute, type Face, type Term } from './term.js';

// A face of a cube is a cube too. Its own variables are those left free, renumbered from 0.

/** The faces of one dimension less, in the order i = 0, i = 1, j = 0, and so on. */
export const facets = (arity: number): Clause[] =>
  range(arity).flatMap((variable) => [fixing(variable, 0), fixing(variable, 1)]);

export const freeOn = (where: Clause, arity: number): number[] => members(firstVariables(arity) & ~fixedBy(where));

export const meets = (a: Clause, b: Clause): boolean => satisfiable(both(a, b));

/** The variables of the cube, in terms of those of its face. */
export function inclusion(where: Clause, arity: number): Dim[] {
  let free = 0;
  return range(arity).map((variable) =>
    fixedBy(where) & (1 << variable) ? constant(where.ones & (1 << variable) ? 1 : 0) : literal(free++),
  );
}

/** The term on a face, in the face's own variables. */
export const onFace = (term: Term, where: Clause, arity: number): Term => substitute(term, inclusion(where, arity));

/** The inverse of `onFace`. */
export const fromFace = (term: Term, where: Clause, arity: number): Term =>
  substitute(
    term,
    freeOn(where, arity).map((variable) => literal(variable)),
  );

/** What the given faces say about the boundary of the face `where`, in its own variables. */
export const boundaryOn = (faces: readonly Face[], where: Clause, arity: number): Face[] =>
  substituteFaces(faces, inclusion(where, arity));
