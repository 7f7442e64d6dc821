import { boundaryOn, fromFace } from '../../../cubical/faces.js';
import { signOfFacet } from '../../../kernel/certificates/degree.js';
import { both, clauseKey, compareClauses, fixedBy, fixing, implies } from '../../../kernel/interval/clause.js';
import type { Clause } from '../../../kernel/interval/clause.js';
import { literal, ONE } from '../../../kernel/interval/dim.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill, filledTo, openBox } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, type Face, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { DeepCache } from '../../../util/deep-cache.js';
import { sortedBy, subsets } from '../../../util/sequences.js';
import type { Meter } from '../../core/meter.js';
import { Stacks } from './stacks.js';
import { across, isOpposite, isSameFacet, mirrored, type Turns } from './turns.js';
import { wire } from './wires.js';

export interface FlatCube {
  readonly term: Term;
  readonly faces: readonly Face[];
}

/** What can be taken off one face of a cube, by the side of a box that lies under that face. */
interface Layer {
  readonly face: Face;
  /** Where it lies on that side. */
  readonly sphere: Face;
  /** For the top of a stack: the stack's base, and the inside of its box. */
  readonly stack?: { readonly rest: Term; readonly inside: Term };
  readonly sign: number;
}

const ridge = (a: Clause, b: Clause, term: Term): Face => ({ where: both(a, b), term });

const isAdjacent = (a: Clause, b: Clause): boolean => fixedBy(a) !== fixedBy(b);

/** Fills flat cubes whose faces are stacks. Each cube is the lid of a box, which is given by the spheres on its ridges. */
export class FlatCubes {
  readonly stacks: Stacks;
  private readonly known = new DeepCache<Term>();
  /** The dimension of a cube, and so the direction in which its box is filled. */
  private readonly arity: number;
  private readonly base: Clause;
  private readonly lid: Clause;

  constructor(
    readonly turns: Turns,
    private readonly meter: Meter,
  ) {
    this.stacks = new Stacks(turns);
    this.arity = turns.arity + 1;
    [this.base, this.lid] = [fixing(this.arity, 0), fixing(this.arity, 1)];
  }

  /** The degrees of the faces must cancel. */
  filled(given: readonly Face[]): Term {
    const faces = given.toSorted((a, b) => compareClauses(a.where, b.where));
    const [first, second, third] = faces;
    if (!first || !second) return this.turns.point;
    return this.known.get(faces.map(({ where, term }) => `${clauseKey(where)}:${term.key}`).join(' '), () => {
      this.meter.tick(this.arity ** 2);
      if (!third && this.stacks.of(first.term).atom.key === this.stacks.of(second.term).atom.key)
        return wire(this.turns, first, second, this.meter);
      return this.insideOfStack(faces) ?? this.cancelled(faces);
    });
  }

  /** The degrees of the faces must add up to those of the faces of the given cubes. */
  filledUsing(faces: readonly Face[], [used, ...others]: readonly FlatCube[]): Term {
    if (!used) return this.filled(faces);
    // Every other side passes what it has too much of to the hub, where it has the sign that it has in the lid.
    const sides = facets(this.arity);
    const [hub, far] = signOfFacet(at(sides, 0)) === signOfFacet(this.lid) ? [1, 0] : [0, 1];
    const ridges = [...this.ridgesOn(this.lid, faces), ...this.ridgesOn(this.base, used.faces)];
    for (const side of [at(sides, far), ...sides.slice(2)]) {
      const to = at(sides, side === sides[far] ? 2 : hub);
      const [exit] = boundaryOn([{ where: to, term: this.turns.point }], side, this.arity + 1);
      const passed = exit ? this.stacks.balancing(this.facesOn(side, ridges), exit.where) : [];
      ridges.push(...passed.map(({ term }) => ridge(side, to, fromFace(term, side, this.arity + 1))));
    }
    const where = at(sides, hub);
    const rest = fromFace(this.filledUsing(this.facesOn(where, ridges), others), where, this.arity + 1);
    return this.lidOf(ridges, [{ where, term: rest }], used.term);
  }

  private insideOfStack(faces: readonly Face[]): Term | undefined {
    const { where, term } = at(faces, faces.length - 1);
    if (this.stacks.asStack(faces.slice(0, -1), where)?.key !== term.key) return undefined;
    return apply(term.head, filledTo(term.args, literal(this.arity - 1)));
  }

