import { signOfFacet, signOfSymmetry, sumOfChains, type Chain } from '../../../kernel/certificates/degree.js';
import { fixing, type Clause } from '../../../kernel/interval/clause.js';
import { identity, literal, ONE } from '../../../kernel/interval/dim.js';
import { TooLarge } from '../../../kernel/interval/limits.js';
import { asAtom, type Atom } from '../../../kernel/terms/atom.js';
import { fill } from '../../../kernel/terms/filler.js';
import { substitute, type Face, type Term } from '../../../kernel/terms/term.js';
import { fromFace } from '../../../cubical/faces.js';
import { sortedBy, sum } from '../../../util/sequences.js';
import { isOpposite, isSameFacet, mirrored, type Turns } from './turns.js';

interface Stack {
  readonly atom: Atom;
  readonly chain: Chain;
  /** The number of the generator on top. */
  readonly top: number;
  readonly isGenerator: boolean;
}

/** Each layer costs a few fillers, and Agda cannot check a proof with many more than this. A round guess. */
const MAX_LAYERS = 200;

/**
 * The standard composites of spheres. A *stack* is a generator, or the lid of a box with a stack for its base and a
 * generator on one side. Later generators lie higher, and the copies of one generator all have the same sign. So among
 * stacks whose degrees cancel, two have tops that cancel, and nothing ever has to be sorted.
 */
export class Stacks {
  private readonly known = new Map<string, Stack>();

  constructor(private readonly turns: Turns) {}

  addGenerator(sphere: Term): void {
    const { atom } = asAtom(sphere);
    if (this.known.has(atom.key)) return;
    this.known.set(atom.key, { atom, chain: new Map([[atom.key, 1]]), top: this.known.size, isGenerator: true });
  }

  /** Of any copy of a stack. */
  of(sphere: Term): Stack {
    return this.filed(asAtom(sphere).atom.key);
  }

  /** The sign with which a face counts in the boundary of its cube, against that of its atom. */
  signOf({ where, term }: Face): number {
    return signOfFacet(where) * signOfSymmetry(asAtom(term).args);
  }

  totalOf(faces: readonly Face[]): Chain {
    return sumOfChains(faces.map((face) => [this.signOf(face), this.of(face.term).chain]));
  }

  /** The stack on one more facet that makes the degrees of these faces cancel. Nothing if they cancel as they are. */
  balancing(faces: readonly Face[], where: Clause): Face[] {
    const { turns } = this;
    const [first, second] = faces;
    if (first && !second) return [{ where, term: turns.carried(first, where) }];
    const grown = this.asStack(faces, where);
    if (grown) return [{ where, term: grown }];
    const chain = sumOfChains([[-signOfFacet(where), this.totalOf(faces)]]);
    return chain.size ? [{ where, term: fromFace(this.standard(chain), where, turns.arity + 1) }] : [];
  }

  /** The lid of the box with these faces, if that is a stack. */
  asStack(faces: readonly Face[], lid: Clause): Term | undefined {
    const [base, side] = [true, false].map((isBase) => faces.find(({ where }) => isOpposite(where, lid) === isBase));
    if (faces.length !== 2 || !base || !side || !isSameFacet(lid, fixing(this.turns.arity, 1))) return undefined;
    const [below, layer] = [this.of(base.term), this.of(side.term)];
    const count = this.signOf(base) * (below.chain.get(layer.atom.key) ?? 0);
    const fits = layer.isGenerator && layer.top >= below.top && count * this.signOf(side) >= 0;
    return fits ? this.pushed(base, side) : undefined;
  }

  private standard(chain: Chain): Term {
    if (sum([...chain.values()].map(Math.abs)) > MAX_LAYERS)
      throw new TooLarge(`a cube covers spheres more than ${MAX_LAYERS} times`);
    const { arity } = this.turns;
    const layers = sortedBy([...chain], ([key]) => this.filed(key).top).flatMap(([key, count]) => {
      const { atom } = this.filed(key);
      return Array.from({ length: Math.abs(count) }, () => (count > 0 ? atom : mirrored(atom)));
    });
    // The layer's first dimension becomes the direction of filling.
    const upwards = identity(arity).with(0, literal(arity));
    return layers.reduce((below, layer) =>
      this.pushed({ where: fixing(arity, 0), term: below }, { where: fixing(0, 1), term: substitute(layer, upwards) }),
    );
  }

  private pushed(base: Face, side: Face): Term {
    const { arity } = this.turns;
    const lid = fill(this.turns.box(arity, 0, arity, [side], base.term), ONE);
    const chain = sumOfChains([[signOfFacet(base.where), this.totalOf([base, side])]]);
    this.known.set(lid.key, { atom: lid, chain, top: this.of(side.term).top, isGenerator: false });
    return lid;
  }

  private filed(key: string): Stack {
    const stack = this.known.get(key);
    if (!stack) throw new Error('A sphere is not a stack');
    return stack;
  }
}
