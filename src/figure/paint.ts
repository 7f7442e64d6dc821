import { implies, only, type Variable } from '../kernel/interval/clause.js';
import { joinOf } from '../kernel/interval/dim.js';
import { declaredFaces } from '../kernel/terms/head.js';
import { asApplication } from '../kernel/terms/instance.js';
import { reduce } from '../kernel/terms/reduce.js';
import type { Cell, Filler, Head, Term } from '../kernel/terms/term.js';
import { at, range } from '../util/collections.js';
import { areaOf } from './geometry.js';
import { LEVEL_INK, tint, type Ink, type Inks, type Pattern } from './inks.js';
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

/** Stretches a cube about its middle, so that its rim shows its faces. */
const ontoBoundary = (polygon: Polygon, place: readonly Linear[]): Pieces<Linear[]> =>
  together(polygon, place, (part, coordinate) =>
    clamp(part, add(flat(0.5), add(coordinate, flat(-0.5)), 1 / (1 - RIM)), flat(0), flat(1)),
  );

type Instance = Extract<Cell['origin'], { kind: 'instance' }>;

const LINES: Pattern = { stripes: 5, width: 0.17, weave: (first) => first };
const OWN_LINE_WIDTH = 0.35;

/** Runs across the painted square from corner to corner. The lines of g(f(x)) lie side by side, and so both show. */
const slant = (depth: number): Linear => [0.5, 0.5, (-(depth % 4) * LINES.width) / LINES.stripes];
const COUNTER_SLANT: Linear = [0.5, -0.5, 0.5];

class Painter {
  readonly patches: Patch[] = [];
  /** How many instances lie around what is being painted. */
  private depth = 0;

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
        return this.cell(polygon, head, place, mayPush);
      case 'filler':
        if (!mayPush || this.isTooFine(polygon)) return this.term(polygon, head.base, place);
        for (const piece of ontoBox(polygon, head, place)) this.head(piece.polygon, head, piece.value, false);
    }
  }

  private cell(polygon: Polygon, cell: Cell, place: readonly Linear[], mayPush: boolean): void {
    const { origin } = cell;
    if (origin.kind === 'instance') return this.instance(polygon, origin, place);
    if (origin.kind !== 'level') return this.inked(polygon, this.inks.get(cell.name), place);
    if (!mayPush || this.isTooFine(polygon)) return this.inked(polygon, LEVEL_INK, place);
    for (const piece of ontoBoundary(polygon, place)) this.head(piece.polygon, cell, piece.value, false);
  }

  /** The family draws lines over its arguments: along its own dimensions or, as a function has none, aslant. */
  private instance(polygon: Polygon, { family, args }: Instance, place: readonly Linear[]): void {
    const ink = this.inks.get(family.name);
    if (!ink || this.isTooFine(polygon)) return this.inked(polygon, ink, []);
    const own = place.slice(place.length - family.arity).filter(varies);
    const lines = own.length ? { ...LINES, stripes: ink.pattern.stripes, width: OWN_LINE_WIDTH } : LINES;
    const across = own.length ? own.slice(0, 2) : [slant(this.depth)];
    this.depth++;
    for (const piece of together(polygon, across, (part, coordinate) => bands(part, coordinate, lines))) {
      const line = piece.value.find(({ isStripe }) => isStripe);
      const strength = line && own.length ? 0.5 + 0.5 * line.middle : 1;
      if (line) this.patches.push({ polygon: piece.polygon, colour: tint(ink.colour, strength) });
      else this.arguments(piece.polygon, args, place);
    }
    this.depth--;
  }

  /** Several arguments take turns, in slanting strips that cross the lines of their function. */
  private arguments(polygon: Polygon, args: readonly Head[], place: readonly Linear[]): void {
    let next = 0;
    const places = args.map(({ arity }) => place.slice(next, (next += arity)));
    if (args.length === 1) return this.head(polygon, at(args, 0), at(places, 0));
    for (const strip of bands(polygon, COUNTER_SLANT, { ...LINES, stripes: 2 * args.length, width: 0.5 })) {
      const turn = Math.round(4 * args.length * strip.value.middle) % args.length;
      this.head(strip.polygon, at(args, turn), at(places, turn));
    }
  }

  private inked(polygon: Polygon, ink: Ink | undefined, place: readonly Linear[]): void {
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

/** A dot is too small for more. */
const MAX_RINGS = 2;

/** A term with no variables, as a dot. That of f(x) has the colour of x, in a ring of the colour of f. */
export function paintDot(inks: Inks, point: Term): { colour: string; rings: string[] } {
  const rings: string[] = [];
  let core = point;
  for (let outer = asApplication(reduce(core)); outer; outer = asApplication(reduce(core))) {
    rings.push(inks.get(outer.family.name)?.colour ?? HOLE_COLOUR);
    core = at(outer.values, 0);
  }
  return { colour: at(paint(inks, core, []), 0).colour, rings: rings.slice(0, MAX_RINGS) };
}
