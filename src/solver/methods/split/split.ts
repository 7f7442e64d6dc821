import { both, EVERYWHERE, firstVariables, fixedBy } from '../../../kernel/interval/clause.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { apply, type Term } from '../../../kernel/terms/term.js';
import { sortedBy } from '../../../util/sequences.js';
import { facesOfProblem, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import { Poset } from '../../core/poset.js';
import { withoutIdleDimensions, type Narrowed } from './idle-dimensions.js';
import { Matcher } from './matcher.js';
import { Members } from './members.js';
import { routesOf, type Contortible } from './routes.js';

/**
 * Each further variable that is doubled makes truth tables four times as large; here they have 16,384 bits. Past this,
 * a goal gets only the reversals that its faces suggest. A guess that passes the benchmarks.
 */
export const MAX_DOUBLED_ARITY = 7;

/** The posets to look in, smaller first: with only the reversals that the goal has, then with all. */
function posetsFor({ theory }: Search, problem: BoundaryProblem): Poset[] {
  if (theory !== 'demorgan') return [Poset.cube(problem.arity)];
  const clauses = facesOfProblem(problem).flatMap(({ term }) => term.args.flatMap((arg) => arg.clauses));
  const used = clauses.reduce(both, EVERYWHERE);
  const sparing = Poset.of({ ...used, ones: used.ones | (firstVariables(problem.arity) & ~fixedBy(used)) });
  return sparing.isDoubled || problem.arity > MAX_DOUBLED_ARITY
    ? [sparing]
    : [sparing, Poset.cube(problem.arity, true)];
}

const mayReach = (shape: Contortible, { head }: Term, { meter }: Search): boolean =>
  !isLeaf(head) || routesOf(shape, meter).some((route) => route.term.head === head);

function contortionOf(
  search: Search,
  { problem, widen }: Pick<Narrowed, 'problem' | 'widen'>,
  accepts: (term: Term) => boolean,
): Term | undefined {
  const reaching = search.cells.filter((cell) => problem.constraints.every(({ term }) => mayReach(cell, term, search)));
  for (const poset of reaching.length ? posetsFor(search, problem) : []) {
    const matcher = new Matcher(search, poset, problem.arity);
    const members = new Members(poset, problem.arity, search.theory, search.meter);
    for (const cell of sortedBy(reaching, ({ arity }) => arity)) {
      let term: Term | undefined;
      const visit = (candidate: Term) => accepts(candidate) && !!(term = candidate);
      matcher.someRegion(cell, problem.constraints, false, (region) =>
        members.some(region, (args) => visit(widen(apply(cell, args)))),
      );
      search.trace?.({ kind: 'split', cell, term });
      if (term) return term;
    }
  }
  return undefined;
}

/** Visits the contortions of cells that solve the problem, simplest first, until one is accepted. Gives that one. */
export function someContortion(
  search: Search,
  problem: BoundaryProblem,
  accepts?: (term: Term) => boolean,
): Term | undefined {
  const test = accepts ?? (() => true);
  const narrow = problem.arity > MAX_DOUBLED_ARITY ? withoutIdleDimensions(search, problem) : undefined;
  const term = narrow && contortionOf(search, narrow, test);
  // A caller who is choosy may want a dimension that the faces do not use.
  if (term || (narrow?.isEquivalent && !accepts)) return term;
  return contortionOf(search, { problem, widen: (whole) => whole }, test);
}

/** Decides whether some contortion of a cell solves the goal. */
export const split: Method = { name: 'split', solve: (search, problem) => someContortion(search, problem) };
