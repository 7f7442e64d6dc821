import { facets } from '../../../kernel/terms/face.js';
import { at } from '../../../util/collections.js';
import { sortedBy } from '../../../util/sequences.js';
import { solves } from '../../core/boundary-problem.js';
import type { Domain, Candidates } from '../../core/domain.js';
import { problemOfSide, type Assignment, type Frame } from '../../core/frame.js';
import type { Search } from '../../core/method.js';
import type { Branch } from '../../core/trace.js';
import { allContortions, just, keepFitting, keepWanted, membersOf, possibleOn } from './candidates.js';

/** A domain for each side. An open side is no variable and has none. */
type Domains = readonly (Domain | undefined)[];

/** KanCSP: the ways to make every side of a box that is not open a contortion, or the term already chosen for it. */
export class KanCsp {
  constructor(
    private readonly search: Search,
    private readonly branch: Branch,
    private readonly frame: Frame,
    private readonly open: readonly number[],
  ) {}

  *solutions(given: Assignment): Generator<Assignment, void, void> {
    const { search, branch, frame, open } = this;
    const domains = frame.sides.map(({ arity }, side): Domain | undefined => {
      const term = given[side];
      if (term) return [just(term, arity)];
      return open.includes(side) ? undefined : search.cells.map((cell) => allContortions(search, cell, arity));
    });
    search.trace?.({ kind: 'csp', branch, frame, open, domains: [...domains] });
    given.forEach((term, side) => term && search.trace?.({ kind: 'natural-side', branch, frame, side, term }));
    if (this.agreeWithGoal(domains) && this.agreeOnRidges(domains, domains.keys())) yield* this.choose(domains, given);
  }

  /** The first set of constraints. False if a domain empties. */
  private agreeWithGoal(domains: (Domain | undefined)[]): boolean {
    return this.frame.sides.every(({ lid }, side) => {
      if (lid) this.restrict(domains, side, undefined, (candidates) => keepFitting(this.search, candidates, lid));
      return domains[side]?.length !== 0;
    });
  }

  /** The second set of constraints, spread from the sides that changed until nothing more does. */
  private agreeOnRidges(domains: (Domain | undefined)[], changed: Iterable<number>): boolean {
    const waiting = new Set(changed);
    for (const side of waiting) {
      waiting.delete(side);
      const domain = domains[side];
      if (!domain) continue;
      for (const { other, here, there } of at(this.frame.sides, side).ridges) {
        if (!domains[other]) continue;
        const wanted = possibleOn(this.search, domain, here);
        const shrank = this.restrict(domains, other, side, (each) => keepWanted(this.search, each, there, wanted));
        if (domains[other].length === 0) return false;
        if (shrank) waiting.add(other);
      }
    }
    return true;
  }

  private restrict(
    domains: (Domain | undefined)[],
    side: number,
    other: number | undefined,
    keep: (candidates: Candidates) => Candidates | undefined,
  ): boolean {
    const before = domains[side];
    const after = before?.flatMap((candidates) => keep(candidates) ?? []);
    if (!before || !after || before.every((candidates, index) => candidates === after[index])) return false;
    this.search.trace?.({ kind: 'restrict', branch: this.branch, frame: this.frame, side, other, before, after });
    domains[side] = after;
    return true;
  }

  private *choose(domains: Domains, chosen: Assignment): Generator<Assignment, void, void> {
    const { search, branch, frame } = this;
    const undecided = [...domains.keys()].filter((side) => domains[side] && !chosen[side]);
    const [side] = sortedBy(undecided, (each) => domains[each]?.length ?? 0);
    if (side === undefined) return yield chosen;

    const problem = problemOfSide(search.index, frame, chosen, side);
    const boundaries = new Set<string>();
    for (const term of membersOf(search, domains[side] ?? [])) {
      // A PPM may hold maps that do not fit, and of two terms with one boundary either will do.
      if (!solves(search.index, term, problem)) continue;
      const boundary = facets(problem.arity).map((where) => search.index.faceOf(term, where, problem.arity).key);
      const key = boundary.join(' ') || term.key;
      if (boundaries.has(key)) continue;
      boundaries.add(key);

      search.trace?.({ kind: 'choose', branch, frame, side, term });
      const narrowed = domains.with(side, [just(term, problem.arity)]);
      if (this.agreeOnRidges(narrowed, [side])) yield* this.choose(narrowed, chosen.with(side, term));
      search.trace?.({ kind: 'backtrack', branch, frame, side, term });
    }
  }
}
