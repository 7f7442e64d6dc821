import { equations, type Clause } from '../../../kernel/interval/clause.js';
import { literal, substituteDim, type Contortion, type Dim } from '../../../kernel/interval/dim.js';
import { arityOfAtom, asAtom, type Atom } from '../../../kernel/terms/atom.js';
import { facets, inclusion, onFace } from '../../../kernel/terms/face.js';
import type { Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { sortedBy } from '../../../util/sequences.js';
import type { Meter } from '../../core/meter.js';
import { facetsOf, type Complex } from '../../topology/complex.js';
import { isSymmetry } from '../../topology/symmetry.js';

/** An atom that can be pushed in through one of its facets, which nothing that is left touches. */
export interface Pair {
  readonly cell: Atom;
  readonly facet: Clause;
  readonly face: Atom;
  /** The arguments at which the cell is the face. */
  readonly onto: Contortion;
}

function undoing(symmetry: Contortion): Contortion {
  const undone: Dim[] = [];
  symmetry.forEach((arg, index) => {
    for (const [variable, end] of arg.clauses.flatMap(equations)) undone[variable] = literal(index, end);
  });
  return undone;
}

/** The facet must be a copy of an atom. */
export function pairOf(cell: Atom, facet: Clause): Pair {
  const arity = arityOfAtom(cell);
  const { atom, args } = asAtom(onFace(cell, facet, arity));
  const undo = undoing(args);
  return { cell, facet, face: atom, onto: inclusion(facet, arity).map((arg) => substituteDim(arg, undo)) };
}

/**
 * Collapses the complex towards a graph, as far as it will go. When stuck it throws away an atom that `needed` does not
 * rest on. Each pair is filed under the keys of both its atoms.
 */
export function collapse(complex: Complex, needed: readonly Term[], meter: Meter): Map<string, Pair> {
  const boundaryOf = (atom: Atom) => facetsOf(atom).flatMap((facet) => complex.atomsIn(facet));
  const essential = new Map(needed.flatMap((term) => complex.atomsIn(term)).map((atom) => [atom.key, atom]));
  for (const atom of essential.values()) for (const part of boundaryOf(atom)) essential.set(part.key, part);

  const left = new Set(complex.atoms.filter((atom) => arityOfAtom(atom) > 1));
  const byKey = new Map(complex.atoms.map((atom) => [atom.key, atom]));
  const uses = new Map<string, number>();
  const usesOf = ({ key }: Atom) => uses.get(key) ?? 0;
  const count = (user: Atom, change: number) => {
    for (const part of boundaryOf(user)) uses.set(part.key, usesOf(part) + change);
  };
  const remove = (atom: Atom) => left.delete(atom) && count(atom, -1);
  for (const atom of left) count(atom, 1);

  const pairs = new Map<string, Pair>();
  const pairOff = (cell: Atom): void => {
    meter.tick();
    const arity = arityOfAtom(cell);
    const free = facetsOf(cell)
      .map(asAtom)
      .map((face, index) => ({ ...face, facet: at(facets(arity), index) }));
    const found = free.findLast(
      ({ atom, args }) => atom.head.kind === 'cell' && usesOf(atom) === 1 && isSymmetry(args, arity - 1),
    );
    if (!found) return;
    const pair = pairOf(cell, found.facet);
    for (const { key } of [cell, found.atom]) {
      pairs.set(key, pair);
      remove(byKey.get(key) ?? cell);
    }
  };

  for (;;) {
    const size = left.size;
    for (const cell of [...left].reverse()) if (left.has(cell) && usesOf(cell) === 0) pairOff(cell);
    if (left.size < size) continue;
    const spares = sortedBy(
      [...left].reverse().filter((atom) => !essential.has(atom.key) && usesOf(atom) === 0),
      (atom) => -arityOfAtom(atom),
    );
    if (spares.length === 0) return pairs;
    // Another pass is worth its time only once a face has come free.
    for (const spare of spares) {
      remove(spare);
      if (boundaryOf(spare).some((part) => arityOfAtom(part) > 0 && usesOf(part) === 1)) break;
    }
  }
}
