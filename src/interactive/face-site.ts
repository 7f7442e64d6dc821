import { freeOn, boundaryOn } from '../cubical/faces.js';
import { clauseKey, type Clause } from '../kernel/interval/clause.js';
import type { Problem } from '../kernel/terms/problem.js';
import type { Face, Named } from '../kernel/terms/term.js';
import { problemFromFaces, type BoundaryProblem } from '../solver/core/boundary-problem.js';
import { Meter } from '../solver/core/meter.js';
import type { Search } from '../solver/core/method.js';
import { TermIndex } from '../solver/core/term-index.js';
import { at } from '../util/collections.js';

/** One face of a cell or goal, as a place to put a term. Terms here are in the face's own variables. */
export interface FaceSite {
  readonly names: readonly string[];
  /** The cells, definitions and lemmas declared before the item. */
  readonly named: readonly Named[];
  /** What the other faces demand of this one. */
  readonly boundary: BoundaryProblem;
  readonly search: Search;
}

/** A place within an item, with the dimensions and the faces that are given. */
export function siteWithin(
  { items, theory }: Problem,
  index: number,
  names: readonly string[],
  faces: readonly Face[],
): FaceSite {
  const named = items.slice(0, index).flatMap((each) => (each.kind === 'goal' ? (each.lemma ?? []) : each));
  const cells = named.filter((head) => head.kind === 'cell');
  const search = { theory, cells, hypotheses: cells, index: new TermIndex(), meter: new Meter() };
  return { names, named, search, boundary: problemFromFaces(search.index, names.length, faces) };
}

export function faceSite(problem: Problem, index: number, where: Clause): FaceSite {
  const item = at(problem.items, index);
  const arity = item.dims.length;
  const others =
    item.kind === 'definition' ? [] : item.faces.filter((face) => clauseKey(face.where) !== clauseKey(where));
  const names = freeOn(where, arity).map((variable) => at(item.dims, variable));
  return siteWithin(problem, index, names, boundaryOn(others, where, arity));
}
