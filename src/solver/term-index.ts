import { clauseKey, type Clause } from '../kernel/clause.js';
import { cached, Memo } from '../kernel/collections.js';
import { equal } from '../kernel/equal.js';
import { onFace } from '../kernel/face.js';
import { extentAsComposition } from '../kernel/filler.js';
import { reduce } from '../kernel/reduce.js';
import { substitute, type Term } from '../kernel/term.js';

/** Picks one term from each class of equal terms, so that a search can compare and file terms by their keys. */
export class TermIndex {
  private readonly known = new Memo<Term>();
  private readonly faces = new Memo<Term>();
  private readonly fillers = new Map<string, Term[]>();

  canonical(given: Term): Term {
    return cached(this.known, given.key, () => {
      const term = reduce(given);
      const { head, args } = term;
      if (head.kind !== 'filler') return term;
      const likeness = `${extentAsComposition(head, args).key} ${this.canonical(substitute(head.base, args)).key}`;
      const similar = cached(this.fillers, likeness, (): Term[] => []);
      // An equal term may mention a variable that it does not depend on, and that the caller does not have.
      const earlier = similar.find((other) => !(other.variables & ~term.variables) && equal(other, term));
      if (!earlier) similar.push(term);
      return earlier ?? term;
    });
  }

  /** A face of an `arity`-cube, in the face's own variables. */
  faceOf(term: Term, where: Clause, arity: number): Term {
    return cached(this.faces, `${term.key}@${clauseKey(where)}`, () => this.canonical(onFace(term, where, arity)));
  }
}
