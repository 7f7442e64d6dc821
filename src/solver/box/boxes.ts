import { puzzleOfSide, type Assignment, type Frame } from '../frame.js';
import type { Puzzle } from '../puzzle.js';
import { sum } from '../sequences.js';
import type { TermIndex } from '../term-index.js';
import type { Fitter } from './fitter.js';

/** How much is known about a side. A face that shows a point says little. */
const constraint = ({ demands }: Puzzle): number => sum(demands.map(({ term }) => 1 + 2 * term.head.arity));

/**
 * The ways to give each of the `wanted` sides a term, one side at a time and the most constrained first.
 * It also yields nothing at each choice, so that its caller can set it aside for a while.
 */
export function* boxes(
  fitter: Fitter,
  index: TermIndex,
  frame: Frame,
  wanted: readonly number[],
  chosen: Assignment = frame.sides.map(() => undefined),
): Generator<Assignment | undefined, void, void> {
  let next: { side: number; puzzle: Puzzle } | undefined;
  for (const side of wanted) {
    const puzzle = puzzleOfSide(index, frame, chosen, side);
    if (!fitter.any(puzzle)) return;
    if (!next || constraint(puzzle) > constraint(next.puzzle)) next = { side, puzzle };
  }
  if (!next) return yield chosen;
  const { side, puzzle } = next;
  const later = wanted.filter((other) => other !== side);
  for (const term of fitter.all(puzzle)) {
    yield undefined;
    yield* boxes(fitter, index, frame, later, chosen.with(side, term));
  }
}
