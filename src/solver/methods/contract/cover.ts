import { footOf } from '../../../kernel/certificates/refutation.js';
import { edgesOfSquare, inverse, multiply, WordReader, type GroupWord } from '../../../kernel/certificates/word.js';
import { ONE, substituteDim, ZERO, type Contortion } from '../../../kernel/interval/dim.js';
import { MAX_VARIABLES } from '../../../kernel/interval/limits.js';
import { arityOfAtom, type Atom } from '../../../kernel/terms/atom.js';
import { substitute, type Term } from '../../../kernel/terms/term.js';
import { at, cached } from '../../../util/collections.js';
import type { Pair } from './collapse.js';

/** A point of the universal cover: a path from the base point that never turns straight back. */
export class Lift {
  private static count = 0;
  readonly id = Lift.count++;
  private readonly further = new Map<number, Lift>();

  constructor(
    readonly parent?: Lift,
    /** The last edge of the path; 0 at the base point. */
    readonly letter = 0,
  ) {}

  along(word: GroupWord): Lift {
    return word.reduce<Lift>(
      (lift, letter) =>
        lift.parent && lift.letter === -letter
          ? lift.parent
          : cached(lift.further, letter, () => new Lift(lift, letter)),
      this,
    );
  }
}

/** The graph that a complex collapses to. An edge that went with a square is read as the way round that square. */
export class Cover {
  readonly reader = new WordReader();
  readonly base = new Lift();
  private readonly detours = new Map<number, GroupWord>();

  constructor(private readonly pairs: ReadonlyMap<string, Pair>) {}

  /** From the least corner of a cube to another. */
  toCorner(cube: Term, corner: Contortion): GroupWord {
    return this.avoidingCollapsed(this.reader.toCorner(cube, corner));
  }

  /** Given where a cube's least corner lies, where that of the contorted cube does. */
  liftOf(cube: Term, lift: Lift, args: Contortion): Lift {
    return lift.along(this.toCorner(cube, leastCorner(args)));
  }

  /** The converse of `liftOf`. */
  liftUnder(cube: Term, lift: Lift, args: Contortion): Lift {
    return lift.along(inverse(this.toCorner(cube, leastCorner(args))));
  }

  /** A shortest way along the edges from one point to another. */
  route(edges: readonly Atom[], from: Term, to: Term): GroupWord | undefined {
    const exits = new Map<string, { letter: number; end: string }[]>();
    for (const edge of edges) {
      const [start, end] = [ZERO, ONE].map((place) => footOf(substitute(edge, [place])).key);
      const letter = this.reader.letterOf(edge);
      cached(exits, start ?? '', () => []).push({ letter, end: end ?? '' });
      cached(exits, end ?? '', () => []).push({ letter: -letter, end: start ?? '' });
    }
    const reached = new Map([[footOf(from).key, new Lift()]]);
    for (const [point, lift] of reached) {
      for (const { letter, end } of exits.get(point) ?? [])
        if (!reached.has(end)) reached.set(end, lift.along([letter]));
    }
    const lift = reached.get(footOf(to).key);
    return lift && this.avoidingCollapsed(wordOf(lift));
  }

  private avoidingCollapsed(word: GroupWord): GroupWord {
    if (this.pairs.size === 0) return word;
    return multiply(word.flatMap((letter) => (letter > 0 ? this.detour(letter) : inverse(this.detour(-letter)))));
  }

  private detour(letter: number): GroupWord {
    return cached(this.detours, letter, () => {
      const pair = this.pairs.get(this.reader.edgeOf(letter).key);
      if (!pair || arityOfAtom(pair.cell) !== 2) return [letter];
      // The letter stands just once in the way round the square, which is trivial; solve that for it.
      const loop = this.reader.around(edgesOfSquare(pair.cell));
      const place = loop.findIndex((each) => Math.abs(each) === letter);
      const rest = multiply(loop.slice(place + 1), loop.slice(0, place));
      return this.avoidingCollapsed(at(loop, place) > 0 ? inverse(rest) : rest);
    });
  }
}

function wordOf(lift: Lift): GroupWord {
  const letters = [];
  for (let here = lift; here.parent; here = here.parent) letters.push(here.letter);
  return letters.reverse();
}

const ZEROS = Array.from({ length: MAX_VARIABLES }, () => ZERO);

const leastCorner = (args: Contortion): Contortion => args.map((arg) => substituteDim(arg, ZEROS));
