import { first } from '../../../util/sequences.js';
import type { Method } from '../../core/method.js';
import { contort } from './contort.js';
import { KanSolver } from './kan-solver.js';

/** Algorithm 3: contort a cell if that is enough, else nest fillers ever more deeply. With no answer it never ends. */
export const paper: Method = {
  name: 'paper',
  solve(search, problem) {
    for (const cell of search.cells) {
      const term = contort(search, problem, cell);
      if (term) return term;
    }
    const kan = new KanSolver(search);
    for (let depth = 1; ; depth++) {
      search.meter.depth = depth;
      search.trace?.({ kind: 'deepen', depth });
      const term = first(kan.solve({ problem, depth }));
      if (term) return term;
    }
  },
};
