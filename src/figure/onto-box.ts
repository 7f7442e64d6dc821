import type { Endpoint, Variable } from '../kernel/interval/clause.js';
import { join, literal, type Dim } from '../kernel/interval/dim.js';
import { at } from '../util/collections.js';
import { add, clamp, evaluateDim, flat, greatest, least, refine, scale, together, valueAt } from './piecewise.js';
import type { Linear, Pieces, CubePlace, Polygon } from './piecewise.js';

/** Magnifies a cube about its middle, so that what had the size `part` fills it. What spills over lands on its faces. */
export function magnified(polygon: Polygon, { coordinates, one }: CubePlace, part: Linear): Pieces<CubePlace> {
  // Scaled to be near 1, so that what counts as a rounding error stays the same at any depth.
  const factor = 1 / valueAt(part, at(polygon, 0));
  const [shift, end] = [scale(add(part, one, -1), 0.5), scale(part, factor)];
  const pieces = together(polygon, coordinates, (piece, coordinate) =>
    clamp(piece, scale(add(coordinate, shift), factor), flat(0), end),
  );
  return pieces.map((piece) => ({ polygon: piece.polygon, value: { coordinates: piece.value, one: end } }));
}

interface Walls {
  /** Where the sides are. It may be nowhere. */
  readonly extent: Dim;
  /** The variable whose coordinate says how far the box is filled. */
  readonly bound: Variable;
  readonly from: Endpoint;
}

/**
 * Pushes each point of a filler onto its box: the middle onto the base, and the rim onto the nearest side.
 *
 * Let n be how near the point is to a side, from 0 to 1, and s = max(2n − 1, ½). Every coordinate is magnified by 1/s,
 * and the point lands at the height 2 − 1/s. As all coordinates move alike, this commutes with ∧, ∨ and ~. So equal terms
 * are painted alike however they are written, and the pieces of a proof meet with no seam.
 */
export function ontoBox(polygon: Polygon, { extent, bound, from }: Walls, place: CubePlace): Pieces<CubePlace> {
  const { one } = place;
  // As in the hcomp that a filler unfolds to, where it is not filled at all counts as one more side.
  const nearness = evaluateDim(polygon, join(extent, literal(bound, from)), place);
  const sizes = refine(nearness, (part, near) => greatest(part, add(scale(near, 2), one, -1), scale(one, 0.5)));
  return refine(sizes, (part, size) => {
    const rise = scale(add(scale(size, 2), one, -1), 1 / valueAt(size, at(part, 0)));
    return refine(magnified(part, place, size), (smaller, moved) => {
      const target = at(moved.coordinates, bound);
      const heights = from ? greatest(smaller, target, add(moved.one, rise, -1)) : least(smaller, target, rise);
      return heights.map((piece) => ({
        polygon: piece.polygon,
        value: { coordinates: moved.coordinates.with(bound, piece.value), one: moved.one },
      }));
    });
  });
}
