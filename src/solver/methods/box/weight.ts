import { targetOf } from '../../../kernel/terms/filler.js';
import { isLeaf, isFiller } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { headsWithin, type Filler, type Head, type Term } from '../../../kernel/terms/term.js';
import { cached } from '../../../util/collections.js';
import { sum } from '../../../util/sequences.js';
import type { BoundaryProblem } from '../../core/boundary-problem.js';
import { lengthOfArgs } from '../../core/short-dims.js';

// These weights only order the search: a heavier term is tried later. They are round guesses that pass the benchmarks.

const fillerWeights = new WeakMap<Filler, number>();

/** A guess at how much work it takes to get rid of a face: its cells, its fillers, and any twist in it. */
function weightOf(given: Term): number {
  const { head, args } = reduce(given);
  const moving = args.filter((arg) => arg.variables).length;
  const twist = (lengthOfArgs(args) - moving) / 2;
  if (isLeaf(head)) return moving + twist;
  const inside = cached(fillerWeights, head, () => 1 + sum(head.faces.map((face) => weightOf(face.term))));
  return inside + twist + (targetOf(args).variables ? 2 : 0);
}

export const weightOfProblem = ({ constraints }: BoundaryProblem): number =>
  sum(constraints.map(({ term }) => weightOf(term)));

/** What it costs to write a term as a side. */
export function costOfSide({ head, args }: Term): number {
  const cost = lengthOfArgs(args) + head.arity / 2;
  // The inside of a box takes a composite apart, where its lid only carries the composite along.
  return isFiller(head) && !targetOf(args).variables ? cost + 1.5 : cost;
}

const sizes = new WeakMap<Head, number>();

/** The number of different fillers in a term. */
export const sizeOf = (term: Term): number =>
  cached(
    sizes,
    term.head,
    () => [...headsWithin([term], ({ kind }) => kind !== 'cell')].filter((head) => !isLeaf(head)).length,
  );
