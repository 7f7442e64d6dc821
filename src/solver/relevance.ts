import { arityOfAtom, asAtom } from '../kernel/atom.js';
import { cached } from '../kernel/collections.js';
import { cellsIn } from '../kernel/refutation.js';
import { generic, type Cell } from '../kernel/term.js';
import { facetsOf } from './complex.js';
import { isSymmetry } from './contract/collapse.js';
import type { Puzzle } from './puzzle.js';

const mentionsOf = (cell: Cell): Cell[] => cellsIn(cell.faces.map(({ term }) => term));

/** The cells that can be reached from these by way of boundaries, in either direction. */
export function componentOf(cells: readonly Cell[], start: readonly Cell[]): Set<Cell> {
  const neighbours = new Map<Cell, Cell[]>();
  for (const cell of cells) {
    for (const other of mentionsOf(cell)) {
      cached(neighbours, cell, (): Cell[] => []).push(other);
      cached(neighbours, other, (): Cell[] => []).push(cell);
    }
  }
  const reached = new Set(start);
  for (const cell of reached) for (const other of neighbours.get(cell) ?? []) reached.add(other);
  return reached;
}

/**
 * Drops the cells that cannot matter: those in other components, and those that hang off the rest by a face which
 * nothing else touches. The space that is left has the same shape, so the goal is as solvable as it was.
 */
export function relevantCells(cells: readonly Cell[], { demands }: Puzzle): readonly Cell[] {
  const inGoal = cellsIn(demands.map(({ term }) => term));
  if (inGoal.length === 0) return cells;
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
      const free = facetsOf(generic(cell))
        .map(asAtom)
        .find(({ atom, args }) => {
          const { head } = atom;
          const isAlone =
            head === cell || (head.kind === 'cell' && uses.get(head) === 1 && head.arity === arityOfAtom(atom));
          return isAlone && isSymmetry(args, cell.arity - 1);
        })?.atom.head;
      if (free?.kind !== 'cell') continue;
      for (const dropped of new Set([cell, free])) {
        kept.delete(dropped);
        count(usedBy(dropped), -1);
      }
    }
  }
  return cells.filter((cell) => kept.has(cell));
}
