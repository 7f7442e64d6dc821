import { implies, only, type Variable } from '../kernel/interval/clause.js';
import { joinOf } from '../kernel/interval/dim.js';
import { declaredFaces } from '../kernel/terms/head.js';
import type { Cell, Filler, Head, Term } from '../kernel/terms/term.js';
import { at, range } from '../util/collections.js';
import { areaOf } from './geometry.js';
import { tint, type Inks, type Pattern } from './inks.js';
import {
  add,
  clamp,
  cut,
  evaluateDim,
  flat,
  flipped,
  isConstantly,
  least,
  linearOf,
  scale,
  refine,
  together,
  varies,
} from './piecewise.js';
import type { Linear, Pieces, Polygon } from './piecewise.js';

/** A convex part of the unit square, in one colour. */
export interface Patch {
  readonly polygon: Polygon;
  readonly colour: string;
}

const UNIT_SQUARE: Polygon = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

// The numbers in this file are a matter of looks, and none was measured.

/** The share of a lid, from its rim inwards, that shows the sides of its box. The rest shows its base. */
const RIM = 0.25;

/** Past these, detail cannot be seen or is not worth its cost, and a piece is painted flat. */
interface Detail {
  readonly smallestArea: number;
  readonly patches: number;
}

/** Finer detail takes longer to paint and draw. A thumbnail gets about a tenth as much. */
const FINE: Detail = { smallestArea: 4e-4, patches: 2500 };
export const THUMBNAIL: Detail = { smallestArea: 4e-3, patches: 300 };

const HOLE_COLOUR = '#e9ebf0';

interface Band {
  readonly middle: number;
  readonly isStripe: boolean;
}

function bands(polygon: Polygon, coordinate: Linear, { stripes, width }: Pattern): Pieces<Band> {
  const ends = range(stripes).flatMap((n) => [(n + 0.5 - width / 2) / stripes, (n + 0.5 + width / 2) / stripes]);
  const pieces = [];
  let rest: Polygon | undefined = polygon;
  for (let index = 0; rest; index++) {
    const end = ends[index];
    const [band, beyond]: (Polygon | undefined)[] = end === undefined ? [rest] : cut(rest, add(coordinate, flat(-end)));
    const middle = ((ends[index - 1] ?? 0) + (end ?? 1)) / 2;
    if (band) pieces.push({ polygon: band, value: { middle, isStripe: index % 2 === 1 } });
    rest = beyond;
  }
  return pieces;
}

/** Pushes each point of a filler onto its box: the middle onto the base, the rim onto the nearest side. */
function ontoBox(polygon: Polygon, { sides, from, arity }: Filler, place: readonly Linear[]): Pieces<Linear[]> {
  const walls = joinOf(sides.map((side) => side.where));
  const target = at(place, arity - 1);
  const height = from ? flipped(target) : target;
  const pushes = refine(evaluateDim(polygon, walls, place), (part, nearness) =>
    least(part, flipped(nearness), scale(height, RIM)),
  );
  return refine(pushes, (part, push) =>
    together(part, place, (piece, coordinate, variable): Pieces<Linear> => {
      if (variable === arity - 1) return [{ polygon: piece, value: add(target, push, (from ? 1 : -1) / RIM) }];
      if (!(walls.variables & only(variable))) return [{ polygon: piece, value: coordinate }];
      const shifts = clamp(piece, add(coordinate, flat(-0.5)), scale(push, -1), push);
      return refine(shifts, (smaller, shift) => clamp(smaller, add(coordinate, shift), flat(0), flat(1)));
    }),
  );
}

class Painter {
  readonly patches: Patch[] = [];

  constructor(
    private readonly inks: Inks,
    private readonly detail: Detail,
  ) {}

  term(polygon: Polygon, { head, args }: Term, variables: readonly Linear[]): void {
    const place = args.map((arg) => linearOf(arg, variables));
    if (place.every((coordinate) => !!coordinate)) return this.head(polygon, head, place);
    for (const piece of together(polygon, args, (part, arg) => evaluateDim(part, arg, variables))) {
      this.head(piece.polygon, head, piece.value);
    }
  }

  private head(polygon: Polygon, head: Head, place: readonly Linear[], mayPush = true): void {
    const lying = { ones: 0, zeros: 0 };
    place.forEach((coordinate, variable) => {
      if (isConstantly(coordinate, 1)) lying.ones |= only(variable);
      if (isConstantly(coordinate, 0)) lying.zeros |= only(variable);
    });
    const face = declaredFaces(head).find(({ where }) => implies(lying, where));
    if (face) return this.term(polygon, face.term, place);
    switch (head.kind) {
      case 'hole':
        return void this.patches.push({ polygon, colour: HOLE_COLOUR });
      case 'definition':
        return this.term(polygon, head.body, place);
      case 'cell':
        return this.cell(polygon, head, place);
      case 'filler':
        if (!mayPush || this.isTooFine(polygon)) return this.term(polygon, head.base, place);
        for (const piece of ontoBox(polygon, head, place)) this.head(piece.polygon, head, piece.value, false);
    }
  }

  private cell(polygon: Polygon, { name }: Cell, place: readonly Linear[]): void {
    const ink = this.inks.get(name);
    const shown = place.length > 2 ? place.filter(varies).slice(0, 2) : place;
    if (!ink || shown.length === 0 || this.isTooFine(polygon)) {
      return void this.patches.push({ polygon, colour: ink ? tint(ink.colour, 0.6) : HOLE_COLOUR });
    }
    for (const piece of together(polygon, shown, (part, coordinate) => bands(part, coordinate, ink.pattern))) {
      const [first, second] = [at(piece.value, 0), piece.value[1]];
      const isStripe = second ? ink.pattern.weave(first.isStripe, second.isStripe) : first.isStripe;
      // The colour deepens towards 1, which shows which way the cell runs.
      const along = second ? (2 * first.middle + second.middle) / 3 : first.middle;
      this.patches.push({ polygon: piece.polygon, colour: tint(ink.colour, 0.1 + 0.5 * along + (isStripe ? 0.4 : 0)) });
    }
  }

  private isTooFine(polygon: Polygon): boolean {
    return this.patches.length > this.detail.patches || areaOf(polygon) < this.detail.smallestArea;
  }
}

/** Paints a term on the unit square, with u and v for the given variables. Any other variable is held at `rest`. */
export function paint(inks: Inks, term: Term, [across, up]: readonly Variable[], rest = 0.5, detail = FINE): Patch[] {
  const variables = range(32 - Math.clz32(term.variables)).map((variable): Linear => {
    return variable === across ? [1, 0, 0] : variable === up ? [0, 1, 0] : flat(rest);
  });
  const painter = new Painter(inks, detail);
  painter.term(UNIT_SQUARE, term, variables);
  return painter.patches;
}

/** The colour of a term with no variables. */
export const colourOf = (inks: Inks, point: Term): string => at(paint(inks, point, []), 0).colour;
