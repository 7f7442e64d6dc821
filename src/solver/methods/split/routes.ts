import { both, clauseKey, EVERYWHERE, implies, satisfiable, type Clause } from '../../../kernel/interval/clause.js';
import { substituteClause } from '../../../kernel/interval/dim.js';
import { declaredFaces } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { generic, restrict, type Cell, type Filler, type Term, type Head } from '../../../kernel/terms/term.js';
import { cached } from '../../../util/collections.js';
import type { Meter } from '../../core/meter.js';

/** Something that can be contorted. A filler counts: it is a cell whose faces are its sides and its base. */
export type Contortible = Cell | Filler;

/** On the face `where` of a shape, it reduces to `term`, which is in the shape's coordinates. */
export interface Route {
  readonly where: Clause;
  readonly term: Term;
}

/** A shape of many dimensions can have millions of faces. Up to this many take no time to speak of. */
const FEW_FACES = 256;

const found = new WeakMap<Contortible, Route[]>();

export function isContortible(head: Head): head is Contortible {
  switch (head.kind) {
    case 'cell':
    case 'filler':
      return true;
    case 'definition':
    case 'hole':
      return false;
  }
}

/** Every chain of declared faces that leads out of the shape, the empty one included. */
export function routesOf(shape: Contortible, meter: Meter): readonly Route[] {
  return cached(found, shape, () => {
    const routes: Route[] = [{ where: EVERYWHERE, term: generic(shape) }];
    const seen = new Set<string>();
    for (const { where, term } of routes) {
      if (seen.size > FEW_FACES) meter.checkClock();
      const faces = declaredFaces(term.head);
      for (const step of faces.flatMap((face) => substituteClause(face.where, term.args).clauses)) {
        const further = both(where, step);
        if (!satisfiable(further) || seen.has(clauseKey(further))) continue;
        seen.add(clauseKey(further));
        const end = reduce(restrict(term, further));
        if (!routes.some((route) => route.term.head === end.head && implies(further, route.where))) {
          routes.push({ where: further, term: end });
        }
      }
    }
    return routes;
  });
}
