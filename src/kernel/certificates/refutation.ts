import { implies } from '../interval/clause.js';
import type { Atom } from '../terms/atom.js';
import { facets, onFace } from '../terms/face.js';
import { isLeaf } from '../terms/head.js';
import { isTouchedByFamilies, type Context } from '../terms/problem.js';
import { reduce } from '../terms/reduce.js';
import { generic, headsWithin, substitute, ONLY_TYPE, type Cell, type Face, type Term } from '../terms/term.js';
import { ChainReader, weighed, type Chain } from './degree.js';
import { evaluate, isElement, isUnit, unitOf, type Element, type Group } from './group.js';
import { edgesOfSquare, squaresOf, WordReader } from './word.js';

/**
 * Why a goal has no solution. Each kind describes a space in which all the cells make sense, and every filler too, but
 * the goal's boundary cannot be filled.
 */
export type Refutation =
  /** Two separate points: these cells are at one and the rest at the other. */
  | { readonly kind: 'apart'; readonly island: ReadonlySet<Cell> }
  /** A group, with an element for each edge; an edge that is not listed is the unit. */
  | { readonly kind: 'word'; readonly group: Group; readonly values: readonly (readonly [Atom, Element])[] }
  /**
   * A weight for each atom of one dimension less than the goal, modulo a number unless that is 0. An atom that is not
   * listed weighs nothing. `ChainReader` describes the space.
   */
  | { readonly kind: 'degree'; readonly modulus: number; readonly weights: readonly (readonly [Atom, number])[] };

export const cellsIn = (terms: readonly Term[]): Cell[] =>
  [...headsWithin(terms, (head) => head.kind !== 'cell')].filter((head) => head.kind === 'cell');

/** The cell under all the bases. */
export function footOf(term: Term): Term {
  let foot = reduce(term);
  while (!isLeaf(foot.head)) foot = reduce(substitute(foot.head.base, foot.args));
  return foot;
}

/** The terms on the 2n faces, in their own variables. Nothing unless all are given. */
export function wholeBoundary(arity: number, faces: readonly Face[]): Term[] | undefined {
  const terms = facets(arity).flatMap((facet) => {
    const face = faces.find(({ where }) => implies(facet, where));
    return face ? onFace(face.term, facet, arity) : [];
  });
  return terms.length === 2 * arity ? terms : undefined;
}

function separates(cells: readonly Cell[], faces: readonly Face[], island: ReadonlySet<Cell>): boolean {
  const isOn = ({ term }: Face) => {
    const { head } = footOf(term);
    switch (head.kind) {
      case 'cell':
        return island.has(head);
      case 'definition':
      case 'filler':
      case 'hole':
        return false;
    }
  };
  const isWhole = (cell: Cell) => cell.faces.every((face) => isOn(face) === island.has(cell));
  return cells.every(isWhole) && faces.some(isOn) && !faces.every(isOn);
}

function winds(
  cells: readonly Cell[],
  edges: readonly Term[],
  { group, values }: Extract<Refutation, { kind: 'word' }>,
): boolean {
  const reader = new WordReader();
  const elements = new Map(values.map(([edge, element]) => [reader.letterOf(edge), element]));
  const closes = (loop: readonly Term[]) =>
    isUnit(
      group,
      evaluate(group, reader.around(loop), (letter) => elements.get(letter) ?? unitOf(group)),
    );
  const holdsIn = (cell: Cell) =>
    [...squaresOf(generic(cell), cell.arity)].every((square) => closes(edgesOfSquare(square)));
  return values.every(([, element]) => isElement(group, element)) && cells.every(holdsIn) && !closes(edges);
}

function covers(
  cells: readonly Cell[],
  arity: number,
  faces: readonly Face[],
  { modulus, weights }: Extract<Refutation, { kind: 'degree' }>,
): boolean {
  if (modulus < 0 || ![modulus, ...weights.map(([, weight]) => weight)].every(Number.isSafeInteger)) return false;
  const reader = new ChainReader(arity - 1);
  const cancels = (chain: Chain) => weighed(chain, weights, modulus) === 0n;
  const weighty = weights.map(([{ head }]) => head);
  return reader.relationsOf(cells, weighty).every(cancels) && !cancels(reader.ofBoundary(faces));
}

/** Whether the certificate shows that no term over the cells has these faces. The cells and faces must be well formed. */
export function checkRefutation(
  context: Context,
  arity: number,
  faces: readonly Face[],
  refutation: Refutation,
): boolean {
  // The space gives every other type one point, which satisfies any family into it and any level. A family into this type, or
  // a level of it, would have to be given a meaning too, and no certificate does that.
  if (isTouchedByFamilies(context)) return false;
  const cells = context.cells.filter(({ type }) => type === (context.type ?? ONLY_TYPE));
  if (!cellsIn(faces.map(({ term }) => term)).every((cell) => cells.includes(cell))) return false;
  if (refutation.kind === 'apart') return separates(cells, faces, refutation.island);
  const boundary = wholeBoundary(arity, faces);
  if (!boundary) return false;
  if (refutation.kind === 'word') return arity === 2 && winds(cells, boundary, refutation);
  return arity > 1 && covers(cells, arity, faces, refutation);
}
