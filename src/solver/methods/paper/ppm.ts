import type { Clause } from '../../../kernel/interval/clause.js';
import type { Contortion } from '../../../kernel/interval/dim.js';
import { at, cached, range } from '../../../util/collections.js';
import { arityOf } from '../../core/boundary-problem.js';
import type { Ppm } from '../../core/domain.js';
import type { Meter } from '../../core/meter.js';
import { cornersIn, justBelow, justCorner, Poset, type Corner, type Corners } from '../../core/poset.js';

/** A monotone map, as its value at each corner of the source. Bit c of a value is the cell's coordinate c. */
export type PosetMap = readonly Corner[];

/** Holds every contortion of a cell of `cellArity` dimensions into `arity` dimensions. */
export function totalPpm(arity: number, cellArity: number, doubled: boolean): Ppm {
  const [source, target] = [Poset.cube(arity, doubled), Poset.cube(cellArity)];
  return { arity, source, target, values: range(source.size).map(() => target.all) };
}

/** The PPM on a face, whose corners are `cornersIn(ppm.source.face(where))`. */
export function restrictPpm(ppm: Ppm, where: Clause): Ppm {
  const arity = arityOf(where, ppm.arity);
  const values = cornersIn(ppm.source.face(where)).map((corner) => at(ppm.values, corner));
  return { arity, source: Poset.cube(arity, ppm.source.isDoubled), target: ppm.target, values };
}

/** Keeps only the given values at the given corners, then only what monotonicity allows. Nothing if a corner empties. */
export function updatePpm(ppm: Ppm, kept: Iterable<readonly [Corner, Corners]>): Ppm | undefined {
  const values = [...ppm.values];
  const changed = new Set<Corner>();
  const keep = (corner: Corner, allowed: Corners): void => {
    const left = at(values, corner) & allowed;
    if (left !== values[corner]) changed.add(corner);
    values[corner] = left;
  };
  for (const [corner, allowed] of kept) keep(corner, allowed);
  if (changed.size === 0) return ppm;
  for (const corner of changed) {
    changed.delete(corner);
    const here = at(values, corner);
    if (!here) return undefined;
    const [above, below] = [ppm.target.above(here), ppm.target.below(here)];
    for (let step = 1; step < values.length; step *= 2) keep(corner ^ step, corner & step ? below : above);
  }
  return { ...ppm, values };
}

/** Every poset map that the PPM holds. */
export function* unfoldPpm(ppm: Ppm, meter?: Meter): Generator<PosetMap> {
  const options = ppm.values.map(cornersIn);
  const below = options.map((_, corner) => justBelow(corner));
  const map = options.map(() => 0);
  const tried = options.map(() => 0);
  for (let corner = 0; corner >= 0;) {
    const choices = options[corner];
    if (!choices) {
      meter?.tick();
      if (ppm.source.isLarge) meter?.checkClock();
      yield [...map];
      corner--;
      continue;
    }
    const value = choices[at(tried, corner)];
    if (value === undefined) {
      meter?.tick();
      tried[corner--] = 0;
      continue;
    }
    tried[corner] = at(tried, corner) + 1;
    if (at(below, corner).every((lower) => (at(map, lower) & ~value) === 0)) map[corner++] = value;
  }
}

/** How many maps the PPM holds. It shares work between maps that leave the same choices for the later corners. */
export function countPpm({ values }: Ppm, meter?: Meter): bigint {
  const options = values.map(cornersIn);
  const counts = new Map<string, bigint>();
  // `least` has, for this corner and each later one, the join of the values chosen below it.
  const count = (corner: Corner, least: readonly Corner[]): bigint => {
    const [floor, ...later] = least;
    if (floor === undefined) return 1n;
    return cached(counts, least.join(), () => {
      meter?.tick();
      let total = 0n;
      for (const value of at(options, corner).filter((each) => (floor & ~each) === 0)) {
        const raised = later.map((bound, offset) => ((corner & ~(corner + 1 + offset)) === 0 ? bound | value : bound));
        total += count(corner + 1, raised);
      }
      return total;
    });
  };
  return count(
    0,
    values.map(() => 0),
  );
}

export const ppmHolds = (ppm: Ppm, map: PosetMap): boolean =>
  map.every((value, corner) => (at(ppm.values, corner) & justCorner(value)) !== 0n);

export const contortionOf = ({ source, target }: Ppm, map: PosetMap): Contortion =>
  target.axes.map((_, coordinate) => source.formula((corner) => (at(map, corner) & (1 << coordinate)) !== 0));

export function posetMapOf(source: Poset, contortion: Contortion): PosetMap {
  const map = range(source.size).map(() => 0);
  contortion.forEach((dim, coordinate) => {
    for (const corner of cornersIn(source.table(dim))) map[corner] = at(map, corner) | (1 << coordinate);
  });
  return map;
}
