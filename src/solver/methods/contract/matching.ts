import { footOf } from '../../../kernel/certificates/refutation.js';
import { equations, fixedBy, fixing, opposite, type Clause } from '../../../kernel/interval/clause.js';
import { literal, ONE, ZERO } from '../../../kernel/interval/dim.js';
import { arityOfAtom, asAtom, type Atom } from '../../../kernel/terms/atom.js';
import { facets, onFace } from '../../../kernel/terms/face.js';
import { facesOfBox, fill, filledTo, openBox, targetOf } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, headsWithin, restrict, substitute, type Cell, type Term } from '../../../kernel/terms/term.js';
import { at, cached, range } from '../../../util/collections.js';
import { sortedBy } from '../../../util/sequences.js';
import type { BoundaryProblem } from '../../core/boundary-problem.js';
import type { Meter } from '../../core/meter.js';
import { Complex, facetsOf } from '../../topology/complex.js';
import { isSymmetry } from '../../topology/symmetry.js';
import { pairOf, type Pair } from './collapse.js';

export interface CellMatching {
  /** Each is filed under the keys of both its atoms. */
  readonly pairs: ReadonlyMap<string, Pair>;
  /** Each cell with the face that it was matched with. */
  readonly collapses: readonly { readonly cell: Atom; readonly face: Atom }[];
  /** Edges that join the points of each component without a loop. */
  readonly tree: readonly Atom[];
  /** The other edges that were not matched. */
  readonly loops: readonly Atom[];
}

export function spanningForest(edges: readonly Atom[]): Atom[] {
  const parents = new Map<string, string>();
  const rootOf = (point: string): string => {
    let root = point;
    for (let parent; (parent = parents.get(root));) root = parent;
    if (root !== point) parents.set(point, root);
    return root;
  };
  return edges.filter((edge) => {
    const [start = '', end = ''] = [ZERO, ONE].map((place) => rootOf(footOf(substitute(edge, [place])).key));
    return start !== end && parents.set(end, start);
  });
}

/**
 * The pairs that push a cube in through an atom on one of its facets. If the facet is the lid of a box that holds the
 * atom, that box is glued on. This gives a cube of one more dimension, which can be pushed in through the first cube, and
 * which has another facet on which the atom lies less deep.
 */
function pairsThrough(complex: Complex, cube: Atom, facet: Clause, face: Atom): Pair[] | undefined {
  const arity = arityOfAtom(cube);
  const { atom, args: own } = asAtom(onFace(cube, facet, arity));
  if (!isSymmetry(own, arity - 1)) return undefined;
  if (atom.key === face.key) return [pairOf(cube, facet)];
  const { head, args } = reduce(restrict(cube, facet));
  if (isLeaf(head) || head.line || targetOf(args).variables) return undefined;
  const holders = facesOfBox(openBox(head, args, arity)).filter(({ term }) =>
    complex.atomsIn(term).some(({ key }) => key === face.key),
  );
  const [place, another] = holders.flatMap(({ where }) => equations(where));
  if (!place || another) return undefined;

  const [along, end] = place;
  const [lid, inside] = [opposite(head.from), apply(head, filledTo(args, literal(arity)))];
  const undone = (side: Term, base: Term) =>
    fill({ from: lid, bound: arity, sides: [{ where: facet, term: side }], base }, literal(arity));
  const sideways = (start: Clause) => {
    const sides = [
      { where: fixing(arity, lid), term: cube },
      { where: facet, term: inside },
    ];
    const base = undone(restrict(inside, start), restrict(cube, start));
    return fill({ from: opposite(end), bound: along, sides, base }, literal(along));
  };
  const glued = along === arity ? undone(inside, cube) : sideways(fixing(along, opposite(end)));
  const next = restrict(glued, fixing(along, end));
  const inner = pairsThrough(complex, asAtom(next).atom, facetOfAtom(next, facet), face);
  return inner && [pairOf(asAtom(glued).atom, facetOfAtom(glued, fixing(arity, lid))), ...inner];
}

