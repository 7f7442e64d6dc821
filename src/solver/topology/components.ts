import { cellsIn } from '../../kernel/certificates/refutation.js';
import type { Cell } from '../../kernel/terms/term.js';
import { cached } from '../../util/collections.js';

const mentions = new WeakMap<Cell, Cell[]>();

/** The cells that are named in a cell's boundary. */
export const mentionsOf = (cell: Cell): Cell[] =>
  cached(mentions, cell, () => cellsIn(cell.faces.map(({ term }) => term)));

/** The groups of cells that links join, in either direction. */
export function components(cells: readonly Cell[], linksOf = mentionsOf): Cell[][] {
  const neighbours = new Map<Cell, Cell[]>();
  for (const cell of cells) {
    for (const other of linksOf(cell)) {
      cached(neighbours, cell, (): Cell[] => []).push(other);
      cached(neighbours, other, (): Cell[] => []).push(cell);
    }
  }
  const left = new Set(cells);
  const found = [];
  for (const start of left) {
    const group = [start];
    left.delete(start);
    for (const cell of group) for (const other of neighbours.get(cell) ?? []) if (left.delete(other)) group.push(other);
    found.push(group);
  }
  return found;
}

/** The cells that can be reached from these by way of boundaries. */
export function componentOf(cells: readonly Cell[], start: readonly Cell[]): Set<Cell> {
  const wanted = new Set(start);
  return new Set(
    components(cells)
      .filter((group) => group.some((cell) => wanted.has(cell)))
      .flat(),
  );
}
