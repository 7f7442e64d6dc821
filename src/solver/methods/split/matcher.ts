import { freeOn } from '../../../cubical/faces.js';
import { fixing, implies, lowestMember, only, type Clause, type Endpoint } from '../../../kernel/interval/clause.js';
import { literal, ONE, reverse, substituteDim, ZERO, type Contortion, type Dim } from '../../../kernel/interval/dim.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import type { Head, Term } from '../../../kernel/terms/term.js';
import { at, cached, inOrder, Memo, PairMemo } from '../../../util/collections.js';
import type { FaceConstraint } from '../../core/boundary-problem.js';
import type { Search } from '../../core/method.js';
import { justCorner, type Corners, type Poset } from '../../core/poset.js';
import { instancesEqualTo } from './instances.js';
import { contains, intersect, narrow, placed, wholeRegion, type RegionCondition, type Region } from './region.js';
import { routesOf, type Route, type Contortible } from './routes.js';

/** All the contortions of a shape, and those that lie on none of its facets. */
interface Known {
  readonly whole: Region;
  readonly inside: Region;
}

/** The corners of a face at which a dimension term is 1 and 0, and those at which monotonicity then makes it so. */
interface Value {
  readonly isExpressed: boolean;
  readonly ones: Corners;
  readonly zeros: Corners;
  readonly above: Corners;
  readonly below: Corners;
}

/** Finds the contortions of a shape into one poset that meet given demands, with no unfolding. */
export class Matcher {
  private readonly known = new Map<Contortible, Known>();
  private readonly options = new PairMemo<Contortible, string, Region[]>();
  private readonly values = new PairMemo<Clause, string, Value>(5000);
  private readonly instances = new Memo<Contortion[]>();

  constructor(
    private readonly search: Search,
    readonly poset: Poset,
    private readonly arity: number,
  ) {}

  /**
   * Visits regions that between them hold just the contortions that meet all the constraints, until a visit returns true.
   * They may overlap. With `isProper`, contortions that lie on a facet of the shape are left out.
   */
  someRegion(
    shape: Contortible,
    constraints: readonly FaceConstraint[],
    isProper: boolean,
    visit: (region: Region) => boolean,
  ): boolean {
    const known = this.known.get(shape) ?? this.meet(shape);
    const choices = [];
    for (const constraint of constraints) {
      const options =
        this.options.get(shape, constraint.key) ??
        this.options.set(shape, constraint.key, this.optionsFor(shape, known.whole, constraint));
      if (options.length === 0) return false;
      choices.push(options);
    }
    return this.branch(isProper ? known.inside : known.whole, choices, visit);
  }

  private tick(): void {
    this.search.meter.tick();
    if (this.poset.isLarge) this.search.meter.checkClock();
  }

  private meet(shape: Contortible): Known {
    const whole = wholeRegion(this.poset, shape.arity);
    const known = { whole, inside: this.inside(shape, whole) };
    this.known.set(shape, known);
    return known;
  }

  /**
   * The contortions that do not lie on one of the shape's facets. A table is constantly 1 just when it is 1 at the least
   * corner, and constantly 0 just when it is 0 at the greatest, so this too is only a matter of bounds.
   */
  private inside({ faces }: Contortible, whole: Region): Region {
    const { poset } = this;
    let { lower, upper } = whole;
    for (let coordinate = 0; coordinate < whole.coordinates; coordinate++) {
      const isDeclared = (end: Endpoint) => faces.some(({ where }) => implies(fixing(coordinate, end), where));
      if (isDeclared(0)) lower |= placed(poset, coordinate, justCorner(poset.size - 1));
      if (isDeclared(1)) upper &= ~placed(poset, coordinate, justCorner(0));
    }
    return { ...whole, lower, upper };
  }

