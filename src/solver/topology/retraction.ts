import { cellsIn } from '../../kernel/certificates/refutation.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { headsWithin, partsOf, type Cell, type Head, type Term } from '../../kernel/terms/term.js';
import { cached } from '../../util/collections.js';
import { isClosed, type BoundaryProblem } from '../core/boundary-problem.js';
import { components, mentionsOf } from './components.js';

/** The largest parts of a cell's boundary that are made of the core alone. */
function footings(cell: Cell, isCore: (head: Head) => boolean): Term[] {
  const found: Term[] = [];
  const outside = new Set<Head>([cell]);
  for (const head of outside) {
    for (const part of partsOf(head).map(reduce)) {
      if (isCore(part.head)) found.push(part);
      else if (!isLeaf(part.head)) outside.add(part.head);
    }
  }
  return found;
}

/**
 * The cells without those clusters that can be folded onto the core, which is what the goal rests on. A cluster that
 * touches the core at one point folds onto that point. One that touches a connected core at several points folds onto
 * paths between them, but it may be a short cut, so it goes only if the goal leaves no path to be chosen.
 */
export function retracted(cells: readonly Cell[], problem: BoundaryProblem): readonly Cell[] {
  const within = headsWithin(problem.constraints.map(({ term }) => term));
  const others = cells.filter((cell) => !within.has(cell));
  const madeOfCore = new Map<Head, boolean>();
  const isCore = (head: Head): boolean =>
    within.has(head) ||
    (!isLeaf(head) && cached(madeOfCore, head, () => cellsIn(partsOf(head)).every((cell) => within.has(cell))));

  // A whole boundary of two or more dimensions is connected, and so is all that it rests on.
  const needsNoPath = problem.arity > 1 && isClosed(problem);
  const folds = (cluster: readonly Cell[]): boolean => {
    const feet = cluster.flatMap((cell) => footings(cell, isCore));
    const arePoints = feet.every(({ head, variables }) => head.kind === 'cell' && !variables);
    return arePoints && (needsNoPath || new Set(feet.map(({ key }) => key)).size <= 1);
  };
  const clusters = components(others, (cell) => mentionsOf(cell).filter((other) => !within.has(other)));
  const folded = new Set(clusters.filter(folds).flat());
  return cells.filter((cell) => !folded.has(cell));
}
