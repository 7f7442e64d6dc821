import { equations, type Endpoint } from '../../kernel/clause.js';
import { at, range } from '../../kernel/collections.js';
import type { Dim } from '../../kernel/dim.js';
import type { Meter } from '../meter.js';
import { justCorner, lowestCorner, type Corners, type Poset } from '../poset.js';

/** Says at which corners a formula in a cell's coordinates must be 1, and at which 0. */
export interface Condition {
  readonly formula: Dim;
  readonly ones: Corners;
  readonly zeros: Corners;
}

/**
 * A set of contortions: each coordinate's truth table lies between two monotone bounds, and the conditions hold.
 * It says what a PPM says, but one operation on a table treats all corners at once.
 */
export interface Region {
  readonly lower: readonly Corners[];
  readonly upper: readonly Corners[];
  /** Those that the bounds do not yet guarantee. With none, any choice within the bounds is a member. */
  readonly conditions: readonly Condition[];
}

export const wholeRegion = (poset: Poset, coordinates: number): Region => ({
  lower: range(coordinates).map(() => 0n),
  upper: range(coordinates).map(() => poset.all),
  conditions: [],
});

type Literal = readonly [coordinate: number, end: Endpoint];

/** Bounds being tightened. A reversed coordinate is read and written at the dual corners. */
class Bounds {
  readonly lower: Corners[];
  readonly upper: Corners[];
  changed = false;

  constructor(
    private readonly poset: Poset,
    region: Region,
  ) {
    this.lower = [...region.lower];
    this.upper = [...region.upper];
  }

  get isEmpty(): boolean {
    return this.lower.some((lower, coordinate) => lower & ~at(this.upper, coordinate));
  }

  /** Applies what the condition forces, and tells whether the bounds already guarantee it. Nothing if it cannot hold. */
  propagate({ formula, ones, zeros }: Condition): boolean | undefined {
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
    const set = value === end ? at(this.lower, coordinate) : this.poset.all & ~at(this.upper, coordinate);
    return end ? set : this.poset.dual(set);
  }

  private force(literal: Literal, value: Endpoint, corners: Corners): void {
    if (!(corners & ~this.known(literal, value))) return;
    const [coordinate, end] = literal;
    const set = end ? corners : this.poset.dual(corners);
    if (value === end) this.lower[coordinate] = at(this.lower, coordinate) | this.poset.above(set);
    else this.upper[coordinate] = at(this.upper, coordinate) & ~this.poset.below(set);
    this.changed = true;
  }
}

/** Tightens the bounds as far as the conditions force. Nothing if that shows the region to be empty. */
export function narrow(poset: Poset, region: Region): Region | undefined {
  const bounds = new Bounds(poset, region);
  let { conditions } = region;
  do {
    if (bounds.isEmpty) return undefined;
    bounds.changed = false;
    const verdicts = conditions.map((condition) => bounds.propagate(condition));
    if (verdicts.includes(undefined)) return undefined;
    conditions = conditions.filter((_, index) => !verdicts[index]);
  } while (bounds.changed);
  return { lower: bounds.lower, upper: bounds.upper, conditions };
}

export function intersect(poset: Poset, a: Region, b: Region): Region | undefined {
  const [lower, upper]: [Corners[], Corners[]] = [[], []];
  for (let coordinate = 0; coordinate < a.lower.length; coordinate++) {
    const least = at(a.lower, coordinate) | at(b.lower, coordinate);
    const most = at(a.upper, coordinate) & at(b.upper, coordinate);
    if ((least & most) !== least) return undefined;
    lower.push(least);
    upper.push(most);
  }
  const conditions = [...a.conditions, ...b.conditions];
  return conditions.length ? narrow(poset, { lower, upper, conditions }) : { lower, upper, conditions };
}

/** The same bounds, with one coordinate held to a table. */
export const pin = (poset: Poset, region: Region, coordinate: number, table: Corners): Region | undefined =>
  narrow(poset, {
    ...region,
    lower: region.lower.with(coordinate, table),
    upper: region.upper.with(coordinate, table),
  });

/** Splits a region into regions with no conditions, by deciding one coordinate at one corner at a time. */
export function* settle(poset: Poset, region: Region, meter: Meter): Generator<Region> {
  const bounds = new Bounds(poset, region);
  for (const { formula, ones, zeros } of region.conditions) {
    for (const [coordinate, end] of formula.clauses.flatMap(equations)) {
      const undecided = (ones | zeros) & ~bounds.known([coordinate, end], 0) & ~bounds.known([coordinate, end], 1);
      if (!undecided) continue;
      const corner = justCorner(lowestCorner(end ? undecided : poset.dual(undecided)));
      const asZero = { upper: region.upper.with(coordinate, at(region.upper, coordinate) & ~poset.below(corner)) };
      const asOne = { lower: region.lower.with(coordinate, at(region.lower, coordinate) | poset.above(corner)) };
      for (const decision of [asZero, asOne]) {
        meter.tick();
        const half = narrow(poset, { ...region, ...decision });
        if (half) yield* settle(poset, half, meter);
      }
      return;
    }
  }
  yield region;
}
