import { countOf } from '../../../cubical/clauses.js';
import { squaresOf } from '../../../kernel/certificates/word.js';
import { fixedBy, fixing, members, opposite, satisfiable } from '../../../kernel/interval/clause.js';
import type { Clause, Endpoint, Variable } from '../../../kernel/interval/clause.js';
import { constant, identity, isAt, join, joinOf, literal, meet, ONE } from '../../../kernel/interval/dim.js';
import { restrictDim, reverse, ZERO, type Contortion, type Dim } from '../../../kernel/interval/dim.js';
import { allows, type Theory } from '../../../kernel/interval/theory.js';
import { asAtom, type Atom } from '../../../kernel/terms/atom.js';
import { facets } from '../../../kernel/terms/face.js';
import { extentAsComposition, fill, filledTo, targetOf } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, restrict, substitute, type Face, type Filler, type Term } from '../../../kernel/terms/term.js';
import { at, cached, range } from '../../../util/collections.js';
import type { Search } from '../../core/method.js';
import type { Complex } from '../../topology/complex.js';
import { isSymmetry } from '../../topology/symmetry.js';
import type { Pair } from '../contract/collapse.js';
import { Cones, NoCone } from '../contract/cones.js';
import type { Lift } from '../contract/cover.js';
import { FlatCubes } from './flat-cubes.js';
import { Turns } from './turns.js';

/** A cube seen as the lid of a box. The direction of filling is the variable after the cube's own. */
interface Opening {
  readonly inside: Term;
  readonly from: Endpoint;
  /** Where the box has sides. */
  readonly extent: Dim;
  /** For a side that is still inside the cell that is being swept: how many of its arguments are done. */
  readonly sweptOn?: (where: Clause) => number;
}

/**
 * Cones for terms of up to n dimensions, where cells of n or more dimensions need not collapse. A cone of fewer
 * dimensions ends in the base point as usual. The cone of an n-cube ends in a stack of spheres, with one for each time
 * that the cube covers a cell. The cubes are opened just as `ChainReader` opens them.
 */
export class SphereCones extends Cones {
  readonly cubes: FlatCubes;
  private readonly opened = new Map<string, Term>();
  private readonly collapsing = new Map<string, boolean>();
  private readonly theory: Theory;

  constructor(
    point: Term,
    pairs: ReadonlyMap<string, Pair>,
    private readonly complex: Complex,
    /** The dimension of the spheres. */
    private readonly arity: number,
    { theory, meter }: Search,
  ) {
    super(point, pairs, meter);
    this.theory = theory;
    this.cubes = new FlatCubes(new Turns(point, arity, theory), meter);
  }

  /** The first `swept` arguments of the term are variables that no other argument has. */
  override of(given: Term, lift: Lift, tip: Variable, swept = 0): Term {
    const term = reduce(given);
    const { atom, args } = asAtom(term);
    if (this.collapses(atom)) return super.of(term, lift, tip);
    // All copies of an atom share one cone.
    const variables = members(term.variables);
    const isCopy = isSymmetry(args, variables.length);
    const packing = range(32 - Math.clz32(term.variables)).map((each) => literal(Math.max(0, variables.indexOf(each))));
    const [cube, outer] = isCopy ? [atom, args] : [substitute(term, packing), variables.map((each) => literal(each))];
    const own = this.cover.liftUnder(cube, lift, outer);
    const cone = cached(this.opened, `${cube.key} ${own.id} ${swept}`, () => {
      this.meter.tick(1 + outer.length ** 2);
      if (!isLeaf(cube.head)) return this.throughFiller(cube, cube.head, own);
      this.requireLift(atom);
      return isCopy ? this.ofGenerator(atom, own) : this.throughCell(cube, own, swept);
    });
    return substitute(cone, [...outer, literal(tip)]);
  }

  /** The stacks that these cones end in, where they do not end in the base point. */
  endsOf(cones: readonly Face[], tip: Variable): Face[] {
    return cones
      .map(({ where, term }) => ({ where, term: reduce(restrict(term, fixing(tip, 0))) }))
      .filter(({ term }) => term.variables);
  }

  private collapses(atom: Atom): boolean {
    return cached(
      this.collapsing,
      atom.key,
      () =>
        this.pairs.has(atom.key) ||
        this.complex.atomsIn(atom).every(({ key, variables }) => countOf(variables) < 2 || this.pairs.has(key)),
    );
  }

