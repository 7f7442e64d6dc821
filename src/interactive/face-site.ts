import { freeOn, boundaryOn } from '../cubical/faces.js';
import { clauseKey, type Clause } from '../kernel/interval/clause.js';
import { onFace } from '../kernel/terms/face.js';
import { isFamily, parametersOf } from '../kernel/terms/instance.js';
import { typeOf } from '../kernel/terms/level.js';
import type { Problem } from '../kernel/terms/problem.js';
import { generic, ONLY_TYPE } from '../kernel/terms/term.js';
import type { BaseType, Cell, Face, Named, Term } from '../kernel/terms/term.js';
import { DEPENDENT, typingOf, statedType } from '../kernel/terms/universe.js';
import { problemFromFaces, type BoundaryProblem } from '../solver/core/boundary-problem.js';
import { Meter } from '../solver/core/meter.js';
import type { Search } from '../solver/core/method.js';
import { TermIndex } from '../solver/core/term-index.js';
import { at } from '../util/collections.js';

/** One face of a cell or goal, as a place to put a term. Terms here are in the face's own variables. */
export interface FaceSite {
  readonly names: readonly string[];
  readonly type: BaseType;
  /** The cube of types that it lies over, in a document whose types vary. */
  readonly over?: Term;
  /** The item's parameters, and the cells, definitions and lemmas declared before it. They are of any type. */
  readonly inScope: readonly Named[];
  /** Those in scope that have the site's type. */
  readonly named: readonly Named[];
  readonly families: readonly Cell[];
  /** The terms on the item's faces. */
  readonly nearby: readonly Term[];
  /** What the other faces demand of this one. */
  readonly boundary: BoundaryProblem;
  readonly search: Search;
}

export const typeOfHead = (head: Named): BaseType | undefined =>
  head.kind === 'cell' ? head.type : typeOf(generic(head));

/** A cube over a line of types may have an end in any type. */
export const mayBeIn = (head: Named, type: BaseType): boolean => [type, DEPENDENT].includes(typeOfHead(head) ?? type);

/** A place within an item, with the dimensions and the faces that are given. */
export function siteWithin(
  { items, theory, types = [] }: Problem,
  index: number,
  names: readonly string[],
  faces: readonly Face[],
  over?: Term,
): FaceSite {
  const item = at(items, index);
  const type = (over ? typingOf(over).type : item.kind === 'definition' ? typeOfHead(item) : item.type) ?? ONLY_TYPE;
  const parameters = item.kind === 'cell' ? parametersOf(item) : [];
  const earlier = items
    .slice(0, index)
    .flatMap((each) => (each.kind === 'goal' ? (each.lemma ?? []) : each))
    .filter(({ name }) => !parameters.some((parameter) => parameter.name === name));
  const families = earlier.filter((head) => head.kind === 'cell').filter(isFamily);
  const inScope = [...parameters, ...earlier.filter((head) => !isFamily(head))];
  const named = types.length > 1 || over ? inScope.filter((head) => mayBeIn(head, type)) : inScope;
  const cells = named.filter((head) => head.kind === 'cell');
  const search = { theory, type, families, cells, hypotheses: cells, index: new TermIndex(), meter: new Meter() };
  const nearby = [...faces, ...(item.kind === 'definition' ? [] : item.faces)].map(({ term }) => term);
  const boundary = problemFromFaces(search.index, names.length, faces);
  return { names, type, over, inScope, named, families, nearby, search, boundary };
}

export function faceSite(problem: Problem, index: number, where: Clause): FaceSite {
  const item = at(problem.items, index);
  const arity = item.dims.length;
  const others =
    item.kind === 'definition' ? [] : item.faces.filter((face) => clauseKey(face.where) !== clauseKey(where));
  const names = freeOn(where, arity).map((variable) => at(item.dims, variable));
  const over =
    problem.hasVaryingTypes && item.kind !== 'definition' ? onFace(statedType(item), where, arity) : undefined;
  return siteWithin(problem, index, names, boundaryOn(others, where, arity), over);
}
