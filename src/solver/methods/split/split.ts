import { both, EVERYWHERE, firstVariables, fixedBy } from '../../../kernel/interval/clause.js';
import { apply, type Term } from '../../../kernel/terms/term.js';
import type { Method, Search } from '../../core/method.js';
import { Poset } from '../../core/poset.js';
import { facesOfPuzzle, type Puzzle } from '../../core/boundary-problem.js';
import { sortedBy } from '../../../util/sequences.js';
import { Matcher } from './matcher.js';
import { Members } from './members.js';
import { routesOf, type Shape } from './routes.js';

/** Doubling more variables than this makes truth tables too large to be quick. */
export const MAX_DOUBLED_ARITY = 7;

/** The posets to look in, smaller first: with only the reversals that the goal has, then with all. */
function posetsFor({ theory }: Search, puzzle: Puzzle): Poset[] {
  if (theory !== 'demorgan') return [Poset.cube(puzzle.arity)];
  const clauses = facesOfPuzzle(puzzle).flatMap(({ term }) => term.args.flatMap((arg) => arg.clauses));
  const used = clauses.reduce(both, EVERYWHERE);
  const sparing = Poset.of({ ...used, ones: used.ones | (firstVariables(puzzle.arity) & ~fixedBy(used)) });
  return sparing.isDoubled || puzzle.arity > MAX_DOUBLED_ARITY ? [sparing] : [sparing, Poset.cube(puzzle.arity, true)];
}

const mayReach = (shape: Shape, { head }: Term): boolean =>
  head.kind === 'filler' || routesOf(shape).some((route) => route.term.head === head);

/** Decides whether some contortion of a cell solves the goal. */
export const split: Method = {
  name: 'split',
  solve(search, puzzle) {
    const reaching = search.cells.filter((cell) => puzzle.demands.every(({ term }) => mayReach(cell, term)));
    for (const poset of reaching.length ? posetsFor(search, puzzle) : []) {
      const matcher = new Matcher(search, poset, puzzle.arity);
      const members = new Members(poset, puzzle.arity, search.theory, search.meter);
      for (const cell of sortedBy(reaching, ({ arity }) => arity)) {
        let term: Term | undefined;
        matcher.someRegion(cell, puzzle.demands, false, (region) =>
          members.some(region, (args) => !!(term = apply(cell, args))),
        );
        search.trace?.({ kind: 'split', cell, term });
        if (term) return term;
      }
    }
    return undefined;
  },
};
