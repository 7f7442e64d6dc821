import { equations, fixing, type Clause } from '../../../kernel/interval/clause.js';
import { joinOf, type Contortion, type Dim } from '../../../kernel/interval/dim.js';
import { allows, type Theory } from '../../../kernel/interval/theory.js';
import { Memo } from '../../../util/collections.js';
import { someProduct } from '../../../util/sequences.js';
import type { Meter } from '../../core/meter.js';
import { lowestCorner, type Corners, type Poset } from '../../core/poset.js';
import { shortDims } from '../../core/short-dims.js';
import { pin, placed, settle, tableAt, type Region } from './region.js';

type Visit = (args: Contortion) => boolean;

/** Reads contortions of one theory off regions, preferring short ones. */
export class Members {
  private readonly short: readonly { dim: Dim; table: Corners }[];
  private readonly between = new Memo<Dim[], bigint | string>(10_000);

  constructor(
    private readonly poset: Poset,
    arity: number,
    private readonly theory: Theory,
    private readonly meter: Meter,
  ) {
    const dims = shortDims(arity, theory).filter((dim) => poset.expresses(dim));
    this.short = dims.map((dim) => ({ dim, table: poset.table(dim) }));
  }

  /**
   * Visits the members made of short terms or, failing that, one other, until a visit returns true.
   * It visits nothing only if the theory has no member.
   */
  some(region: Region, visit: Visit): boolean {
    if (region.conditions.length === 0) return this.choose(region, [], visit);
    let isEmpty = true;
    if (this.choose(region, [], (args) => ((isEmpty = false), visit(args)))) return true;
    // Every cartesian term is short.
    if (!isEmpty || this.theory === 'cartesian') return false;
    for (const settled of settle(this.poset, region, this.meter)) {
      let found: Contortion | undefined;
      this.choose(settled, [], (args) => !!(found = args));
      if (found) return visit(found);
    }
    return false;
  }

  private choose(region: Region, chosen: Contortion, visit: Visit): boolean {
    this.meter.tick();
    if (this.poset.isLarge) this.meter.checkClock();
    if (region.conditions.length) {
      return this.dimsFor(region, chosen.length).some((dim) => {
        if (this.poset.isLarge) this.meter.checkClock();
        const pinned = pin(this.poset, region, chosen.length, this.poset.table(dim));
        return !!pinned && this.choose(pinned, [...chosen, dim], visit);
      });
    }
    const lists = chosen.map((dim): readonly Dim[] => [dim]);
    while (lists.length < region.coordinates) lists.push(this.dimsFor(region, lists.length));
    return lists.every((dims) => dims.length) && someProduct(lists, visit);
  }

  private dimsFor(region: Region, coordinate: number): readonly Dim[] {
    const lower = tableAt(this.poset, region.lower, coordinate);
    const upper = tableAt(this.poset, region.upper, coordinate);
    const bounds = lower | placed(this.poset, 1, upper);
    // V8 hashes only the lowest 64 bits of a bigint.
    const key = this.poset.size <= 32 ? bounds : bounds.toString(32);
    let dims = this.between.get(key);
    if (!dims) this.between.set(key, (dims = this.dimsBetween(lower, upper)));
    return dims;
  }

  private dimsBetween(lower: Corners, upper: Corners): Dim[] {
    const fitting = this.short.filter(({ table }) => (table & lower) === lower && (table | upper) === upper);
    if (fitting.length) return fitting.map(({ dim }) => dim);
    return [this.cover(lower, upper)].filter((dim) => allows(this.theory, dim));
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
