import { range } from '../../util/collections.js';
import { fixedBy, fixing, type Clause } from '../interval/clause.js';
import { constant, literal, type Dim } from '../interval/dim.js';
import { substitute, type Term } from './term.js';

// A face of a cube is a cube too. Its own variables are those left free, renumbered from 0.

/** The faces of one dimension less, in the order i = 0, i = 1, j = 0, and so on. */
export const facets = (arity: number): Clause[] =>
  range(arity).flatMap((variable) => [fixing(variable, 0), fixing(variable, 1)]);

/** The variables of the cube, in terms of those of its face. */
export function inclusion(where: Clause, arity: number): Dim[] {
  let free = 0;
  return range(arity).map((variable) =>
    fixedBy(where) & (1 << variable) ? constant(where.ones & (1 << variable) ? 1 : 0) : literal(free++),
  );
}

/** The term on a face, in the face's own variables. */
export const onFace = (term: Term, where: Clause, arity: number): Term => substitute(term, inclusion(where, arity));
