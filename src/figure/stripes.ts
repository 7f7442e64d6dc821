import { at } from '../util/collections.js';
import { tint, type Ink, type Pattern } from './inks.js';
import { add, cut, together, varies, type Linear, type Pieces, type CubePlace, type Polygon } from './piecewise.js';

interface Band {
  readonly middle: number;
  readonly isStripe: boolean;
}

/** Cuts a polygon into the pattern's stripes across one coordinate, and the gaps between them. */
export function bands(polygon: Polygon, coordinate: Linear, one: Linear, { stripes, width }: Pattern): Pieces<Band> {
  const pieces = [];
  let rest: Polygon | undefined = polygon;
  for (let index = 0, start = 0; rest; index++) {
    const isLast = index === 2 * stripes;
    const end = isLast ? 1 : ((index >> 1) + 0.5 + (index % 2 ? width : -width) / 2) / stripes;
    const [band, beyond]: (Polygon | undefined)[] = isLast ? [rest] : cut(rest, add(coordinate, one, -end));
    if (band) pieces.push({ polygon: band, value: { middle: (start + end) / 2, isStripe: index % 2 === 1 } });
    [rest, start] = [beyond, end];
  }
  return pieces;
}

export const flatColour = ({ colour }: Ink): string => tint(colour, 0.6);

/** A cell's pattern, as colours. A cell of three or more dimensions shows the first two that vary. */
export function patterned(polygon: Polygon, ink: Ink, { coordinates, one }: CubePlace): Pieces<string> {
  const shown = coordinates.length > 2 ? coordinates.filter((each) => varies(each, one)).slice(0, 2) : coordinates;
  if (shown.length === 0) return [{ polygon, value: flatColour(ink) }];
  return together(polygon, shown, (part, coordinate) => bands(part, coordinate, one, ink.pattern)).map((piece) => {
    const [first, second] = [at(piece.value, 0), piece.value[1]];
    const isStripe = second ? ink.pattern.weave(first.isStripe, second.isStripe) : first.isStripe;
    // The colour deepens towards 1, which shows which way the cell runs.
    const along = second ? (2 * first.middle + second.middle) / 3 : first.middle;
    return { polygon: piece.polygon, value: tint(ink.colour, 0.1 + 0.5 * along + (isStripe ? 0.4 : 0)) };
  });
}
