import type { Cell, Term } from '../../../kernel/terms/term.js';
import { sortedBy } from '../../../util/sequences.js';
import { solves, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Candidates } from '../../core/domain.js';
import type { Search } from '../../core/method.js';
import { allContortions, keepFitting, membersOf } from './candidates.js';

function narrowAndSearch(search: Search, problem: BoundaryProblem, total: Candidates): Term | undefined {
  let candidates = total;
  // A face that shows a cell of more dimensions rules out more.
  for (const constraint of sortedBy(problem.constraints, ({ term }) => -term.head.arity)) {
    search.trace?.({ kind: 'face', constraint });
    const after = keepFitting(search, candidates, constraint, search.trace);
    search.trace?.({ kind: 'narrow', constraint, before: candidates, after });
    if (!after) return undefined;
    candidates = after;
  }
  for (const term of membersOf(search, [candidates])) if (solves(search.index, term, problem)) return term;
  return undefined;
}

/** Algorithm 1: a contortion of the cell that solves the problem, if there is one. On a list it is plain enumeration. */
export function contort(search: Search, problem: BoundaryProblem, cell: Cell): Term | undefined {
  const candidates = allContortions(search, cell, problem.arity);
  search.trace?.({ kind: 'contort', problem, candidates });
  const term = narrowAndSearch(search, problem, candidates);
  search.trace?.({ kind: 'contorted', cell, term });
  return term;
}
