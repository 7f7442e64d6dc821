import { fromFace } from '../../cubical/faces.js';
import { asAtom } from '../../kernel/terms/atom.js';
import { facets, onFace } from '../../kernel/terms/face.js';
import { facesOfBox, fill, openBox, targetOf } from '../../kernel/terms/filler.js';
import { isFiller, isLeaf } from '../../kernel/terms/head.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { restrict, type Term } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';
import { unless } from '../../util/unless.js';
import { arityOf, problemFromFaces, type BoundaryProblem } from '../core/boundary-problem.js';
import { OutOfTime } from '../core/meter.js';
import type { Search } from '../core/method.js';
import { searchBoxes } from '../methods/box/box.js';
import { sizeOf } from '../methods/box/weight.js';
import { isSymmetry } from '../topology/symmetry.js';

/** Steps for the whole goal, for each part of its proof, and for all the parts together. */
export interface Effort {
  readonly whole: number;
  readonly part: number;
  readonly parts: number;
  /** A proof with no more fillers than this is left alone. */
  readonly content: number;
}

// More steps give shorter proofs, later. The numbers in this file are round guesses that pass the benchmarks.

export const EFFORTS = {
  /** The first answer waits for no shortening, which seldom gains anything in the time that the search took. */
  none: { whole: 0, part: 0, parts: 0, content: Infinity },
  /** For an answer that goes into a file or a sketch, where it cannot be replaced afterwards. */
  brief: { whole: 0, part: 1500, parts: 6000, content: 4 },
  /** While the page shows the first proof. It takes a second or two. */
  afterwards: { whole: 300_000, part: 30_000, parts: 300_000, content: 4 },
  /** For a user who has asked for a shorter proof, and will wait for it. */
  great: { whole: 1_500_000, part: 100_000, parts: 1_000_000, content: 1 },
} satisfies Record<string, Effort>;

export type EffortName = keyof typeof EFFORTS;

class Shortener {
  constructor(
    private readonly search: Search,
    public best: Term,
  ) {}

  /** Tells of each answer that Box finds in so many steps. */
  explore(problem: BoundaryProblem, steps: number, onAnswer: (term: Term) => void): void {
    this.search.meter.within(steps, () => searchBoxes({ ...this.search, trace: undefined }, problem, { onAnswer }));
  }

  offer(term: Term): boolean {
    const isBetter = sizeOf(term) < sizeOf(this.best);
    if (isBetter) this.best = term;
    return isBetter;
  }

  /**
   * Solves the sides and base of a box again, each with the very faces that it has. `rebuild` puts a changed box back
   * into the whole proof. Only a plain lid is opened: the faces of any other filler show the insides of its parts.
   */
  parts(term: Term, arity: number, steps: number, rebuild: (term: Term) => Term): void {
    const { head, args } = reduce(term);
    if (!isFiller(head) || targetOf(args).variables || !isSymmetry(asAtom(term).args, arity)) return;
    const box = openBox(head, args, arity);
    const faces = facesOfBox(box);
    for (const [index, { where, term: part }] of faces.entries()) {
      const own = arityOf(where, arity + 1);
      const local = onFace(part, where, arity + 1);
      if (isLeaf(reduce(local).head)) continue;
      const withPart = (changed: Term) => faces.with(index, { where, term: fromFace(changed, where, arity + 1) });
      const rebuildWith = (changed: Term) => {
        const all = withPart(changed);
        return rebuild(fill({ ...box, sides: all.slice(0, -1), base: at(all, all.length - 1).term }, targetOf(args)));
      };
      const before = this.best;
      const boundary = facets(own).map((facet) => ({ where: facet, term: restrict(local, facet) }));
      this.explore(problemFromFaces(this.search.index, own, boundary), steps, (found) =>
        this.offer(rebuildWith(found)),
      );
      if (this.best === before) this.parts(local, own, steps, rebuildWith);
      // The rest of this box is out of date. The caller starts again from the new proof.
      if (this.best !== before) return;
    }
  }
}

/** A proof of the same problem with no more fillers. Running out of time only ends the effort. A brief effort is cut to `share` of itself. */
export function shorten(search: Search, problem: BoundaryProblem, term: Term, effort: Effort, share = 1): Term {
  if (sizeOf(term) <= effort.content) return term;
  const shortener = new Shortener(search, term);
  unless(OutOfTime, () => {
    if (effort.whole) shortener.explore(problem, effort.whole, (found) => shortener.offer(found));
    search.meter.within(effort.whole ? effort.parts : effort.parts * share, () => {
      for (let before; before !== shortener.best;) {
        before = shortener.best;
        shortener.parts(before, problem.arity, effort.part, (whole) => whole);
      }
    });
  });
  if (shortener.best !== term)
    search.trace?.({ kind: 'shortened', before: sizeOf(term), after: sizeOf(shortener.best) });
  return shortener.best;
}
