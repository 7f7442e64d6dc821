import type { Variable } from '../../kernel/interval/clause.js';
import { identity, literal } from '../../kernel/interval/dim.js';
import { fill, openBox } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { generic, substitute, type Cell, type Face, type Head, type Term } from '../../kernel/terms/term.js';
import { cached } from '../../util/collections.js';

export interface Transplanting {
  /** How many variables every term gains, after its own. */
  readonly extra: number;
  /** What stands for a cell, in its own variables and then the extra ones. Nothing for a cell that stays. */
  readonly image: (cell: Cell) => Term | undefined;
  /** Sides that every filler gains, given the number of the first extra variable. */
  readonly sides?: (first: Variable) => Face[];
}

/** Carries a term of `arity` variables into another context, cell by cell. */
export function transplant(whole: Term, arity: number, { extra, image, sides: added }: Transplanting): Term {
  const images = new Map<Head, Term>();
  const ofHead = (head: Head): Term => {
    if (isLeaf(head)) return (head.kind === 'cell' && image(head)) || generic(head);
    const bound = head.arity - 1;
    const box = openBox(head, identity(head.arity), bound);
    const sides = box.sides.map(({ where, term }) => ({ where, term: ofTerm(term, head.arity) }));
    return fill(
      { ...box, sides: [...sides, ...(added?.(head.arity) ?? [])], base: ofTerm(box.base, head.arity) },
      literal(bound),
    );
  };
  const ofTerm = (term: Term, first: Variable): Term => {
    const { head, args } = reduce(term);
    return substitute(
      cached(images, head, () => ofHead(head)),
      [...args, ...identity(first + extra).slice(first)],
    );
  };
  return ofTerm(whole, arity);
}
