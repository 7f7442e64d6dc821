import { members, firstVariables, fixedBy, type Clause, type Variable } from '../kernel/interval/clause.js';
import { literal } from '../kernel/interval/dim.js';
import { inclusion } from '../kernel/terms/face.js';
import { substituteFaces } from '../kernel/terms/filler.js';
import { substitute, type Term, type Face } from '../kernel/terms/term.js';

export const freeOn = (where: Clause, arity: number): Variable[] => members(firstVariables(arity) & ~fixedBy(where));

/** The inverse of `onFace`. */
export const fromFace = (term: Term, where: Clause, arity: number): Term =>
  substitute(
    term,
    freeOn(where, arity).map((variable) => literal(variable)),
  );

/** What the given faces say about the boundary of the face `where`, in its own variables. */
export const boundaryOn = (faces: readonly Face[], where: Clause, arity: number): Face[] =>
  substituteFaces(faces, inclusion(where, arity));
