import { liesOver, illTyped } from '../kernel/check/typing.js';
import { fixing } from '../kernel/interval/clause.js';
import { ZERO } from '../kernel/interval/dim.js';
import type { Problem } from '../kernel/terms/problem.js';
import { reduce } from '../kernel/terms/reduce.js';
import { generic, restrict, type Term } from '../kernel/terms/term.js';
import { transport } from '../kernel/terms/transport.js';
import { pointOf, statedType, UNIVERSE } from '../kernel/terms/universe.js';
import { facesOfProblem } from '../solver/core/boundary-problem.js';
import { instancesFor } from '../solver/varying/dependent-instances.js';
import { Stock } from '../solver/varying/stock.js';
import { TotalSpace } from '../solver/varying/total-space.js';
import { at } from '../util/collections.js';
import { compositesFor } from './composites.js';
import { siteWithin, type FaceSite } from './face-site.js';
import { withInstances } from './site-instances.js';
import { whatFits } from './what-fits.js';

// Round guesses. Larger numbers make a longer list, while the user waits for it.
const MAX_TERMS = 24;
const MAX_TYPES = 40;
const MAX_STEPS = 300_000;

const distinct = (terms: readonly Term[]): Term[] =>
  terms.filter((term, place) => terms.findIndex((other) => reduce(other).key === reduce(term).key) === place);

/** Whether a term may stand at a site, as far as its type goes. */
export const hasTypeOf = ({ over }: FaceSite, term: Term): boolean =>
  !over || (!illTyped(term) && liesOver(term, over));

/** What fits where types vary, besides the contortions of named cells: instances, fillers of transports, and for a point, transports. */
export function fitsOverType({ over: type, names, boundary, inScope, nearby, search }: FaceSite): Term[] {
  if (!type) return [];
  const problem = { type, arity: names.length, faces: facesOfProblem(boundary) };
  const found = search.meter.within(MAX_STEPS, () => {
    const atHand = [type, ...nearby, ...inScope.map(generic)];
    const stock = new Stock(search, new TotalSpace(search.meter), [
      ...atHand,
      ...instancesFor(search, problem, atHand, 2),
    ]);
    const transports = (problem.arity ? [] : stock.linesEndingIn(problem)).flatMap((line) =>
      stock
        .contortions({ type: restrict(line, fixing(0, 0)), arity: 0, faces: [] }, MAX_TERMS)
        .map((point) => transport({ bound: 0, line, extent: ZERO, point })),
    );
    return [...stock.contortions(problem, MAX_TERMS), ...transports.slice(0, MAX_TERMS)];
  });
  return distinct(found ?? []);
}

/** The cubes of types that an item could lie over, simplest first. They are made of what is declared above it. */
export function typesFor(problem: Problem, index: number): Term[] {
  const declared = (problem.types ?? []).map(pointOf);
  const open = siteWithin(problem, index, at(problem.items, index).dims, [], statedType({ type: UNIVERSE }));
  const site = withInstances({ ...open, type: UNIVERSE, inScope: [...declared, ...open.inScope] });
  const plain = [...whatFits(site.search, site.named, site.boundary), ...compositesFor(site)];
  return distinct([...declared.map(generic), ...plain.filter((term) => hasTypeOf(site, term))]).slice(0, MAX_TYPES);
}
