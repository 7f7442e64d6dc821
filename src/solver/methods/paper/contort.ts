import type { Cell, Term } from '../../../kernel/terms/term.js';
import type { Search } from '../../core/method.js';
import { solves, type Puzzle } from '../../core/boundary-problem.js';
import { sortedBy } from '../../../util/sequences.js';
import { allContortions, keepFitting, membersOf, type Candidates } from './candidates.js';

function narrowAndSearch(search: Search, puzzle: Puzzle, total: Candidates): Term | undefined {
  let candidates = total;
  // A face that shows a cell of more dimensions rules out more.
  for (const demand of sortedBy(puzzle.demands, ({ term }) => -term.head.arity)) {
    const after = keepFitting(search, candidates, demand);
    search.trace?.({ kind: 'narrow', demand, before: candidates, after });
    if (!after) return undefined;
    candidates = after;
  }
  for (const term of membersOf(search, [candidates])) if (solves(search.index, term, puzzle)) return term;
  return undefined;
}

/** Algorithm 1: a contortion of the cell that solves the puzzle, if there is one. On a list it is plain enumeration. */
export function contort(search: Search, puzzle: Puzzle, cell: Cell): Term | undefined {
  const candidates = allContortions(search, cell, puzzle.arity);
  search.trace?.({ kind: 'contort', puzzle, candidates });
  const term = narrowAndSearch(search, puzzle, candidates);
  search.trace?.({ kind: 'contorted', cell, term });
  return term;
}
