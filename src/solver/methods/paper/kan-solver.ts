import { clauseKey } from '../../../kernel/interval/clause.js';
import { facets } from '../../../kernel/terms/face.js';
import type { Term } from '../../../kernel/terms/term.js';
import { at, Memo } from '../../../util/collections.js';
import { first, subsets } from '../../../util/sequences.js';
import { isClosed, type BoundaryProblem } from '../../core/boundary-problem.js';
import { frameOf, lidOf, problemOfSide, type Assignment, type Frame } from '../../core/frame.js';
import type { Search } from '../../core/method.js';
import type { Branch } from '../../core/trace.js';
import { KanCsp } from './kan-csp.js';
import { kanFill, naturalFillers } from './natural-filler.js';

/** The paper's box has a side over every face of the goal, whether or not the goal gives that face. */
function fullFrame(problem: BoundaryProblem): Frame {
  const smaller = problem.constraints.map(({ where }) => where);
  const walls = new Map([...facets(problem.arity), ...smaller].map((where) => [clauseKey(where), where]));
  return frameOf(problem, 0, [...walls.values()]);
}

/** An open side over a face that the goal does not give is simply left out of the box. */
const isNeeded = ({ sides }: Frame, side: number): boolean => side === sides.length - 1 || !!at(sides, side).lid;

/** Algorithm 2. Its non-deterministic choices are generators: asking for the next answer backtracks. */
export class KanSolver {
  /** The greatest depth at which each problem is known to have no answer. */
  private readonly failed = new Memo<number>();

  constructor(private readonly search: Search) {}

  *solve(branch: Branch): Generator<Term, void, void> {
    const { search } = this;
    const { problem, depth } = branch;
    if (depth === 0) return;
    search.meter.tick();
    search.trace?.({ kind: 'enter', branch });
    if (depth <= (this.failed.get(problem.key) ?? 0)) return search.trace?.({ kind: 'known-to-fail', branch });

    // The cube around a subgoal sees only the boundary of its answer, so each boundary is offered once.
    const boundaries = new Set<string>();
    for (const term of this.fillers(branch)) {
      const faces = facets(problem.arity).map((where) => search.index.faceOf(term, where, problem.arity).key);
      if (boundaries.has(faces.join(' '))) continue;
      boundaries.add(faces.join(' '));
      yield term;
      if (isClosed(problem)) return;
    }
    if (boundaries.size === 0) this.failed.set(problem.key, depth);
    search.trace?.({ kind: 'exhausted', branch });
  }

  private *fillers(branch: Branch): Generator<Term, void, void> {
    for (const term of kanFill(this.search, branch.problem)) {
      this.search.trace?.({ kind: 'natural-filler', branch, term });
      yield term;
    }
    yield* this.kanCube(branch);
  }

  private *kanCube(branch: Branch): Generator<Term, void, void> {
    const { search } = this;
    const frame = fullFrame(branch.problem);
    for (const { natural, open } of this.openings(frame, branch.depth)) {
      for (const chosen of new KanCsp(search, branch, frame, open).solutions(natural)) {
        search.trace?.({ kind: 'box', branch, frame, chosen });
        for (const whole of this.fillOpenSides(
          branch,
          frame,
          chosen,
          open.filter((side) => isNeeded(frame, side)),
        )) {
          const term = lidOf(frame, whole);
          search.trace?.({ kind: 'lid', branch, term });
          yield term;
        }
      }
    }
  }

  /** The choices of open sides, fewest first. Natural fillers go wherever the goal suggests one, unless left open. */
  private *openings(frame: Frame, depth: number): Generator<{ natural: Assignment; open: number[] }, void, void> {
    const { index } = this.search;
    const suggested = frame.sides.map((_, side) =>
      depth > 1 ? first(naturalFillers(this.search, problemOfSide(index, frame, [], side))) : undefined,
    );
    const sides = [...frame.sides.keys()].reverse();
    for (let size = 0; size <= sides.length; size++) {
      for (const open of subsets(sides, size)) {
        if (open.filter((side) => isNeeded(frame, side)).length >= depth) continue;
        yield { natural: suggested.map((term, side) => (open.includes(side) ? undefined : term)), open };
      }
    }
  }

  private *fillOpenSides(
    branch: Branch,
    frame: Frame,
    chosen: Assignment,
    open: readonly number[],
  ): Generator<Assignment, void, void> {
    const [side, ...later] = open;
    if (side === undefined) return yield chosen;
    const problem = problemOfSide(this.search.index, frame, chosen, side);
    for (const term of this.solve({ problem, depth: branch.depth - 1, parent: { branch, frame, side } })) {
      yield* this.fillOpenSides(branch, frame, chosen.with(side, term), later);
    }
  }
}
