import { at, cached, range } from '../../util/collections.js';
import { DeepCache } from '../../util/deep-cache.js';
import { constant, literal, ONE, substituteDim, ZERO, type Contortion } from '../interval/dim.js';
import { TooLarge } from '../interval/limits.js';
import { arityOfAtom, asAtom, cornerAt, type Atom } from '../terms/atom.js';
import { filledTo, targetOf } from '../terms/filler.js';
import { holds } from '../terms/reduce.js';
import { apply, substitute, type Filler, type Term } from '../terms/term.js';

/** An element of a free group, always reduced. Letter n is the nth edge, counting from 1, and -n is its inverse. */
export type GroupWord = readonly number[];

export interface Letter {
  readonly edge: Atom;
  readonly isInverse: boolean;
}

/** A word can double with each definition. A longer one is refused before it fills memory. A round guess. */
const MAX_LETTERS = 100_000;

export const inverse = (word: GroupWord): GroupWord => word.map((letter) => -letter).reverse();

export function multiply(...words: GroupWord[]): GroupWord {
  const product: number[] = [];
  for (const word of words) {
    for (const letter of word) {
      if (product.at(-1) === -letter) product.pop();
      else product.push(letter);
    }
  }
  if (product.length > MAX_LETTERS) throw new TooLarge(`a path runs along more than ${MAX_LETTERS} edges`);
  return product;
}

/** Reads paths as words in the edges of the cells. Equal terms get equal words. */
export class WordReader {
  readonly edges: Atom[] = [];
  private readonly letters = new Map<string, number>();
  private readonly words = new DeepCache<GroupWord>();

  letterOf(edge: Atom): number {
    return cached(this.letters, edge.key, () => this.edges.push(edge));
  }

  edgeOf(letter: number): Atom {
    return at(this.edges, Math.abs(letter) - 1);
  }

  spell(word: GroupWord): Letter[] {
    return word.map((letter) => ({ edge: this.edgeOf(letter), isInverse: letter < 0 }));
  }

  /** Of a term in the one variable 0. */
  ofPath(path: Term): GroupWord {
    if (!path.variables) return [];
    return this.words.get(path.key, () => {
      const { atom, args } = asAtom(path);
      const [start, end] = [ZERO, ONE].map((place) => args.map((arg) => substituteDim(arg, [place])));
      if (!start || !end) return [];
      const { head } = atom;
      switch (head.kind) {
        case 'filler': {
          const base = substitute(head.base, substitute(atom, args).args);
          const [before, after] = [start, end].map((corner) => this.rise(head, substitute(atom, corner).args));
          return multiply(inverse(before ?? []), this.ofPath(base), after ?? []);
        }
        case 'cell':
        case 'definition':
        case 'hole':
          if (arityOfAtom(atom) !== 1) return multiply(inverse(this.toCorner(atom, start)), this.toCorner(atom, end));
          if (start[0] === end[0]) return [];
          return [end[0] === ONE ? this.letterOf(atom) : -this.letterOf(atom)];
      }
    });
  }

  /** Along the edges of a cube, one variable after another, from its least corner to the given one. */
  toCorner(cube: Term, corner: Contortion): GroupWord {
    const edges = corner.flatMap((end, variable) =>
      end === ONE
        ? [
            substitute(
              cube,
              corner.map((other, v) => (v < variable ? other : v === variable ? literal(0) : ZERO)),
            ),
          ]
        : [],
    );
    return multiply(...edges.map((edge) => this.ofPath(edge)));
  }

  /** Once round a square, given its edges i = 0, i = 1, j = 0 and j = 1. */
  around(edges: readonly Term[]): GroupWord {
    const [left = [], right = [], bottom = [], top = []] = edges.map((edge) => this.ofPath(edge));
    return multiply(left, top, inverse(right), inverse(bottom));
  }

  /** From the base of a box up to a corner of its inside. Where no side leads there, the corner stays with the base. */
  private rise(head: Filler, corner: Contortion): GroupWord {
    if (targetOf(corner) === constant(head.from) || !head.sides.some(({ where }) => holds(where, corner))) return [];
    const side = this.ofPath(apply(head, filledTo(corner, literal(0))));
    return head.from ? inverse(side) : side;
  }
}

export const edgesOfSquare = (square: Term): Term[] =>
  [0, 1].flatMap((fixed) =>
    [ZERO, ONE].map((end) => substitute(square, fixed ? [literal(0), end] : [end, literal(0)])),
  );

/** Every two-dimensional face of an `arity`-cube, in the variables 0 and 1. */
export function* squaresOf(cube: Term, arity: number): Generator<Term> {
  for (const second of range(arity)) {
    for (const first of range(second)) {
      for (let corner = 0; corner < 2 ** arity; corner++) {
        if (corner & ((1 << first) | (1 << second))) continue;
        yield substitute(cube, cornerAt(corner, arity).with(first, literal(0)).with(second, literal(1)));
      }
    }
  }
}
