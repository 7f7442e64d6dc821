import { lowestMember, type Clause } from '../interval/clause.js';
import { ONE, ZERO, type Contortion } from '../interval/dim.js';
import { declaredFaces } from './head.js';
import { substitute, type Term } from './term.js';

export function holds({ ones, zeros }: Clause, args: Contortion): boolean {
  for (let rest = ones; rest; rest &= rest - 1) if (args[lowestMember(rest)] !== ONE) return false;
  for (let rest = zeros; rest; rest &= rest - 1) if (args[lowestMember(rest)] !== ZERO) return false;
  return true;
}

/** The declared face that the term lies on, if any. In a checked term all such faces agree. */
function ontoFace({ head, args }: Term): Term | undefined {
  for (const { where, term } of declaredFaces(head)) if (holds(where, args)) return substitute(term, args);
  return undefined;
}

function unfold(term: Term): Term {
  for (;;) {
    const { head, args } = term;
    switch (head.kind) {
      case 'definition':
        term = substitute(head.body, args);
        break;
      case 'cell':
      case 'filler':
      case 'hole':
        return term;
    }
  }
}

/** Moves onto declared faces for as long as possible, but leaves a definition folded when opening it gains nothing. */
export function simplify(term: Term): Term {
  for (let next = ontoFace(unfold(term)); next; next = ontoFace(unfold(term))) term = next;
  const opened = unfold(term);
  // A name for a constant, such as `refl x`, hides more than it says.
  return opened.head.kind === 'cell' && !opened.variables ? opened : term;
}

/** Weak head normal form: a cell, filler or hole that lies on none of its declared faces. */
export const reduce = (term: Term): Term => unfold(simplify(term));
