import TinyQueue from 'tinyqueue';
import { at, cached } from '../../util/collections.js';
import type { PathRewrite } from './equation.js';
import { meeting, rewriteOf, type PathMove, type Moves } from './moves.js';
import type { Path } from './paths.js';

// Both numbers are round guesses, with which random rebracketings of 8 paths get short proofs.

/** The page waits for this search, so it stops after it has seen this many paths. */
const MAX_PATHS_SEEN = 2000;
/** What a part that the other side lacks counts for, in rewrites. More finds a proof sooner, and a longer one. */
const COST_OF_A_STRANGER = 1.5;

interface Visit {
  readonly path: Path;
  readonly steps: number;
  readonly rank: number;
  readonly last?: { readonly move: PathMove; readonly before: Visit };
}

/** Searches from both sides of an equation for a path at which they meet. */
export class PathRewriter {
  private readonly words = new Map<Path, string>();

  constructor(private readonly moves: Moves) {}

  /** The same for all ways to bracket a composite. */
  private wordOf = (path: Path): string =>
    cached(this.words, path, () =>
      path.form === 'compose' && path.parts.length === 2 ? path.parts.map(this.wordOf).join() : `${path.id}`,
    );

  /** Gives a guess at the rewrites that lead to `target`: each has to get rid of a part that the target lacks. */
  private distanceTo(target: Path): (path: Path) => number {
    const within = (path: Path): string[] => [this.wordOf(path), ...path.parts.flatMap(within)];
    const [wanted, known] = [new Set(within(target)), new Map<Path, number>()];
    const strangers = (path: Path): number =>
      cached(known, path, () =>
        path.parts.reduce((sum, part) => sum + strangers(part), wanted.has(this.wordOf(path)) ? 0 : 1),
      );
    return strangers;
  }

  /** The rewrites from the start of a search to one of its paths. */
  private rewritesTo({ last }: Visit): PathRewrite[] {
    return last ? [...this.rewritesTo(last.before), rewriteOf(last.before.path, last.move)] : [];
  }

  between(start: Path, end: Path): PathRewrite[] | undefined {
    const searches = [start, end].map((path) => {
      const first: Visit = { path, steps: 0, rank: 0 };
      return {
        seen: new Map([[path, first]]),
        queue: new TinyQueue([first], (a, b) => a.rank - b.rank || b.steps - a.steps),
        distance: this.distanceTo(path === start ? end : start),
      };
    });
    const [forth, back] = [at(searches, 0), at(searches, 1)];
    for (let turn = 0; forth.seen.size + back.seen.size < MAX_PATHS_SEEN; turn++) {
      if (forth.queue.length + back.queue.length === 0) break;
      const { seen, queue, distance } = at(searches, turn % 2);
      const before = queue.pop();
      if (!before) continue;
      const [there, here] = [forth.seen.get(before.path), back.seen.get(before.path)];
      if (there && here) return meeting(this.rewritesTo(there), this.rewritesTo(here));
      for (const move of this.moves.from(before.path)) {
        const steps = before.steps + 1;
        if ((seen.get(move.to)?.steps ?? Infinity) <= steps) continue;
        const rank = steps + COST_OF_A_STRANGER * distance(move.to);
        const visit = { path: move.to, steps, rank, last: { move, before } };
        seen.set(move.to, visit);
        queue.push(visit);
      }
    }
    return undefined;
  }
}
