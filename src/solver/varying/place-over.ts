import { fromFace } from '../../cubical/faces.js';
import { illTyped, liesOver } from '../../kernel/check/typing.js';
import { both, fixedBy, fixing, satisfiable } from '../../kernel/interval/clause.js';
import { ONE } from '../../kernel/interval/dim.js';
import { facets, onFace } from '../../kernel/terms/face.js';
import { asLid, facesOfBox, type OpenBox } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { restrict, type Face, type Term } from '../../kernel/terms/term.js';
import { statedType, typeUnder, UNIVERSE } from '../../kernel/terms/universe.js';
import { at } from '../../util/collections.js';
import { arityOf } from '../core/boundary-problem.js';
import { fillAlong, type DependentSolver } from './dependent-problem.js';

/** The types under a face. Where it is a box whose own type is still to be found, the types under its edges. */
function typesUnder({ where, term }: Face, arity: number): Face[] {
  const reduced = reduce(term);
  const type = illTyped(reduced) ? undefined : typeUnder(reduced);
  if (type) return [{ where, term: type }];
  return facets(arity)
    .filter((facet) => !(fixedBy(facet) & fixedBy(where)))
    .map((facet) => both(where, facet))
    .filter(satisfiable)
    .flatMap((edge) => typesUnder({ where: edge, term: restrict(reduced, edge) }, arity));
}

/** The box that a term is the lid of. A well-typed term is the lid of a box with constant sides. */
function boxUnder(term: Term, arity: number): OpenBox | undefined {
  const { head, args } = term;
  if (illTyped(term)) return isLeaf(head) ? undefined : asLid(head, args, arity);
  const sides = facets(arity).map((where) => ({ where, term: restrict(term, where) }));
  return { from: 0, bound: arity, sides, base: term };
}

/**
 * Turns a term that was found with no regard for types into one that lies over the given type. For each box it asks for a
 * cube of types that joins those of the sides to that of the lid, and fills along that cube.
 */
export function placedOver(given: Term, type: Term, arity: number, solve: DependentSolver): Term | undefined {
  const term = reduce(given);
  if (!illTyped(term) && liesOver(term, type)) return term;
  const box = boxUnder(term, arity);
  if (!box) return undefined;
  const parts = facesOfBox(box);
  const faces = [{ where: fixing(arity, 1), term: type }, ...parts.flatMap((part) => typesUnder(part, arity + 1))];
  const line = solve({ type: statedType({ type: UNIVERSE }), arity: arity + 1, faces });
  if (!line) return undefined;
  const placed: Face[] = [];
  for (const { where, term: part } of parts) {
    const [own, over] = [onFace(part, where, arity + 1), onFace(line, where, arity + 1)];
    const result = placedOver(own, over, arityOf(where, arity + 1), solve);
    if (!result) return undefined;
    placed.push({ where, term: fromFace(result, where, arity + 1) });
  }
  return fillAlong(line, { ...box, sides: placed.slice(0, -1), base: at(placed, placed.length - 1).term }, ONE);
}
