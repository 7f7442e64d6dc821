import { areaOf } from '../../../../figure/geometry.js';
import { ontoBox } from '../../../../figure/onto-box.js';
import { evaluateDim, faceAround, flat, placeOfSquare, refine, UNIT_SQUARE } from '../../../../figure/piecewise.js';
import type { Levels, CubePlace, Polygon } from '../../../../figure/piecewise.js';
import type { TermView } from '../../../../interactive/term-view.js';
import { fixedBy, freshVariable, implies, only, type Variable } from '../../../../kernel/interval/clause.js';
import { extentOf, facesOfBox, openBox, targetOf } from '../../../../kernel/terms/filler.js';
import { isLeaf } from '../../../../kernel/terms/head.js';
import { reduce, simplify } from '../../../../kernel/terms/reduce.js';
import type { Term } from '../../../../kernel/terms/term.js';
import { BASE, binding, showWhere, type DimNames } from '../../../../syntax/formula.js';
import { BINDER_NAMES, freshName } from '../../../../syntax/names.js';
import { range } from '../../../../util/collections.js';

/** A subterm, with the sides that lead to it named as the printed proof names them. */
export interface Subterm {
  readonly path: readonly string[];
  readonly term: Term;
  readonly names: DimNames;
}

/** Nothing for a term that is written as a name, for that is as far in as its text goes. */
function opened({ path, term, names }: Subterm) {
  if (isLeaf(term.head)) return undefined;
  const box = openBox(term.head, term.args, freshVariable(term.variables));
  const inner = binding(names, box.bound, freshName(BINDER_NAMES, new Set(names)));
  const parts = facesOfBox(box).map(({ where, term: part }) => {
    const isBase = fixedBy(where) & only(box.bound);
    const name = isBase ? BASE : showWhere(where, names);
    return { where, path: [...path, name], term: simplify(part), names: isBase ? names : inner };
  });
  return { box, parts };
}

/** The outermost box is opened even if it has a name, as it is in the list of sides. */
export const rootOf = ({ names, filler }: TermView, { term }: { readonly term: Term }): Subterm => ({
  path: [],
  term: reduce(term),
  names: filler ? names.with(filler.box.bound, '') : names,
});

export function subtermAt(root: Subterm, path: readonly string[]): Subterm | undefined {
  let found: Subterm | undefined = root;
  for (const part of path) found = found && opened(found)?.parts.find((each) => each.path.at(-1) === part);
  return found;
}

export interface SubtermRegion {
  readonly path: readonly string[];
  readonly polygon: Polygon;
}

/** A smaller region cannot be pointed at, and more would make pointing slow. Both are round guesses. */
const DETAIL = { smallestArea: 1e-4, regions: 2000 };

/** Which subterm `paint` shows where. */
export function regionsOf(root: Subterm, shown: readonly Variable[], levels: Levels): SubtermRegion[] {
  const regions: SubtermRegion[] = [];
  const waiting = [{ subterm: root, polygon: UNIT_SQUARE, place: placeOfSquare(root.names.length, shown, levels) }];
  for (const { subterm, polygon, place } of waiting) {
    const inside = waiting.length < DETAIL.regions && areaOf(polygon) > DETAIL.smallestArea && opened(subterm);
    if (!inside) {
      regions.push({ path: subterm.path, polygon });
      continue;
    }
    const [{ box, parts }, { args, variables }] = [inside, subterm.term];
    const pieces = refine(evaluateDim(polygon, targetOf(args), place), (part, target) => {
      // A variable that the term does not use would only cut it into more pieces.
      const coordinates = range(Math.max(place.coordinates.length, box.bound + 1)).map((variable) =>
        variable === box.bound ? target : (variables & only(variable) && place.coordinates[variable]) || flat(0),
      );
      const filled: CubePlace = { coordinates, one: place.one };
      return ontoBox(part, { extent: extentOf(box), bound: box.bound, from: box.from }, filled);
    });
    for (const piece of pieces) {
      const part = parts.findLast(({ where }) => implies(faceAround(piece.value), where));
      if (part) waiting.push({ subterm: part, polygon: piece.polygon, place: piece.value });
      else regions.push({ path: subterm.path, polygon: piece.polygon });
    }
  }
  return regions;
}
