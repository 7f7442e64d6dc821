import { cellsIn } from '../../kernel/certificates/refutation.js';
import { fixedBy, members } from '../../kernel/interval/clause.js';
import { asAtom } from '../../kernel/terms/atom.js';
import { generic, type Cell } from '../../kernel/terms/term.js';
import { range } from '../../util/collections.js';
import type { BoundaryProblem } from '../core/boundary-problem.js';
import { facetsOf } from './complex.js';
import { componentOf } from './components.js';
import { retracted } from './retraction.js';
import { isSymmetry } from './symmetry.js';

/** What can go along with a cell that nothing uses, without changing the shape of the space. */
function droppable(cell: Cell, isUsedOnce: (face: Cell) => boolean): Cell[] {
  const faces = facetsOf(generic(cell)).map(asAtom);
  const isFree = faces.map(({ atom }) => atom.head === cell);
  if (cell.faces.some(({ where }) => members(fixedBy(where)).length > 1)) return [];
  // Given at one end of a dimension and free at the other, it shrinks onto what is given.
  if (range(cell.arity).some((variable) => isFree[2 * variable] !== isFree[2 * variable + 1])) return [cell];
  if (isFree.includes(true)) return [];
  for (const { atom, args } of faces) {
    const { head } = atom;
    const isWhole = head.kind === 'cell' && head.arity === cell.arity - 1 && isSymmetry(args, head.arity);
    if (isWhole && isUsedOnce(head)) return [cell, head];
  }
  return [];
}

/**
 * Drops the cells that cannot matter: those in other components, those that fold onto the goal's own, and those that hang
 * off the rest by a face which nothing else touches. The space retracts onto what is left, so the goal is as solvable as it was.
 */
export function relevantCells(all: readonly Cell[], problem: BoundaryProblem): readonly Cell[] {
  const inGoal = cellsIn(problem.constraints.map(({ term }) => term));
  if (inGoal.length === 0) return all;
  const cells = retracted(all, problem);
  const kept = componentOf(cells, inGoal);
  const uses = new Map<Cell, number>();
  const count = (used: readonly Cell[], change: number) =>
    used.forEach((cell) => uses.set(cell, (uses.get(cell) ?? 0) + change));
  const usedBy = (cell: Cell) => cell.faces.flatMap(({ term }) => cellsIn([term]));
  count([...inGoal, ...[...kept].flatMap(usedBy)], 1);

  for (let size = Infinity; kept.size < size;) {
    size = kept.size;
    for (const cell of cells.toReversed()) {
      if (!kept.has(cell) || uses.get(cell)) continue;
      for (const dropped of droppable(cell, (face) => uses.get(face) === 1)) {
        kept.delete(dropped);
        count(usedBy(dropped), -1);
      }
    }
  }
  return cells.filter((cell) => kept.has(cell));
}
