import { fromFace } from '../../cubical/faces.js';
import { fixedBy, fixing, implies, only, opposite, type Clause } from '../../kernel/interval/clause.js';
import { literal } from '../../kernel/interval/dim.js';
import { fill } from '../../kernel/terms/filler.js';
import type { Term } from '../../kernel/terms/term.js';
import { range } from '../../util/collections.js';
import { facesOfProblem, type BoundaryProblem } from './boundary-problem.js';

export interface OpenEnd {
  /** The face opposite the missing one. */
  readonly floor: Clause;
  /** Solves the problem, given a term for the floor in the floor's own variables. */
  readonly fillFrom: (base: Term) => Term;
}

/** A problem with a whole face missing is itself an open box, with that face for its lid. */
export function openEnds(problem: BoundaryProblem): OpenEnd[] {
  const { arity } = problem;
  const faces = facesOfProblem(problem);
  return range(arity).flatMap((bound) =>
    ([0, 1] as const).flatMap((from) => {
      if (faces.some(({ where }) => implies(where, fixing(bound, opposite(from))))) return [];
      const sides = faces.filter(({ where }) => !(fixedBy(where) & only(bound)));
      const floor = fixing(bound, from);
      return {
        floor,
        fillFrom: (base: Term) => fill({ from, bound, sides, base: fromFace(base, floor, arity) }, literal(bound)),
      };
    }),
  );
}
