import { at, cached, range } from '../../util/collections.js';
import { DeepCache } from '../../util/deep-cache.js';
import { equations, implies, type Clause } from '../interval/clause.js';
import { literal, meet, ONE, restrictDim, ZERO, type Contortion } from '../interval/dim.js';
import { TooLarge } from '../interval/limits.js';
import { arityOfAtom, asAtom, type Atom } from '../terms/atom.js';
import { facets, onFace } from '../terms/face.js';
import { asComposition } from '../terms/filler.js';
import { isLeaf } from '../terms/head.js';
import { reduce } from '../terms/reduce.js';
import {
  generic,
  headsWithin,
  partsOf,
  substitute,
  type Cell,
  type Face,
  type Head,
  type Term,
} from '../terms/term.js';

/** How often something covers each atom, by the atom's key. No count is 0. */
export type Chain = ReadonlyMap<string, number>;

export function sumOfChains(parts: readonly (readonly [factor: number, chain: Chain])[]): Chain {
  const total = new Map<string, number>();
  for (const [factor, chain] of parts) {
    for (const [key, count] of chain) {
      const next = (total.get(key) ?? 0) + factor * count;
      if (![next, factor * count].every(Number.isSafeInteger)) throw new TooLarge('a degree is too large to count');
      if (next) total.set(key, next);
      else total.delete(key);
    }
  }
  return total;
}

/** The sign that a facet has in the boundary of its cube. */
export function signOfFacet(facet: Clause): number {
  const [variable, end] = at(equations(facet), 0);
  return (variable + end) % 2 ? 1 : -1;
}

/** Of arguments that only reorder and reverse their variables: 1 if they keep the orientation, and -1 if not. */
export function signOfSymmetry(args: Contortion): number {
  const literals = args.map(({ clauses }) => at(equations(at(clauses, 0)), 0));
  const flips = literals.flatMap(([variable, end], place) => [
    ...(end ? [] : [place]),
    ...range(place).filter((earlier) => at(literals, earlier)[0] > variable),
  ]);
  return flips.length % 2 ? -1 : 1;
}

/**
 * Counts how often an n-cube covers each atom of n dimensions.
 *
 * Why this is sound. Take a space K whose only homotopy group is an abelian group in dimension n, and any reading of the
 * cells in K. Every term of fewer dimensions can be given a cone in K, so that the cone of a face is that face of the cone.
 * For a filler it is the filler of the cones of its sides and base. For a contorted cell it is the same, once the cell is
 * seen as the lid of the box in `ofCell`. For a plain atom it is any cone, and one exists because K has no lower homotopy.
 * The cones of its faces close an n-cube up to a sphere, so each n-cube has a value in the group. The values of the faces
 * of a box add up to 0, and a face with no side adds nothing, because its cone is by definition the filler of that face.
 * So the value of a cube is the sum that is computed here, of the values of the atoms.
 *
 * Conversely, the cells can be read in K with any values for the n-atoms under which the boundary of each (n+1)-atom comes
 * to 0, since nothing else can stop a map into K from extending. If a goal's boundary then does not come to 0, it has no
 * filling in K, and so it has no proof.
 */
export class ChainReader {
  /** The atoms that have been counted, by key. */
  readonly atoms = new Map<string, Atom>();
  private readonly known = new DeepCache<Chain>();
  private readonly relations = new Map<Cell, Chain[]>();

  constructor(
    private readonly arity: number,
    private readonly onStep?: () => void,
  ) {}

  /** Of a term in the first n variables. Its first `swept` arguments are known to be variables that no other has. */
  ofCube(given: Term, swept = 0): Chain {
    const term = reduce(given);
    const { head, args, key, variables } = term;
    if (variables !== 2 ** this.arity - 1) return new Map();
    return this.known.get(`${key} ${swept}`, () => {
      this.onStep?.();
      if (isLeaf(head)) return this.ofCell(term, swept);
      const { sides, base } = asComposition(head, args, this.arity);
      return this.ofLid(this.ofCube(base), this.ofBoundary(sides));
    });
  }

  /** Of the faces of a cube with n + 1 dimensions. A face of less than full size covers nothing. */
  ofBoundary(faces: readonly Face[]): Chain {
    const arity = this.arity + 1;
    return sumOfChains(
      facets(arity).flatMap((facet) => {
        const face = faces.find(({ where }) => implies(facet, where));
        return face ? [[signOfFacet(facet), this.ofCube(onFace(face.term, facet, arity))] as const] : [];
      }),
    );
  }

  /** Of the boundary of each atom with n + 1 dimensions, leaving out the cells that rest on none of the counted ones. */
  relationsOf(cells: readonly Cell[], counted: readonly Head[]): Chain[] {
    const resting = new Set(counted);
    for (const head of headsWithin(cells.map(generic)))
      if (partsOf(head).some((part) => resting.has(part.head))) resting.add(head);
    return cells
      .filter((cell) => resting.has(cell))
      .flatMap((cell) => cached(this.relations, cell, () => this.relationsIn(cell)));
  }

  private relationsIn(cell: Cell): Chain[] {
    const arity = this.arity + 1;
    const atoms = new Map([[generic(cell).key, generic(cell)]]);
    const relations = [];
    for (const atom of atoms.values()) {
      this.onStep?.();
      const own = arityOfAtom(atom);
      if (own === arity) relations.push(this.ofBoundary(facets(arity).map((where) => ({ where, term: atom }))));
      if (own <= arity) continue;
      for (const facet of facets(own)) {
        const face = asAtom(onFace(atom, facet, own)).atom;
        if (face.head === cell) atoms.set(face.key, face);
      }
    }
    return relations;
  }

  /** The whole boundary of a box covers nothing, and that determines its lid. */
  private ofLid(base: Chain, sides: Chain): Chain {
    return sumOfChains([
      [1, base],
      [this.arity % 2 ? 1 : -1, sides],
    ]);
  }

  /**
   * c(r, …) is the lid of the box c(r ∧ t, …), which has a side wherever an argument is constant. That side lies in the
   * boundary of c, unless it is c(t, …), and then the next argument has its turn.
   */
  private ofCell(term: Term, swept: number): Chain {
    const { arity } = this;
    const { atom, args } = asAtom(term);
    if (swept === args.length) {
      this.atoms.set(atom.key, atom);
      return new Map([[atom.key, signOfSymmetry(args)]]);
    }
    const inside = substitute(atom, args.with(swept, meet(at(args, swept), literal(arity))));
    const sides = facets(arity).flatMap((facet) => {
      const there = args.map((arg) => restrictDim(arg, facet));
      const constants = there.filter((arg) => !arg.variables).length;
      if (!constants) return [];
      const next = constants === 1 && there[swept] === ONE ? swept + 1 : 0;
      return [[signOfFacet(facet), this.ofCube(onFace(inside, facet, arity + 1), next)] as const];
    });
    return this.ofLid(this.ofCube(substitute(atom, args.with(swept, ZERO))), sumOfChains(sides));
  }
}

/** What a chain comes to when each atom counts for its weight. A modulus of 0 leaves the total as it is. */
export function weighed(chain: Chain, weights: readonly (readonly [Atom, number])[], modulus: number): bigint {
  const total = weights.reduce((sum, [{ key }, weight]) => sum + BigInt(weight) * BigInt(chain.get(key) ?? 0), 0n);
  return modulus ? ((total % BigInt(modulus)) + BigInt(modulus)) % BigInt(modulus) : total;
}
