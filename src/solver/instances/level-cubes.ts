import { clashesAmong } from '../../kernel/check/check.js';
import { fixing, implies } from '../../kernel/interval/clause.js';
import { identity } from '../../kernel/interval/dim.js';
import { facets } from '../../kernel/terms/face.js';
import { substituteFaces } from '../../kernel/terms/filler.js';
import { applyFamily, parametersOf } from '../../kernel/terms/instance.js';
import { cubeByLevel, fillsAt } from '../../kernel/terms/level.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { apply, generic, restrict, type BaseType, type Cell, type Face } from '../../kernel/terms/term.js';
import type { Meter } from '../core/meter.js';

// A type with an h-level has a cube in every boundary. These are the ones that can help a goal in another type.

/** The cube in the image of a whole boundary under a function of one argument. */
export function filledImage(func: Cell, type: BaseType, arity: number, faces: readonly Face[]): Cell | undefined {
  const [parameter, extra] = parametersOf(func);
  if (func.arity || extra || parameter?.type !== type || !fillsAt(func.type, arity)) return undefined;
  const images = facets(arity).flatMap((where) => {
    const face = faces.find((each) => implies(where, each.where));
    return face ? { where, term: applyFamily({ family: func, values: [restrict(face.term, where)], dims: [] }) } : [];
  });
  return images.length === 2 * arity ? cubeByLevel(func.type, arity, images) : undefined;
}

function cubeBetween(first: Cell, second: Cell): Cell | undefined {
  const inner = identity(first.arity + 1).slice(1);
  const sides = facets(first.arity).map((where) => ({ where, term: reduce(restrict(generic(first), where)) }));
  const faces = [
    { where: fixing(0, 0), term: apply(first, inner) },
    { where: fixing(0, 1), term: apply(second, inner) },
    ...substituteFaces(sides, inner),
  ];
  return clashesAmong(faces).length ? undefined : cubeByLevel(first.type, first.arity + 1, faces);
}

/** Between each two cells of one type that have the same boundary, in the least dimension that its level reaches. */
export function cubesBetweenParallels(cells: readonly Cell[], meter: Meter): Cell[] {
  const lowest = cells.filter(
    ({ type: { level = 0 }, origin, arity }) => origin.kind !== 'level' && arity === Math.max(0, level - 1),
  );
  return lowest.flatMap((second, place) => {
    meter.tick(place);
    return lowest.slice(0, place).flatMap((first) => cubeBetween(first, second) ?? []);
  });
}
