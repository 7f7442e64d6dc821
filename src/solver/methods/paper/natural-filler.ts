import { equations, implies, opposite } from '../../../kernel/interval/clause.js';
import { constant, literal } from '../../../kernel/interval/dim.js';
import { fromFace } from '../../../kernel/terms/face.js';
import { filledTo, targetOf } from '../../../kernel/terms/filler.js';
import { apply, type Term } from '../../../kernel/terms/term.js';
import { allows } from '../../../kernel/interval/theory.js';
import type { Search } from '../../core/method.js';
import { openEnds } from '../../core/open-ends.js';
import { solves, type Puzzle } from '../../core/boundary-problem.js';

/** Where a face of the puzzle is the lid of a box, the inside of that box may solve the puzzle. */
export function* naturalFillers({ theory, index }: Search, puzzle: Puzzle): Generator<Term> {
  for (const { where, term } of puzzle.demands) {
    const { head, args } = fromFace(term, where, puzzle.arity);
    const [equation, another] = equations(where);
    if (head.kind !== 'filler' || targetOf(args) !== constant(opposite(head.from)) || !equation || another) continue;
    // With the lid at the wrong end of the variable, the box has to be reversed.
    const [variable, end] = equation;
    const along = literal(variable, end === head.from ? 0 : 1);
    const filler = apply(head, filledTo(args, along));
    if (allows(theory, along) && solves(index, filler, puzzle)) yield filler;
  }
}

/** KanFill. A face that the puzzle leaves free gives rise to a filler too: the one that has it for a lid. */
export function* kanFill(search: Search, puzzle: Puzzle): Generator<Term> {
  yield* naturalFillers(search, puzzle);
  for (const { floor, fillFrom } of openEnds(puzzle)) {
    const base = puzzle.demands.find(({ where }) => implies(floor, where));
    if (base) yield fillFrom(base.term);
  }
}