/** A facet of a term whose arguments are plain variables, in the variables of the term's atom. */
const facetOfAtom = (term: Term, facet: Clause): Clause =>
  fixing(
    asAtom(term).args.findIndex(({ variables }) => variables === fixedBy(facet)),
    facet.ones ? 1 : 0,
  );

/**
 * Matches cells with faces from the points upwards: a cell takes the one atom in its boundary that has no cone yet. Unlike
 * a collapse, this is not stopped by a sphere that lies over the face. Every atom in a pair has a cone.
 */
export function match(complex: Complex, meter: Meter): CellMatching {
  const tree = spanningForest(complex.ofArity(1));
  const coned = new Set([...complex.ofArity(0), ...tree].map(({ key }) => key));
  const [pairs, collapses, loops] = [
    new Map<string, Pair>(),
    new Array<{ cell: Atom; face: Atom }>(),
    new Array<Atom>(),
  ];
  const boundaries = new Map<string, (readonly Atom[])[]>();
  const boundaryOf = (atom: Atom) =>
    cached(boundaries, atom.key, () => facetsOf(atom).map((facet) => complex.atomsIn(facet)));
  const isLeft = ({ key }: Atom) => !coned.has(key);

  const pairOff = (cell: Atom, mayGlue: boolean): boolean => {
    meter.tick();
    const [face, another] = boundaryOf(cell).flat().filter(isLeft);
    if (!face || another || boundaryOf(face).flat().some(isLeft)) return false;
    const index = boundaryOf(cell).findIndex((atoms) => atoms.includes(face));
    const found = pairsThrough(complex, cell, at(facets(arityOfAtom(cell)), index), face);
    if (!found || (found.length > 1 && !mayGlue)) return false;
    for (const pair of found) pairs.set(pair.cell.key, pair).set(pair.face.key, pair);
    coned.add(cell.key).add(face.key);
    collapses.push({ cell, face });
    return true;
  };
  const pairAll = (cells: readonly Atom[]): void => {
    const progress = (mayGlue: boolean) => cells.filter((cell) => isLeft(cell) && pairOff(cell, mayGlue)).length;
    while (progress(false) || progress(true));
  };

  const squares = complex.ofArity(2);
  const canGo = (edge: Atom, square: Atom) => {
    const holders = facets(2).filter((_, index) => at(boundaryOf(square), index).some(({ key }) => key === edge.key));
    return holders.length === 1 && pairsThrough(complex, square, at(holders, 0), edge);
  };
  const removable = new Set(
    squares
      .flatMap((square) =>
        boundaryOf(square).flatMap((edges) => edges.filter((edge) => isLeft(edge) && canGo(edge, square))),
      )
      .map(({ key }) => key),
  );
  const keep = (edge: Atom) => coned.add(edge.key) && loops.push(edge);
  // An edge that no square can take has to stay as a loop. Another stays only when there is no other way to go on.
  for (const edge of complex.ofArity(1)) if (isLeft(edge) && !removable.has(edge.key)) keep(edge);
  pairAll(squares);
  for (const edge of complex.ofArity(1)) if (isLeft(edge) && keep(edge)) pairAll(squares);
  const top = complex.atoms.reduce((most, atom) => Math.max(most, arityOfAtom(atom)), 0);
  for (const arity of range(top + 1).slice(3)) pairAll(complex.ofArity(arity));
  return { pairs, collapses, tree, loops };
}

/** The cells that the goal rests on come first, so that where two cells could take a face, one of these gets it. */
export function complexFor(cells: readonly Cell[], { constraints }: BoundaryProblem, meter: Meter): Complex {
  const needed = headsWithin(constraints.map(({ term }) => term));
  return new Complex(
    sortedBy(cells, (cell) => Number(!needed.has(cell))),
    meter,
  );
}