  /** A cell such as a torus does not lie in the cover, for its boundary winds round loops. */
  requireLift(atom: Atom): void {
    const wayUp = (square: Term) => this.cover.toCorner(square, [ONE, ONE]).join();
    for (const square of squaresOf(atom, countOf(atom.variables))) {
      this.meter.tick();
      if (wayUp(square) !== wayUp(substitute(square, [literal(1), literal(0)]))) throw new NoCone();
    }
  }

  /** The cones of its faces close an n-cell up to a sphere. */
  private ofGenerator(atom: Atom, lift: Lift): Term {
    const { arity } = this;
    if (countOf(atom.variables) < arity) throw new NoCone();
    const sides = facets(arity).map((where) => this.ofFace(atom, arity, where, lift, arity));
    const isSphere = sides.every(({ term }) => !term.variables);
    const cone = isSphere ? atom : fill({ from: 1, bound: arity, sides, base: atom }, literal(arity));
    this.cubes.stacks.addGenerator(restrict(cone, fixing(arity, 0)));
    return cone;
  }

  private throughFiller(cube: Term, head: Filler, lift: Lift): Term {
    if (head.line) throw new NoCone();
    const { args } = cube;
    const inside = apply(head, filledTo(args, this.sweep(targetOf(args), head.from, cube)));
    return this.ofLid(cube, lift, { inside, from: head.from, extent: extentAsComposition(head, args) });
  }

  private throughCell(cube: Term, lift: Lift, swept: number): Term {
    const { atom, args } = asAtom(cube);
    if (swept === args.length) throw new NoCone();
    const from = this.theory === 'disjunctive' ? 1 : 0;
    const inside = substitute(atom, args.with(swept, this.sweep(at(args, swept), from, cube)));
    const extent = joinOf(args.flatMap((arg) => [...arg.clauses, ...reverse(arg).clauses]).filter(satisfiable));
    const sweptOn = (where: Clause) => {
      const there: Contortion = args.map((arg) => restrictDim(arg, where));
      const isInside = there.every((arg, place) => (place === swept ? isAt(arg, from) === ZERO : arg.variables));
      return isInside ? swept + 1 : 0;
    };
    return this.ofLid(cube, lift, { inside, from, extent, sweptOn });
  }

  /** Goes from the end `from` to `dim`, along the variable after the cube's own. */
  private sweep(dim: Dim, from: Endpoint, cube: Term): Dim {
    const along = (from ? join : meet)(dim, literal(countOf(cube.variables)));
    if (!allows(this.theory, along)) throw new NoCone();
    return along;
  }

  /** The lid of the box of cones. Where the tip is 0, that box has the flat cube that adds up their stacks. */
  private ofLid(cube: Term, lift: Lift, { inside, from, extent, sweptOn }: Opening): Term {
    const { cover, cubes } = this;
    const arity = countOf(cube.variables);
    const [bound, tip, lid] = [arity, arity + 1, constant(opposite(from))];
    const ofInside = cover.liftUnder(inside, lift, [...identity(arity), lid]);
    const coneOn = (where: Clause, swept = 0): Face => {
      const face = identity(arity + 1).map((arg) => restrictDim(arg, where));
      return { where, term: this.of(restrict(inside, where), cover.liftOf(inside, ofInside, face), tip, swept) };
    };
    const base = coneOn(fixing(bound, from));
    const sides = extent.clauses.filter(satisfiable).map((where) => coneOn(where, sweptOn?.(where)));
    const ends = this.endsOf([...sides, base], tip);
    const sum = cubes.filled([...ends, ...cubes.stacks.balancing(ends, fixing(bound, opposite(from)))]);
    const isFlat = arity === this.arity && this.isOwnCone([...sides, base], tip);
    if (isFlat && sum.key === inside.key) return cube;
    // A filler needs no side where the tip is 1, for that face of the new box is the filler itself.
    const tips = [{ where: fixing(tip, 0), term: sum }, ...(sweptOn ? [{ where: fixing(tip, 1), term: inside }] : [])];
    const vacuous = extent.clauses.filter((clause) => !satisfiable(clause));
    const cone = fill({ from, bound, sides: [...sides, ...tips], base: base.term, vacuous }, lid);
    return substitute(cone, [...identity(arity + 1), literal(arity)]);
  }

  /** Whether a box has all its sides, and none of its parts changes on the way to the tip. */
  private isOwnCone(parts: readonly Face[], tip: Variable): boolean {
    const isStill = ({ where, term }: Face) => countOf(fixedBy(where)) === 1 && !members(term.variables).includes(tip);
    return parts.length === 2 * this.arity + 1 && parts.every(isStill);
  }
}
