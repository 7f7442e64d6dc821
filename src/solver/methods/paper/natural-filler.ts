import { fromFace } from '../../../cubical/faces.js';
import { equations, implies, opposite } from '../../../kernel/interval/clause.js';
import { constant, literal } from '../../../kernel/interval/dim.js';
import { allows } from '../../../kernel/interval/theory.js';
import { filledTo, targetOf } from '../../../kernel/terms/filler.js';
import { isFiller } from '../../../kernel/terms/head.js';
import { apply, type Term } from '../../../kernel/terms/term.js';
import { solves, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Search } from '../../core/method.js';
import { openEnds } from '../../core/open-ends.js';

/** Where a face of the problem is the lid of a box, the inside of that box may solve the problem. */
export function* naturalFillers({ theory, index }: Search, problem: BoundaryProblem): Generator<Term> {
  for (const { where, term } of problem.constraints) {
    const { head, args } = fromFace(term, where, problem.arity);
    const [equation, another] = equations(where);
    if (!isFiller(head) || targetOf(args) !== constant(opposite(head.from)) || !equation || another) continue;
    // With the lid at the wrong end of the variable, the box has to be reversed.
    const [variable, end] = equation;
    const along = literal(variable, end === head.from ? 0 : 1);
    const filler = apply(head, filledTo(args, along));
    if (allows(theory, along) && solves(index, filler, problem)) yield filler;
  }
}

/** KanFill. A face that the problem leaves free gives rise to a filler too: the one that has it for a lid. */
export function* kanFill(search: Search, problem: BoundaryProblem): Generator<Term> {
  yield* naturalFillers(search, problem);
  for (const { floor, fillFrom } of openEnds(problem)) {
    const base = problem.constraints.find(({ where }) => implies(floor, where));
    if (base) yield fillFrom(base.term);
  }
}
