import { firstVariables, fixedBy, only, type VariableSet } from '../../kernel/clause.js';
import { identity } from '../../kernel/dim.js';
import { boundaryOn, facets, freeOn, fromFace } from '../../kernel/face.js';
import { holds, simplify } from '../../kernel/reduce.js';
import { apply, cell, generic, restrict, substitute, type Cell, type Face, type Term } from '../../kernel/term.js';

/** Above this, naming every free face of a cell takes more names than anyone would read. */
const FULLY_NAMED_ARITY = 2;

/** The dimensions along which a cell gets a path type. Along the others it is a function from `I`. */
function pathDimensions({ arity, faces }: Cell): VariableSet {
  return arity <= FULLY_NAMED_ARITY ? firstVariables(arity) : faces.reduce((set, face) => set | fixedBy(face.where), 0);
}

/** A path type states both ends, so the faces that a cell leaves free become cells of their own. */
export class Completion {
  private readonly added = new Map<Cell, Face[]>();
  readonly pathDimensions = new Map<Cell, VariableSet>();

  constructor(private readonly invent: (arity: number) => string) {}

  /** The new cells, in an order in which they can be declared before `whole`. */
  complete(whole: Cell, along = pathDimensions(whole)): Cell[] {
    const added: Face[] = [];
    this.added.set(whole, added);
    this.pathDimensions.set(whole, along);
    return facets(whole.arity).flatMap((where) => {
      if (!(fixedBy(where) & along) || this.settle(restrict(generic(whole), where)).head !== whole) return [];
      const free = freeOn(where, whole.arity);
      const dims = whole.dims.filter((_, variable) => free.includes(variable));
      const part = cell(this.invent(free.length), dims, boundaryOn([...whole.faces, ...added], where, whole.arity));
      added.push({ where, term: fromFace(apply(part, identity(free.length)), where, whole.arity) });
      const inherited = free.reduce((set, variable, index) => (along & only(variable) ? set | only(index) : set), 0);
      return [...this.complete(part, inherited), part];
    });
  }

  /** Like `simplify`, but onto the new cells too. */
  settle(given: Term): Term {
    const term = simplify(given);
    const face = term.head.kind === 'cell' && this.added.get(term.head)?.find(({ where }) => holds(where, term.args));
    return face ? this.settle(substitute(face.term, term.args)) : term;
  }
}
