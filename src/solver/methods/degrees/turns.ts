import { equations, fixing, opposite, type Clause, type Endpoint } from '../../../kernel/interval/clause.js';
import { constant, identity, isAt, literal, meet, type Dim } from '../../../kernel/interval/dim.js';
import { allows, type Theory } from '../../../kernel/interval/theory.js';
import { asAtom, type Atom } from '../../../kernel/terms/atom.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill, type OpenBox } from '../../../kernel/terms/filler.js';
import { substitute, type Face, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';

// A *sphere* is an n-cube whose whole boundary is the base point. A *flat* cube has n + 1 dimensions and a sphere on each
// facet. It is described by the facets that are not the base point. Think of it as a junction: a sphere comes in at one
// facet and leaves by another. The facets of a box are such junctions, and neighbours share the sphere on their ridge.

export const equationOf = (facet: Clause): [number, Endpoint] => at(equations(facet), 0);

export const isSameFacet = (a: Clause, b: Clause): boolean => a.ones === b.ones && a.zeros === b.zeros;

export const across = ({ ones, zeros }: Clause): Clause => ({ ones: zeros, zeros: ones });

export const isOpposite = (a: Clause, b: Clause): boolean => isSameFacet(across(a), b);

/** The flat cubes in which one sphere goes straight through, or turns a corner. */
export class Turns {
  constructor(
    readonly point: Term,
    /** The dimension of the spheres. */
    readonly arity: number,
    private readonly theory: Theory,
  ) {}

  /** Turning from an end 0 to an end 1 takes a reversal. */
  canTurn(from: Clause, to: Clause): boolean {
    return this.theory === 'demorgan' || isOpposite(from, to) || !from.ones === !to.ones;
  }

  /** What comes out at the facet `to`. Where the theory cannot turn that way, it is a copy of the same degree. */
  carried({ where, term }: Face, to: Clause): Term {
    if (isOpposite(where, to)) return term;
    const [[from, start], [variable, end]] = [equationOf(where), equationOf(to)];
    const renamed = (dim: Dim) => substitute(term, identity(this.arity + 2).with(variable, dim));
    return this.canTurn(where, to) ? renamed(literal(from, start === end ? 1 : 0)) : mirrored(renamed(literal(from)));
  }

  /** The cube with the face on one facet, and what that is carried to on the facet `to`. */
  turn({ where, term }: Face, to: Clause): Term {
    if (isOpposite(where, to)) return term;
    const [[from, start], [variable, end]] = [equationOf(where), equationOf(to)];
    const corner = isAt(meet(literal(from, start), literal(variable, end)), end);
    if (allows(this.theory, corner)) return substitute(term, identity(this.arity + 2).with(variable, corner));
    const { atom, args } = asAtom(term);
    const place = args.findIndex((arg) => arg === literal(variable));
    return substitute(this.connection(atom, place, end), [...args, literal(from)]);
  }

  /** A box over the first `count` variables, with the base point wherever no side is given. */
  box(count: number, from: Endpoint, bound: number, given: readonly Face[], base: Term): OpenBox {
    const sides = facets(count)
      .filter((where) => equationOf(where)[0] !== bound)
      .map((where) => given.find((side) => isSameFacet(side.where, where)) ?? { where, term: this.point });
    return { from, bound, sides, base };
  }

  /** Two fillers that stand in for ∧ (at the end 1) or ∨ (at 0) between one variable of a sphere and a new last one. */
  private connection(sphere: Atom, place: number, end: Endpoint): Term {
    const { arity, point } = this;
    const [other, bound, far] = [arity, arity + 1, opposite(end)];
    const along = identity(arity).with(place, literal(other));
    const sides = [{ where: fixing(place, end), term: substitute(sphere, along) }];
    const half = fill(this.box(arity, end, other, sides, sphere), literal(other));
    const halfAt = (level: Dim) => substitute(half, [...identity(arity).with(place, literal(bound)), level]);
    const walls = [
      { where: fixing(place, far), term: halfAt(constant(far)) },
      { where: fixing(other, far), term: halfAt(constant(far)) },
      { where: fixing(place, end), term: halfAt(literal(other)) },
      { where: fixing(other, end), term: halfAt(literal(place)) },
    ];
    return fill(this.box(arity + 1, far, bound, walls, point), constant(end));
  }
}

/** The same sphere with two of its dimensions swapped, which is its inverse in every theory. */
export function mirrored(sphere: Term): Term {
  const { atom, args } = asAtom(sphere);
  return substitute(atom, args.with(0, at(args, 1)).with(1, at(args, 0)));
}
