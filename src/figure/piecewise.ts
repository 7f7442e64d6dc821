import { equations, lowestMember } from '../kernel/interval/clause.js';
import { literal, ONE, type Dim } from '../kernel/interval/dim.js';
import { at } from '../util/collections.js';
import { edgesOf, type Vec2 } from './geometry.js';

// Read ∧ as min, ∨ as max and ~ as 1 − x, and a dimension term is piecewise linear. So a square can be cut into convex
// pieces on each of which the term is linear, and painted with exact polygons at any size.

/** The function a·u + b·v + c on the unit square. */
export type Linear = readonly [a: number, b: number, c: number];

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
export const flipped = (f: Linear): Linear => add(flat(1), f, -1);
const valueAt = (f: Linear, point: Vec2): number => f[0] * point[0] + f[1] * point[1] + f[2];
export const varies = (f: Linear): boolean => Math.abs(f[0]) + Math.abs(f[1]) > TINY;
export const isConstantly = (f: Linear, value: number): boolean => !varies(f) && Math.abs(f[2] - value) < TINY;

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
const greatest = (polygon: Polygon, f: Linear, g: Linear): Pieces<Linear> => choose(polygon, add(f, g, -1), g, f);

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
export function linearOf(dim: Dim, variables: readonly Linear[]): Linear | undefined {
  if (!dim.variables) return flat(dim === ONE ? 1 : 0);
  const variable = lowestMember(dim.variables);
  if (dim.key === literal(variable).key) return at(variables, variable);
  return dim.key === literal(variable, 0).key ? flipped(at(variables, variable)) : undefined;
}

export function evaluateDim(polygon: Polygon, dim: Dim, variables: readonly Linear[]): Pieces<Linear> {
  let joined: Pieces<Linear> = [{ polygon, value: flat(0) }];
  for (const clause of dim.clauses) {
    const literals = equations(clause).map(([v, end]) => (end ? at(variables, v) : flipped(at(variables, v))));
    joined = refine(joined, (part, soFar) => {
      let met: Pieces<Linear> = [{ polygon: part, value: flat(1) }];
      for (const each of literals) met = refine(met, (smaller, value) => least(smaller, value, each));
      return refine(met, (smaller, value) => greatest(smaller, value, soFar));
    });
  }
  return joined;
}
