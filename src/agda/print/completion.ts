import { freeOn, boundaryOn, fromFace } from '../../cubical/faces.js';
import { fixedBy, members } from '../../kernel/interval/clause.js';
import { identity } from '../../kernel/interval/dim.js';
import { facets, onFace } from '../../kernel/terms/face.js';
import { holds, simplify } from '../../kernel/terms/reduce.js';
import { apply, cell, generic, restrict, substitute } from '../../kernel/terms/term.js';
import type { Cell, Face, Term } from '../../kernel/terms/term.js';
import { typingOf } from '../../kernel/terms/universe.js';

/** Above this, naming every free face of a cell takes more names than anyone would read. */
const FULLY_NAMED_ARITY = 2;

/** Only leading dimensions can go without a path type, for Agda has no paths between functions from `I`. */
function plainDimensions({ arity, faces }: Cell): number {
  return arity <= FULLY_NAMED_ARITY ? 0 : Math.min(arity, ...faces.flatMap((face) => members(fixedBy(face.where))));
}

/** A path type states both ends, so the faces that a cell leaves free become cells of their own. */
export class Completion {
  private readonly added = new Map<Cell, Face[]>();
  readonly plainDimensions = new Map<Cell, number>();

  constructor(private readonly invent: (arity: number) => string) {}

  /** The new cells, in an order in which they can be declared before `whole`. */
  complete(whole: Cell, plain = plainDimensions(whole)): Cell[] {
    const added: Face[] = [];
    this.added.set(whole, added);
    this.plainDimensions.set(whole, plain);
    return facets(whole.arity)
      .slice(2 * plain)
      .flatMap((where) => {
        if (this.settle(restrict(generic(whole), where)).head !== whole) return [];
        const free = freeOn(where, whole.arity);
        const dims = whole.dims.filter((_, variable) => free.includes(variable));
        const { type, over } = whole.over ? typingOf(onFace(whole.over, where, whole.arity)) : whole;
        const part = cell(
          this.invent(free.length),
          dims,
          boundaryOn([...whole.faces, ...added], where, whole.arity),
          type,
          undefined,
          { over },
        );
        added.push({ where, term: fromFace(apply(part, identity(free.length)), where, whole.arity) });
        return [...this.complete(part, plain), part];
      });
  }

  /** Like `simplify`, but onto the new cells too. */
  settle(given: Term): Term {
    const term = simplify(given);
    const face = term.head.kind === 'cell' && this.added.get(term.head)?.find(({ where }) => holds(where, term.args));
    return face ? this.settle(substitute(face.term, term.args)) : term;
  }
}
