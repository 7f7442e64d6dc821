import { equations, type Endpoint } from '../../../kernel/interval/clause.js';
import type { Dim } from '../../../kernel/interval/dim.js';
import type { Meter } from '../../core/meter.js';
import { justCorner, lowestCorner, type Corners, type Poset } from '../../core/poset.js';

/** Says at which corners a formula in a cell's coordinates must be 1, and at which 0. */
export interface RegionCondition {
  readonly formula: Dim;
  readonly ones: Corners;
  readonly zeros: Corners;
}

/** One truth table for each coordinate, end to end and the first one lowest, so that one operation treats them all. */
type Tables = bigint;

/** The tables that are empty but for this one. */
export const placed = (poset: Poset, coordinate: number, table: Corners): Tables =>
  table << BigInt(coordinate * poset.size);

export const tableAt = (poset: Poset, tables: Tables, coordinate: number): Corners =>
  (tables >> BigInt(coordinate * poset.size)) & poset.all;

/**
 * A set of contortions: each coordinate's truth table lies between two monotone bounds, and the conditions hold.
 * It says what a PPM says, but one operation on a table treats all corners at once.
 */
export interface Region {
  readonly coordinates: number;
  readonly lower: Tables;
  readonly upper: Tables;
  /** Those that the bounds do not yet guarantee. With none, any choice within the bounds is a member. */
  readonly conditions: readonly RegionCondition[];
}

export const wholeRegion = (poset: Poset, coordinates: number): Region => ({
  coordinates,
  lower: 0n,
  upper: placed(poset, coordinates, 1n) - 1n,
  conditions: [],
});

const isEmpty = ({ lower, upper }: Pick<Region, 'lower' | 'upper'>): boolean => (lower & upper) !== lower;

type Literal = readonly [coordinate: number, end: Endpoint];

/** Bounds being tightened. A reversed coordinate is read and written at the dual corners. */
class Bounds {
  lower: Tables;
  upper: Tables;
  changed = false;

  constructor(
    private readonly poset: Poset,
    region: Region,
  ) {
    this.lower = region.lower;
    this.upper = region.upper;
  }

  /** Applies what the condition forces, and tells whether the bounds already guarantee it. Nothing if it cannot hold. */
  propagate({ formula, ones, zeros }: RegionCondition): boolean | undefined {
    const { all } = this.poset;
    const clauses = formula.clauses.map((clause) => {
      const literals = equations(clause);
      const sure = literals.map((literal) => this.known(literal, 1));
      const possible = literals.reduce((set, literal) => set & ~this.known(literal, 0), all);
      return { literals, sure, surely: sure.reduce((a, b) => a & b, all), possible };
    });
    let [surely, once, twice] = [0n, 0n, 0n];
    for (const clause of clauses) {
      surely |= clause.surely;
      twice |= once & clause.possible;
      once |= clause.possible;
    }
    if (ones & ~once || zeros & surely) return undefined;
    for (const { literals, sure, possible } of clauses) {
      literals.forEach((literal, index) => {
        this.force(literal, 1, ones & possible & ~twice);
        const restAreOne = sure.reduce((set, each, other) => (other === index ? set : set & each), all);
        this.force(literal, 0, zeros & restAreOne);
      });
    }
    return !(ones & ~surely) && !(zeros & once);
  }

  /** The corners at which the literal is known to have this value. */
  known([coordinate, end]: Literal, value: Endpoint): Corners {
    const set = tableAt(this.poset, value === end ? this.lower : ~this.upper, coordinate);
    return end ? set : this.poset.dual(set);
  }

  private force(literal: Literal, value: Endpoint, corners: Corners): void {
    if (!(corners & ~this.known(literal, value))) return;
    const [coordinate, end] = literal;
    const set = end ? corners : this.poset.dual(corners);
    if (value === end) this.lower |= placed(this.poset, coordinate, this.poset.above(set));
    else this.upper &= ~placed(this.poset, coordinate, this.poset.below(set));
    this.changed = true;
  }
}

/** Tightens the bounds as far as the conditions force. Nothing if that shows the region to be empty. */
export function narrow(poset: Poset, region: Region): Region | undefined {
  if (region.conditions.length === 0) return isEmpty(region) ? undefined : region;
  const bounds = new Bounds(poset, region);
  let { conditions } = region;
  do {
    if (isEmpty(bounds)) return undefined;
    bounds.changed = false;
    const verdicts = conditions.map((condition) => bounds.propagate(condition));
    if (verdicts.includes(undefined)) return undefined;
    conditions = conditions.filter((_, index) => !verdicts[index]);
  } while (bounds.changed);
  return { coordinates: region.coordinates, lower: bounds.lower, upper: bounds.upper, conditions };
}

export function intersect(poset: Poset, a: Region, b: Region): Region | undefined {
  const lower = a.lower | b.lower;
  const upper = a.upper & b.upper;
  if ((lower & upper) !== lower) return undefined;
  const conditions = b.conditions.length ? a.conditions.concat(b.conditions) : a.conditions;
  const region = { coordinates: a.coordinates, lower, upper, conditions };
  return conditions.length ? narrow(poset, region) : region;
}

export const contains = (outer: Region, inner: Region): boolean =>
  outer.conditions.length === 0 &&
  (outer.lower & inner.lower) === outer.lower &&
  (outer.upper | inner.upper) === outer.upper;

/** The same bounds, with one coordinate held to a table that lies between them. */
export const pin = (poset: Poset, region: Region, coordinate: number, table: Corners): Region | undefined =>
  narrow(poset, {
    ...region,
    lower: region.lower | placed(poset, coordinate, table),
    upper: region.upper & ~placed(poset, coordinate, poset.all & ~table),
  });

/** Splits a region into regions with no conditions, by deciding one coordinate at one corner at a time. */
export function* settle(poset: Poset, region: Region, meter: Meter): Generator<Region> {
  const bounds = new Bounds(poset, region);
  for (const { formula, ones, zeros } of region.conditions) {
    for (const [coordinate, end] of formula.clauses.flatMap(equations)) {
      const undecided = (ones | zeros) & ~bounds.known([coordinate, end], 0) & ~bounds.known([coordinate, end], 1);
      if (!undecided) continue;
      const corner = justCorner(lowestCorner(end ? undecided : poset.dual(undecided)));
      const asZero = { upper: region.upper & ~placed(poset, coordinate, poset.below(corner)) };
      const asOne = { lower: region.lower | placed(poset, coordinate, poset.above(corner)) };
      for (const decision of [asZero, asOne]) {
        meter.tick();
        if (poset.isLarge) meter.checkClock();
        const half = narrow(poset, { ...region, ...decision });
        if (half) yield* settle(poset, half, meter);
      }
      return;
    }
  }
  yield region;
}
