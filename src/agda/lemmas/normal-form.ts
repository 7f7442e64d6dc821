import type { PathRewrite } from './equation.js';
import { LAWS } from './laws.js';
import { meeting, rewriteOf, type PathMove, type Moves } from './moves.js';
import type { Path } from './paths.js';

/** A longer proof is no easier to read than the boxes. */
const MAX_REWRITES_OF_A_SIDE = 40;

/** Lower comes first: what takes a part away, then what brings inverses together, then brackets to the right. */
function urgencyOf({ algebra }: Moves, { reason, isBackwards }: PathMove): number {
  if ('given' in reason) return Infinity;
  const [first, second] = reason.paths;
  if (reason.law !== LAWS.associativity) return 0;
  return isBackwards ? 2 : first && algebra.sym(first) === second ? 1 : Infinity;
}

/** Towards a row that is bracketed to the right, with no unit and no path next to its inverse. */
function normalising(moves: Moves, start: Path): PathRewrite[] {
  const rewrites: PathRewrite[] = [];
  for (let path = start; rewrites.length < MAX_REWRITES_OF_A_SIDE;) {
    const urgencies = moves.from(path).map((move) => urgencyOf(moves, move));
    const least = Math.min(...urgencies);
    const move = least < Infinity && moves.from(path)[urgencies.indexOf(least)];
    if (!move) break;
    rewrites.push(rewriteOf(path, move));
    path = move.to;
  }
  return rewrites;
}

/** Rewrites each side towards its normal form, until they meet. That takes no search, and more steps. */
export function throughNormalForm(moves: Moves, start: Path, end: Path): PathRewrite[] | undefined {
  const [forth, back] = [normalising(moves, start), normalising(moves, end)];
  const fromEnd = [end, ...back.map(({ to }) => to)];
  for (const [steps, path] of [start, ...forth.map(({ to }) => to)].entries())
    if (fromEnd.includes(path)) return meeting(forth.slice(0, steps), back.slice(0, fromEnd.indexOf(path)));
  return undefined;
}