  /** Takes a layer off each of two faces, and joins the two layers by a wire through the sides of a box. */
  private cancelled(faces: readonly Face[]): Term {
    const atomOf = ({ sphere }: Layer) => this.stacks.of(sphere.term).atom.key;
    const costOf = ({ stack }: Layer) => (stack ? 2 : 0);
    const pairs = [
      ...subsets(
        faces.flatMap((face) => this.layersOf(face)),
        2,
      ),
    ].flatMap(([a, b]) => (a && b && atomOf(a) === atomOf(b) && a.sign !== b.sign ? [[a, b] as const] : []));
    const [a, b] = at(
      sortedBy(pairs, ([c, d]) => costOf(c) + costOf(d) + Number(isOpposite(c.face.where, d.face.where))),
      0,
    );
    const [start, end] = [a.face.where, b.face.where];
    // The top of a stack is moved, so it has to keep its sign. A whole face is cancelled.
    const entering = a.stack ? { where: across(a.sphere.where), term: a.sphere.term } : a.sphere;
    const path = this.wireThrough(entering, start, end, faces);
    const left = faces.flatMap((face) => {
      const taken = [a, b].find((layer) => layer.face === face);
      return taken ? (taken.stack ? { where: face.where, term: taken.stack.rest } : []) : face;
    });
    const ridges = [...this.ridgesOn(this.lid, faces), ...this.ridgesOn(this.base, left), ...path];
    const opened = [a, b].flatMap(({ face: { where }, sphere, stack }) => {
      if (!stack) return [];
      const own = (list: readonly Face[]) => this.facesOn(where, list);
      const [before, after] = [own([ridge(where, sphere.where, sphere.term)]), own(path)];
      const inside = at(boundaryOn([{ where, term: stack.inside }], where, this.arity + 1), 0).term;
      const kept = own(ridges.filter((each) => !path.includes(each)));
      const term = this.moved({ term: inside, faces: kept }, at(before, 0), at(after, 0));
      return { where, term: fromFace(term, where, this.arity + 1) };
    });
    return this.lidOf(ridges, opened, this.filled(left));
  }

  /** The whole of a face, and the top of it if it has more than one layer. */
  private layersOf(face: Face): Layer[] {
    const { stacks } = this;
    const whole = { face, sphere: { where: this.lid, term: face.term }, sign: stacks.signOf(face) };
    const { head, args } = reduce(face.term);
    if (isLeaf(head) || stacks.of(face.term).isGenerator) return [whole];
    const { sides, base } = openBox(head, args, this.arity);
    const sphere = at(
      sides.filter(({ term }) => term.variables),
      0,
    );
    const sign = Math.sign(stacks.totalOf([face]).get(stacks.of(sphere.term).atom.key) ?? 0);
    const inside = apply(head, filledTo(args, literal(this.arity)));
    return [whole, { face, sphere, sign, stack: { rest: base, inside } }];
  }

  /** A cube with one more face than it lists, and with that face changed for another copy of the same sphere. */
  private moved(cube: FlatCube, before: Face, after: Face): Term {
    const isThere = isSameFacet(before.where, after.where);
    if (isThere && before.term.key === after.term.key) return cube.term;
    const entering = { where: this.base, term: before.term };
    const path = isThere ? [] : this.wireThrough(entering, before.where, after.where, cube.faces);
    const [below, above] = [
      this.ridgesOn(this.base, [...cube.faces, before]),
      this.ridgesOn(this.lid, [...cube.faces, after]),
    ];
    return this.lidOf([...below, ...above, ...path], [], cube.term);
  }

  /** The ridges of a wire that enters one side of a box and goes to another. It crosses a taken side only if it must. */
  private wireThrough(entering: Face, start: Clause, end: Clause, taken: readonly Face[]): Face[] {
    const next = (to: Clause) =>
      isSameFacet(entering.where, to) ? mirrored(entering.term) : this.turns.carried(entering, to);
    if (isAdjacent(start, end)) return [ridge(start, end, next(end))];
    const between = facets(this.arity).filter((side) => isAdjacent(side, start));
    const costOf = (side: Clause) =>
      2 * Number(taken.some(({ where }) => isSameFacet(where, side))) + Number(!isOpposite(side, entering.where));
    const via = at(sortedBy(between, costOf), 0);
    return [ridge(start, via, next(via)), ridge(via, end, next(via))];
  }

  private ridgesOn(side: Clause, faces: readonly Face[]): Face[] {
    return faces.map(({ where, term }) => ridge(side, where, term));
  }

  /** The faces of one side of a box, in that side's own variables. */
  private facesOn(side: Clause, ridges: readonly Face[]): Face[] {
    const own = ridges.filter(({ where }) => implies(where, side));
    return boundaryOn(own, side, this.arity + 1);
  }

  /** Each side that is not given is filled from its ridges. */
  private lidOf(ridges: readonly Face[], given: readonly Face[], base: Term): Term {
    const sides = facets(this.arity).map(
      (where) =>
        given.find((side) => isSameFacet(side.where, where)) ?? {
          where,
          term: fromFace(this.filled(this.facesOn(where, ridges)), where, this.arity + 1),
        },
    );
    return fill({ from: 0, bound: this.arity, sides, base }, ONE);
  }
}
