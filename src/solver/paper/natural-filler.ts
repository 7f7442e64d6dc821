import { equations, opposite } from '../../kernel/clause.js';
import { constant, literal } from '../../kernel/dim.js';
import { fromFace } from '../../kernel/face.js';
import { filledTo, targetOf } from '../../kernel/filler.js';
import { apply, type Term } from '../../kernel/term.js';
import { allows } from '../../kernel/theory.js';
import type { Search } from '../method.js';
import { solves, type Puzzle } from '../puzzle.js';

/** KanFill: where a face of the puzzle is the lid of a box, the inside of that box may solve the puzzle. */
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