  /** Takes the constraint with the fewest routes left, and tries each. */
  private branch(region: Region, choices: readonly (readonly Region[])[], visit: (region: Region) => boolean): boolean {
    const left: (readonly Region[])[] = [];
    for (const options of choices) {
      this.tick();
      const possible = this.within(region, options);
      if (possible?.length === 0) return false;
      if (possible) left.push(possible);
    }
    const others = inOrder(left, byLength);
    const narrowest = others.shift();
    return narrowest ? narrowest.some((option) => this.branch(option, others, visit)) : visit(region);
  }

  /** The options that are still possible in the region. Nothing if all of it meets their demand. */
  private within(region: Region, options: readonly Region[]): Region[] | undefined {
    const possible = [];
    for (let index = 0; index < options.length; index++) {
      const option = at(options, index);
      if (contains(option, region)) return undefined;
      const common = intersect(this.poset, region, option);
      if (common) possible.push(common);
    }
    return possible;
  }

  /** One region for each route by which the shape can reduce to the demanded term on that face. */
  private optionsFor(shape: Contortible, whole: Region, constraint: FaceConstraint): Region[] {
    const options = [];
    for (const route of routesOf(shape, this.search.meter)) {
      for (const args of this.argumentsGiving(route.term.head, constraint.term)) {
        const region = this.alongRoute(whole, route, constraint, args);
        if (region) options.push(region);
      }
    }
    return options;
  }

  private argumentsGiving(head: Head, target: Term): Contortion[] {
    if (head === target.head) return [target.args];
    if (isLeaf(head) || isLeaf(target.head)) return [];
    return cached(this.instances, `${head.id} ${target.key}`, () => instancesEqualTo(this.search, head, target));
  }

  private alongRoute(whole: Region, route: Route, { where }: FaceConstraint, args: Contortion): Region | undefined {
    const { poset } = this;
    this.tick();
    let { lower, upper } = whole;
    const conditions: RegionCondition[] = [];
    for (let coordinate = 0; coordinate < whole.coordinates; coordinate++) {
      if (route.where.ones & only(coordinate)) lower |= placed(poset, coordinate, this.valueOn(where, ONE).above);
      if (route.where.zeros & only(coordinate)) upper &= ~placed(poset, coordinate, this.valueOn(where, ZERO).below);
    }
    for (let index = 0; index < args.length; index++) {
      const left = at(route.term.args, index);
      // Reversing both sides, where that rids the left of reversal, keeps corners from being tied to their duals.
      const turned = isReversed(left) && !isPlain(left);
      const formula = turned ? reverse(left) : left;
      const right = turned ? reverse(at(args, index)) : at(args, index);
      const { isExpressed, ones, zeros, above, below } = this.valueOn(where, right);
      if (!isExpressed || !(poset.isDoubled || isPlain(formula))) return undefined;
      const coordinate = lowestMember(formula.variables);
      if (formula.variables && formula.key === literal(coordinate).key) {
        lower |= placed(poset, coordinate, above);
        upper &= ~placed(poset, coordinate, below);
      } else conditions.push({ formula, ones, zeros });
    }
    return narrow(poset, { coordinates: whole.coordinates, lower, upper, conditions });
  }

  /** `dim` is in the face's own variables. */
  private valueOn(where: Clause, dim: Dim): Value {
    return this.values.get(where, dim.key) ?? this.values.set(where, dim.key, this.tabulate(where, dim));
  }

  private tabulate(where: Clause, dim: Dim): Value {
    const { poset } = this;
    const value = substituteDim(
      dim,
      freeOn(where, this.arity).map((variable) => literal(variable)),
    );
    const isExpressed = poset.expresses(value);
    const ones = isExpressed ? poset.face(where) & poset.table(value) : 0n;
    const zeros = poset.face(where) & ~ones;
    return { isExpressed, ones, zeros, above: poset.above(ones), below: poset.below(zeros) };
  }
}

const isPlain = (dim: Dim): boolean => dim.clauses.every((clause) => !clause.zeros);
const isReversed = (dim: Dim): boolean => dim.clauses.every((clause) => !clause.ones);

const byLength = (a: readonly Region[], b: readonly Region[]): number => a.length - b.length;
