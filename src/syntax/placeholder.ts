import type { OpenBox } from '../kernel/terms/filler.js';
import { isLeaf } from '../kernel/terms/head.js';
import { simplify } from '../kernel/terms/reduce.js';
import { substitute, type Term } from '../kernel/terms/term.js';

/** What to write on a side that no face satisfies. Any term will do, but the whole base would double at each level. */
export function placeholderIn({ base }: OpenBox): Term {
  let term = simplify(base);
  while (!isLeaf(term.head)) term = simplify(substitute(term.head.base, term.args));
  return term;
}
