import { at, cached } from '../../util/collections.js';
import { both, fixing, freshVariable, satisfiable } from '../interval/clause.js';
import { facesOfBox, openBox } from '../terms/filler.js';
import { asApplication, parametersOf, typeOfParameter, type Application } from '../terms/instance.js';
import { generic, restrict, substitute, type Cell, type Face, type Head, type Term } from '../terms/term.js';
import { asTransport, type Transport } from '../terms/transport.js';
import { pointOf, typeUnder, UNIVERSE } from '../terms/universe.js';
import { equal } from './equal.js';

/** A hole lies over any type. */
export function liesOver(term: Term, type: Term): boolean {
  const own = typeUnder(term);
  return !own || equal(own, type);
}

/** The first ill-typed part of a term, or else the term itself if it does not lie over the type. */
export const notOver = (term: Term, type: Term): Term | undefined =>
  illTyped(term) ?? (liesOver(term, type) ? undefined : term);

export const notAType = (type: Term): Term | undefined => notOver(type, generic(pointOf(UNIVERSE)));

export function faceNotOver(faces: readonly Face[], type: Term): Term | undefined {
  for (const { where, term } of faces) {
    const fault = notOver(term, restrict(type, where));
    if (fault) return fault;
  }
  return undefined;
}

/** Whether the line stands still wherever the extent is 1. */
export const isConstantOnExtent = ({ line, extent, bound }: Transport): boolean =>
  extent.clauses
    .filter(satisfiable)
    .every((where) => equal(restrict(line, where), restrict(line, both(where, fixing(bound, 0)))));

function inApplication(application: Application): Term | undefined {
  return parametersOf(application.family)
    .map((_, place) => notOver(at(application.values, place), typeOfParameter(application, place)))
    .find(Boolean);
}

function inCell(head: Cell, term: Term): Term | undefined {
  const [application, moved] = [asApplication(term), asTransport(term, freshVariable(term.variables))];
  if (application) return illTyped(generic(application.family)) ?? inApplication(application);
  if (moved) {
    const fault = notAType(moved.line) ?? notOver(moved.point, restrict(moved.line, fixing(moved.bound, 0)));
    return fault ?? (isConstantOnExtent(moved) ? undefined : term);
  }
  const type = typeUnder(generic(head));
  return (head.over && notAType(head.over)) ?? (type && faceNotOver(head.faces, type));
}

function inside(term: Term): Term | undefined {
  const { head, args, variables } = term;
  switch (head.kind) {
    case 'hole':
      return undefined;
    case 'definition':
      return illTyped(substitute(head.body, args));
    case 'cell':
      return inCell(head, term);
    case 'filler': {
      const box = openBox(head, args, freshVariable(variables));
      const type = box.line ?? typeUnder(box.base);
      return (box.line && notAType(box.line)) ?? (type && faceNotOver(facesOfBox(box), type));
    }
  }
}

const typedEverywhere = new WeakMap<Head, boolean>();

/**
 * A part of the term that has the wrong type. Most heads are well typed at all arguments, and are checked once. An
 * instance of `g(a : A, b : B(a))` is so only where the dimensions of its two arguments move together.
 */
export function illTyped(term: Term): Term | undefined {
  return cached(typedEverywhere, term.head, () => !inside(generic(term.head))) ? undefined : inside(term);
}
