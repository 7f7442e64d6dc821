import { equations, fixedBy, fixing, only, opposite } from '../../../kernel/interval/clause.js';
import type { Clause, Endpoint, Variable } from '../../../kernel/interval/clause.js';
import { constant, identity, join, literal, meet, restrictDim, type Contortion } from '../../../kernel/interval/dim.js';
import { allows, type Theory } from '../../../kernel/interval/theory.js';
import { arityOfAtom, asAtom, type Atom } from '../../../kernel/terms/atom.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill, filledTo, openBox, targetOf } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, restrict, substitute, type Face, type Filler, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { DeepCache } from '../../../util/deep-cache.js';
import { unless } from '../../../util/unless.js';
import type { Meter } from '../../core/meter.js';
import type { Pair } from './collapse.js';
import { Cover, type Lift } from './cover.js';

/** A term passes through a cell that does not collapse, so it has no cone. */
export class NoCone extends Error {}

export const unlessNoCone = <T>(build: () => T): T | undefined => unless(NoCone, build);

const onFaceOf = (arity: number, where: Clause): Contortion => identity(arity).map((arg) => restrictDim(arg, where));

/**
 * The cone of a term has one more dimension, the tip: where that is 0 it is the base point, and where it is 1 the term.
 * Cones commute with taking faces, so those of a goal's faces fit together into a box.
 */
export class Cones {
  readonly cover: Cover;
  private readonly known = new DeepCache<Term>();

  constructor(
    readonly point: Term,
    protected readonly pairs: ReadonlyMap<string, Pair>,
    protected readonly meter: Meter,
    /** In a theory with connections, the cone of an edge at the base point needs no filler. */
    private readonly slidesIn: Theory = 'cartesian',
  ) {
    this.cover = new Cover(pairs);
  }

  /** `lift` says where the term's least corner lies. */
  of(term: Term, lift: Lift, tip: Variable): Term {
    const { atom, args } = asAtom(term);
    const own = this.cover.liftUnder(atom, lift, args);
    const cone = this.known.get(`${atom.key} ${own.id}`, () => this.ofAtom(atom, own));
    return substitute(cone, [...args, literal(tip)]);
  }

  /** The cone of one face of a cube, whose own least corner lies at `lift`. */
  ofFace(cube: Term, arity: number, where: Clause, lift: Lift, tip: Variable): Face {
    return { where, term: this.of(restrict(cube, where), this.cover.liftOf(cube, lift, onFaceOf(arity, where)), tip) };
  }

  /** Fills a cell's cone from one facet towards the opposite one, whose cone it thereby defines. */
  pushing(cell: Term, arity: number, lift: Lift, along: Variable, from: Endpoint): Term {
    const tip = arity;
    const others = facets(arity).filter((where) => !(fixedBy(where) & only(along)));
    const sides = [
      ...others.map((where) => this.ofFace(cell, arity, where, lift, tip)),
      { where: fixing(tip, 0), term: this.point },
      { where: fixing(tip, 1), term: cell },
    ];
    const base = this.ofFace(cell, arity, fixing(along, from), lift, tip).term;
    return fill({ from, bound: along, sides, base }, literal(along));
  }

  private ofAtom(atom: Atom, lift: Lift): Term {
    this.meter.tick();
    const arity = arityOfAtom(atom);
    const pair = this.pairs.get(atom.key);
    if (pair?.face.key === atom.key) {
      const { cell, onto } = pair;
      const whole = this.of(cell, this.cover.liftUnder(cell, lift, onto), onto.length);
      return substitute(whole, [...onto, literal(arity)]);
    }
    if (pair) {
      const [along, end] = at(equations(pair.facet), 0);
      return this.pushing(atom, arity, lift, along, opposite(end));
    }
    if (!isLeaf(atom.head)) return this.ofFiller(atom, atom.head, lift);
    if (arity === 0) return this.ofPoint(atom, lift);
    if (arity > 1) throw new NoCone();
    // An edge is pushed from the end that is nearer the base point.
    return this.ofEdge(atom, lift, lift.letter === -this.cover.reader.letterOf(atom) ? 1 : 0);
  }

  /** An edge at the base point slides into it, which spares every later cone a step through `refl ∙ p`. */
  private ofEdge(edge: Atom, lift: Lift, from: Endpoint): Term {
    const slide = from ? join(literal(0), literal(1, 0)) : meet(literal(0), literal(1));
    const isAtBase = this.ofFace(edge, 1, fixing(0, from), lift, 1).term.key === this.point.key;
    return isAtBase && allows(this.slidesIn, slide) ? substitute(edge, [slide]) : this.pushing(edge, 1, lift, 0, from);
  }

  private ofPoint(point: Atom, { parent, letter }: Lift): Term {
    if (!parent) {
      if (point.key !== this.point.key) throw new NoCone();
      return point;
    }
    const edge = this.cover.reader.edgeOf(letter);
    // If the edge ends in a filler over the point, it does not reach the point itself.
    if (reduce(substitute(edge, [constant(letter > 0 ? 1 : 0)])).key !== point.key) throw new NoCone();
    const whole = this.of(edge, letter > 0 ? parent : parent.along([letter]), 1);
    return substitute(whole, [constant(letter > 0 ? 1 : 0), literal(0)]);
  }

  private ofFiller(atom: Atom, head: Filler, lift: Lift): Term {
    const arity = arityOfAtom(atom);
    const [bound, tip] = [arity, arity + 1];
    const box = openBox(head, atom.args, bound);
    const inside = apply(head, filledTo(atom.args, literal(bound)));
    const ofInside = this.cover.liftUnder(inside, lift, [...identity(arity), targetOf(atom.args)]);
    const coneOn = (where: Clause) => this.ofFace(inside, arity + 1, where, ofInside, tip);
    const sides = [...box.sides.map(({ where }) => coneOn(where)), { where: fixing(tip, 0), term: this.point }];
    const cone = fill({ ...box, sides, base: coneOn(fixing(bound, box.from)).term }, targetOf(atom.args));
    // The bound variable is gone, so the tip moves down into its place.
    return substitute(cone, [...identity(arity + 1), literal(arity)]);
  }
}
