import { equations, lowestMember, only, type Clause } from '../kernel/interval/clause.js';
import { literal, ONE, type Dim } from '../kernel/interval/dim.js';
import { at, range } from '../util/collections.js';
import { edgesOf, type Vec2 } from './geometry.js';

// Read ∧ as min, ∨ as max and ~ as 1 − x, and a dimension term is piecewise linear. So a square can be cut into convex
// pieces on each of which the term is linear, and painted with exact polygons at any size.

/** The function a·u + b·v + c on the unit square. */
export type Linear = readonly [a: number, b: number, c: number];

/**
 * Where the points of a polygon lie in a cube. Each coordinate is to be divided by `one`, which is positive. With that
 * one denominator, a projection from a point still keeps every cut straight.
 */
export interface CubePlace {
  readonly coordinates: readonly Linear[];
  readonly one: Linear;
}

export type Polygon = readonly Vec2[];

export type Pieces<T> = readonly { readonly polygon: Polygon; readonly value: T }[];

/** Differences below this are rounding errors. Any value far above those and far below a pixel would do. */
const TINY = 1e-9;

export const flat = (value: number): Linear => [0, 0, value];
export const add = (f: Linear, g: Linear, factor = 1): Linear => [
  f[0] + factor * g[0],
  f[1] + factor * g[1],
  f[2] + factor * g[2],
];
export const scale = (f: Linear, factor: number): Linear => add(flat(0), f, factor);
export const valueAt = (f: Linear, point: Vec2): number => f[0] * point[0] + f[1] * point[1] + f[2];

const isSame = (f: Linear, g: Linear): boolean =>
  Math.abs(f[0] - g[0]) + Math.abs(f[1] - g[1]) + Math.abs(f[2] - g[2]) < TINY;

/** Whether f divided by `one` is not a constant. */
export const varies = ([a, b, c]: Linear, [d, e, f]: Linear): boolean =>
  Math.abs(a * e - b * d) + Math.abs(a * f - c * d) + Math.abs(b * f - c * e) > TINY;

/** The smallest face of the cube that holds the whole place. */
export function faceAround({ coordinates, one }: CubePlace): Clause {
  const face = { ones: 0, zeros: 0 };
  coordinates.forEach((coordinate, variable) => {
    if (isSame(coordinate, one)) face.ones |= only(variable);
    else if (isSame(coordinate, flat(0))) face.zeros |= only(variable);
  });
  return face;
}

/** 1 if f is nowhere negative on the polygon, else -1 if it is nowhere positive, else 0. */
function signOn(polygon: Polygon, f: Linear): number {
  let isNegative = false;
  let isPositive = false;
  for (let corner = 0; corner < polygon.length; corner++) {
    const value = valueAt(f, at(polygon, corner));
    isNegative ||= value <= -TINY;
    isPositive ||= value >= TINY;
  }
  if (!isNegative) return 1;
  return isPositive ? 0 : -1;
}

/** The parts of a polygon where f is negative and where it is not. A part with no area is missing. */
export function cut(polygon: Polygon, f: Linear): [Polygon | undefined, Polygon | undefined] {
  const sign = signOn(polygon, f);
  if (sign) return sign > 0 ? [undefined, polygon] : [polygon, undefined];
  const [below, above]: [Vec2[], Vec2[]] = [[], []];
  for (const [from, to] of edgesOf(polygon)) {
    const [here, there] = [valueAt(f, from), valueAt(f, to)];
    if (here < TINY) below.push(from);
    if (here > -TINY) above.push(from);
    if (Math.min(here, there) < -TINY && Math.max(here, there) > TINY) {
      const share = here / (here - there);
      const crossing: Vec2 = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      below.push(crossing);
      above.push(crossing);
    }
  }
  return [below, above];
}

export function refine<T, U>(pieces: Pieces<T>, next: (polygon: Polygon, value: T) => Pieces<U>): Pieces<U> {
  // Most pieces are never cut, and `flatMap` is slow.
  const sole = pieces.length === 1 ? pieces[0] : undefined;
  return sole ? next(sole.polygon, sole.value) : pieces.flatMap(({ polygon, value }) => next(polygon, value));
}

