import { justBelow, type Corner, type Poset } from '../../../solver/core/poset.js';
import type { DimNames } from '../../../syntax/formula.js';
import { at, range } from '../../../util/collections.js';

/** Coordinates in the order of the axes. A gap parts the variables from their reversals. */
export function showCorner(poset: Poset, corner: Corner): string {
  const bits = poset.axes.map((_, axis) => (corner >> axis) & 1).join('');
  const half = bits.length / 2;
  return (poset.isDoubled && bits ? `${bits.slice(0, half)} ${bits.slice(half)}` : bits) || '•';
}

export const showAxes = ({ axes }: Poset, names: DimNames): string =>
  axes.map(([variable, end]) => (end ? '' : '~') + at(names, variable)).join(' ');

/** Whether each variable and its reversal are opposite there, as they are at a real corner of the cube. */
export function isConsistent(poset: Poset, corner: Corner): boolean {
  const half = poset.axes.length / 2;
  return !poset.isDoubled || range(half).every((axis) => ((corner >> axis) & 1) !== ((corner >> (axis + half)) & 1));
}

/** In the order in which their names read. */
export const cornersOf = (poset: Poset): Corner[] =>
  range(poset.size).map((place) =>
    poset.axes.reduce((corner, _, axis) => corner | (((place >> (poset.axes.length - 1 - axis)) & 1) << axis), 0),
  );

/** The rows of a Hasse diagram, least first. */
export function ranksOf(poset: Poset): Corner[][] {
  const corners = cornersOf(poset);
  return range(poset.axes.length + 1).map((rank) => corners.filter((corner) => justBelow(corner).length === rank));
}

/** A corner's place in a Hasse diagram, as shares of its width and height. */
export function hassePlace(ranks: readonly (readonly Corner[])[], corner: Corner): [across: number, down: number] {
  const rank = justBelow(corner).length;
  const row = at(ranks, rank);
  return [(row.indexOf(corner) + 0.5) / row.length, (rank + 0.5) / ranks.length];
}
