import type { Variable } from '../../kernel/interval/clause.js';
import type { Term } from '../../kernel/terms/term.js';
import { at, cached, range } from '../../util/collections.js';
import { sortedBy, sum } from '../../util/sequences.js';
import { edgesOf, middleOf, type Vec2 } from '../geometry.js';
import type { Inks } from '../inks.js';
import { paint, type Detail, type Patch } from '../paint.js';
import type { Levels } from '../piecewise.js';

// The numbers in this file are a matter of looks, and none was measured.

const SIDE = 48;
const PLAIN: Detail = { smallestArea: 1 / SIDE ** 2, pieces: 2000, isPlain: true };

/** Which cell each of SIDE × SIDE points shows, row by row from the bottom. */
export type Grid = readonly Patch['cell'][];

const pointAt = (index: number): Vec2 => [((index % SIDE) + 0.5) / SIDE, (Math.floor(index / SIDE) + 0.5) / SIDE];

export function plainGrid(inks: Inks, term: Term, shown: readonly Variable[], levels: Levels): Grid {
  const grid = new Array<Patch['cell']>(SIDE * SIDE).fill(undefined);
  for (const { polygon, cell } of paint(inks, term, shown, levels, PLAIN)) {
    const [edges, heights] = [edgesOf(polygon), polygon.map(([, v]) => v * SIDE - 0.5)];
    for (let row = Math.max(0, Math.ceil(Math.min(...heights))); row <= Math.max(...heights); row++) {
      const v = (row + 0.5) / SIDE;
      let [left, right] = [1, 0];
      for (const [from, to] of edges) {
        if ((from[1] - v) * (to[1] - v) > 0 || from[1] === to[1]) continue;
        const u = from[0] + ((v - from[1]) / (to[1] - from[1])) * (to[0] - from[0]);
        [left, right] = [Math.min(left, u), Math.max(right, u)];
      }
      grid.fill(cell, row * SIDE + Math.round(left * SIDE), row * SIDE + Math.round(right * SIDE));
    }
  }
  return grid;
}

/** The share of the picture in which two grids show different cells. */
export const difference = (a: Grid, b: Grid): number =>
  a.filter((cell, index) => cell?.name !== b[index]?.name).length / a.length;

/** How much there is to see. Two small cells count for more than one large one, and points count for nothing. */
export function interest(grid: Grid): number {
  const areas = new Map<string, number>();
  for (const cell of grid) if (cell && !cell.isPoint) areas.set(cell.name, (areas.get(cell.name) ?? 0) + 1);
  return sum([...areas.values()].map((area) => (area / grid.length) ** 0.25));
}

/** A cell's name, and a point well inside its paint. */
export interface NameTag {
  readonly name: string;
  readonly at: Vec2;
}

const MAX_TAGS = 8;
/** In points of the grid. A tag on thinner paint would hide it. */
const LEAST_DEPTH = 2;

/** For each point, the number of steps to one that shows another cell or is outside. */
function depthsOf(grid: Grid): number[] {
  const depths = grid.map(() => Infinity);
  for (const step of [1, -1]) {
    for (const index of step > 0 ? range(grid.length) : range(grid.length).reverse()) {
      const through = (other: number) => (grid[other]?.name === grid[index]?.name ? (depths[other] ?? 0) : 0);
      const isAtRim = index % SIDE === (step > 0 ? 0 : SIDE - 1);
      const beside = isAtRim ? 0 : through(index - step);
      depths[index] = Math.min(at(depths, index), 1 + beside, 1 + through(index - step * SIDE));
    }
  }
  return depths;
}

/** As shares of the picture's side, at the usual size of the picture. */
const TAG = { character: 0.027, height: 0.08 };

const reachOf = ({ name }: NameTag): number => (TAG.character * (Array.from(name).length + 1)) / 2;

function hasRoom(tag: NameTag, others: readonly NameTag[]): boolean {
  const [[u, v], reach] = [tag.at, reachOf(tag)];
  const isClear = (other: NameTag) =>
    Math.abs(u - other.at[0]) > reach + reachOf(other) || Math.abs(v - other.at[1]) > TAG.height;
  return reach < Math.min(u, 1 - u) && others.every(isClear);
}

export function nameTags(grid: Grid): NameTag[] {
  const depths = depthsOf(grid);
  const points = new Map<string, number[]>();
  grid.forEach((cell, index) => {
    if (cell?.name && at(depths, index) >= LEAST_DEPTH) cached(points, cell.name, (): number[] => []).push(index);
  });
  const largest = sortedBy([...points], ([, indices]) => -indices.length).slice(0, MAX_TAGS);
  const tags: NameTag[] = [];
  for (const [name, indices] of largest) {
    const free = indices.filter((index) => hasRoom({ name, at: pointAt(index) }, tags));
    const most = Math.max(...free.map((index) => at(depths, index)));
    const deepest = free.filter((index) => at(depths, index) >= 0.75 * most).map(pointAt);
    const [u, v] = middleOf(deepest);
    const [nearest] = sortedBy(deepest, ([x, y]) => Math.hypot(x - u, y - v));
    if (nearest) tags.push({ name, at: nearest });
  }
  return tags;
}