function choose(polygon: Polygon, test: Linear, ifNegative: Linear, otherwise: Linear): Pieces<Linear> {
  const sign = signOn(polygon, test);
  if (sign) return [{ polygon, value: sign > 0 ? otherwise : ifNegative }];
  const [below, above] = cut(polygon, test);
  return [
    ...(below ? [{ polygon: below, value: ifNegative }] : []),
    ...(above ? [{ polygon: above, value: otherwise }] : []),
  ];
}

export const least = (polygon: Polygon, f: Linear, g: Linear): Pieces<Linear> => choose(polygon, add(f, g, -1), f, g);
export const greatest = (polygon: Polygon, f: Linear, g: Linear): Pieces<Linear> =>
  choose(polygon, add(f, g, -1), g, f);

export const clamp = (polygon: Polygon, f: Linear, low: Linear, high: Linear): Pieces<Linear> =>
  refine(greatest(polygon, f, low), (part, value) => least(part, value, high));

/** Evaluates all the items, on pieces fine enough for every one of them. */
export function together<T, U>(
  polygon: Polygon,
  items: readonly T[],
  evaluate: (polygon: Polygon, item: T, index: number) => Pieces<U>,
) {
  return items.reduce<Pieces<U[]>>(
    (pieces, item, index) =>
      refine(pieces, (part, values) =>
        evaluate(part, item, index).map((piece) => ({ polygon: piece.polygon, value: [...values, piece.value] })),
      ),
    [{ polygon, value: [] }],
  );
}

/** Nothing for a term with a connection in it, which may be linear only piece by piece. */
function linearOf(dim: Dim, { coordinates, one }: CubePlace): Linear | undefined {
  if (!dim.variables) return dim === ONE ? one : flat(0);
  const variable = lowestMember(dim.variables);
  if (dim.key === literal(variable).key) return at(coordinates, variable);
  return dim.key === literal(variable, 0).key ? add(one, at(coordinates, variable), -1) : undefined;
}

export function evaluateDim(polygon: Polygon, dim: Dim, { coordinates, one }: CubePlace): Pieces<Linear> {
  let joined: Pieces<Linear> = [{ polygon, value: flat(0) }];
  for (const clause of dim.clauses) {
    const literals = equations(clause).map(([v, end]) => (end ? at(coordinates, v) : add(one, at(coordinates, v), -1)));
    joined = refine(joined, (part, soFar) => {
      let met: Pieces<Linear> = [{ polygon: part, value: one }];
      for (const each of literals) met = refine(met, (smaller, value) => least(smaller, value, each));
      return refine(met, (smaller, value) => greatest(smaller, value, soFar));
    });
  }
  return joined;
}

/** Where a contortion takes the place. */
export function contorted(polygon: Polygon, args: readonly Dim[], place: CubePlace): Pieces<CubePlace> {
  const { one } = place;
  const plain = args.map((arg) => linearOf(arg, place));
  if (plain.every((coordinate) => !!coordinate)) return [{ polygon, value: { coordinates: plain, one } }];
  const pieces = together(polygon, args, (part, arg) => evaluateDim(part, arg, place));
  return pieces.map((piece) => ({ polygon: piece.polygon, value: { coordinates: piece.value, one } }));
}

export const UNIT_SQUARE: Polygon = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Where variables are held, by number. One that is missing is held at ½. */
export type Levels = Readonly<Partial<Record<number, number>>>;

/** The unit square in a cube: u and v run along two variables, and the others are held. */
export function placeOfSquare(arity: number, [across, up]: readonly number[], levels: Levels): CubePlace {
  const coordinates = range(arity).map((variable): Linear => {
    return variable === across ? [1, 0, 0] : variable === up ? [0, 1, 0] : flat(levels[variable] ?? 0.5);
  });
  return { coordinates, one: flat(1) };
}
