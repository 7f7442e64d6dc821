import { clauseKey, equations, fixing, implies, lowestMember, type Endpoint } from '../../kernel/clause.js';
import { at, cached, Memo } from '../../kernel/collections.js';
import { literal, reverse, substituteDim, type Contortion, type Dim } from '../../kernel/dim.js';
import { freeOn } from '../../kernel/face.js';
import type { Head, Term } from '../../kernel/term.js';
import type { Search } from '../method.js';
import { justCorner, type Corners, type Poset } from '../poset.js';
import type { Demand } from '../puzzle.js';
import { instancesEqualTo } from './instances.js';
import { intersect, narrow, wholeRegion, type Condition, type Region } from './region.js';
import { routesOf, type Route, type Shape } from './routes.js';

/** Finds the contortions of a shape into one poset that meet given demands, with no unfolding. */
export class Matcher {
  private readonly options = new Memo<Region[]>();
  private readonly insides = new Map<Shape, Region>();
  private readonly instances = new Memo<Contortion[]>();

  constructor(
    private readonly search: Search,
    readonly poset: Poset,
    private readonly arity: number,
  ) {}

  /** Regions that between them hold just the contortions that meet all the demands. They may overlap. With `isProper`, those that lie on a facet of the shape are left out. */
  *regions(shape: Shape, demands: readonly Demand[], isProper = false): Generator<Region, void, void> {
    const choices = [];
    for (const demand of demands) {
      const options = this.optionsFor(shape, demand);
      if (options.length === 0) return;
      choices.push(options);
    }
    const whole = wholeRegion(this.poset, shape.arity);
    const region = isProper ? cached(this.insides, shape, () => this.inside(shape, whole)) : whole;
    yield* this.branch(region, choices);
  }

  /**
   * The contortions that do not lie on one of the shape's facets. A table is constantly 1 just when it is 1 at the least
   * corner, and constantly 0 just when it is 0 at the greatest, so this too is only a matter of bounds.
   */
  private inside({ faces }: Shape, whole: Region): Region {
    const isDeclared = (coordinate: number, end: Endpoint) =>
      faces.some(({ where }) => implies(fixing(coordinate, end), where));
    return {
      ...whole,
      lower: whole.lower.map((lower, coordinate) =>
        isDeclared(coordinate, 0) ? justCorner(this.poset.size - 1) : lower,
      ),
      upper: whole.upper.map((upper, coordinate) => (isDeclared(coordinate, 1) ? upper & ~justCorner(0) : upper)),
    };
  }

  /** Takes the demand with the fewest routes left, and tries each. */
  private *branch(region: Region, choices: readonly (readonly Region[])[]): Generator<Region, void, void> {
    const left: Region[][] = [];
    for (const options of choices) {
      this.search.meter.tick();
      if (options.some((option) => contains(option, region))) continue;
      const possible = options.flatMap((option) => intersect(this.poset, region, option) ?? []);
      if (possible.length === 0) return;
      left.push(possible);
    }
    const [narrowest, ...others] = left.sort((a, b) => a.length - b.length);
    if (!narrowest) return yield region;
    for (const option of narrowest) yield* this.branch(option, others);
  }

  /** One region for each route by which the shape can reduce to the demanded term on that face. */
  private optionsFor(shape: Shape, demand: Demand): readonly Region[] {
    return cached(this.options, `${shape.id} ${clauseKey(demand.where)} ${demand.term.key}`, () =>
      routesOf(shape).flatMap((route) =>
        this.argumentsGiving(route.term.head, demand.term).flatMap((args) => {
          return this.alongRoute(shape, route, demand, args) ?? [];
        }),
      ),
    );
  }

  private argumentsGiving(head: Head, target: Term): Contortion[] {
    if (head === target.head) return [target.args];
    if (head.kind !== 'filler' || target.head.kind !== 'filler') return [];
    return cached(this.instances, `${head.id} ${target.key}`, () => instancesEqualTo(this.search, head, target));
  }

  private alongRoute(shape: Shape, route: Route, demand: Demand, args: Contortion): Region | undefined {
    const { poset } = this;
    this.search.meter.tick();
    const face = poset.face(demand.where);
    const outward = freeOn(demand.where, this.arity).map((variable) => literal(variable));
    const { lower, upper } = wholeRegion(poset, shape.arity);
    const [least, most] = [[...lower], [...upper]];
    const conditions: Condition[] = [];
    const hold = (coordinate: number, table: Corners): void => {
      least[coordinate] = at(least, coordinate) | poset.above(face & table);
      most[coordinate] = at(most, coordinate) & ~poset.below(face & ~table);
    };
    for (const [coordinate, end] of equations(route.where)) hold(coordinate, end ? poset.all : 0n);
    for (const [index, arg] of args.entries()) {
      const [left, right] = [at(route.term.args, index), substituteDim(arg, outward)];
      // Reversing both sides, where that rids the left of reversal, keeps corners from being tied to their duals.
      const [formula, value] = isReversed(left) && !isPlain(left) ? [reverse(left), reverse(right)] : [left, right];
      if (!poset.expresses(value) || !(poset.isDoubled || isPlain(formula))) return undefined;
      const [table, coordinate] = [poset.table(value), lowestMember(formula.variables)];
      if (formula.variables && formula.key === literal(coordinate).key) hold(coordinate, table);
      else conditions.push({ formula, ones: face & table, zeros: face & ~table });
    }
    return narrow(poset, { lower: least, upper: most, conditions });
  }
}

const isPlain = (dim: Dim): boolean => dim.clauses.every((clause) => !clause.zeros);
const isReversed = (dim: Dim): boolean => dim.clauses.every((clause) => !clause.ones);

const contains = (outer: Region, inner: Region): boolean =>
  outer.conditions.length === 0 &&
  outer.lower.every((lower, index) => (lower & at(inner.lower, index)) === lower) &&
  outer.upper.every((upper, index) => (upper | at(inner.upper, index)) === upper);
