import { equations, fixing, type Clause } from '../../kernel/clause.js';
import { at, cached, Memo } from '../../kernel/collections.js';
import { joinOf, type Contortion, type Dim } from '../../kernel/dim.js';
import { allows, type Theory } from '../../kernel/theory.js';
import type { Meter } from '../meter.js';
import { lowestCorner, type Corners, type Poset } from '../poset.js';
import { first, product } from '../sequences.js';
import { shortDims } from '../short-dims.js';
import { pin, settle, type Region } from './region.js';

/** Reads contortions of one theory off regions, preferring short ones. */
export class Members {
  private readonly short: readonly { dim: Dim; table: Corners }[];
  private readonly between = new Memo<Dim[]>(10_000);

  constructor(
    private readonly poset: Poset,
    arity: number,
    private readonly theory: Theory,
    private readonly meter: Meter,
  ) {
    const dims = shortDims(arity, theory).filter((dim) => poset.expresses(dim));
    this.short = dims.map((dim) => ({ dim, table: poset.table(dim) }));
  }

  /** The members made of short terms or, failing that, one other. Nothing only if the theory has no member. */
  *of(region: Region): Generator<Contortion, void, void> {
    let isEmpty = true;
    for (const contortion of this.choose(region, [])) {
      isEmpty = false;
      yield contortion;
    }
    // Every cartesian term is short, and without conditions `choose` misses nothing.
    if (!isEmpty || this.theory === 'cartesian' || region.conditions.length === 0) return;
    for (const settled of settle(this.poset, region, this.meter)) {
      const contortion = first(this.choose(settled, []));
      if (contortion) return yield contortion;
    }
  }

  private *choose(region: Region, chosen: Contortion): Generator<Contortion, void, void> {
    this.meter.tick();
    if (region.conditions.length === 0) {
      const later = region.lower.slice(chosen.length).map((_, offset) => this.dimsFor(region, chosen.length + offset));
      if (later.some((dims) => dims.length === 0)) return;
      for (const rest of product(later)) yield [...chosen, ...rest];
      return;
    }
    for (const dim of this.dimsFor(region, chosen.length)) {
      const pinned = pin(this.poset, region, chosen.length, this.poset.table(dim));
      if (pinned) yield* this.choose(pinned, [...chosen, dim]);
    }
  }

  private dimsFor(region: Region, coordinate: number): readonly Dim[] {
    const [lower, upper] = [at(region.lower, coordinate), at(region.upper, coordinate)];
    return cached(this.between, `${lower.toString(32)} ${upper.toString(32)}`, () => {
      const fitting = this.short.filter(({ table }) => (table & lower) === lower && (table | upper) === upper);
      if (fitting.length) return fitting.map(({ dim }) => dim);
      return [this.cover(lower, upper)].filter((dim) => allows(this.theory, dim));
    });
  }

  /** Covers the lower bound with clauses that are as short as the upper bound lets them be. */
  private cover(lower: Corners, upper: Corners): Dim {
    const fits = (clause: Clause) => (this.poset.where(clause) | upper) === upper;
    const clauses: Clause[] = [];
    for (let left = lower; left;) {
      this.meter.tick();
      let clause = this.poset.clauseAt(lowestCorner(left));
      const literals = equations(clause).map(([variable, end]) => fixing(variable, end));
      for (const { ones, zeros } of literals) {
        const shorter = { ones: clause.ones & ~ones, zeros: clause.zeros & ~zeros };
        if (fits(shorter)) clause = shorter;
      }
      // Dropping literals in order can miss a lone variable, and the disjunctive theory has nothing else.
      clause = literals.find(fits) ?? clause;
      clauses.push(clause);
      left &= ~this.poset.where(clause);
    }
    return joinOf(clauses);
  }
}
