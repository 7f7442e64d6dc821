import { illTyped } from '../../kernel/check/typing.js';
import { identity, type Contortion } from '../../kernel/interval/dim.js';
import { applyFamily, instanceOf, asApplication, type Application } from '../../kernel/terms/instance.js';
import { generic, substitute, type Cell, type Named, type Term, type Head } from '../../kernel/terms/term.js';
import { sum } from '../../util/sequences.js';
import type { PathNotations } from './path-notation.js';

/** An argument of a family: a term, or a cell that is given its dimensions later, as `p` is in `f(p)(i)`. */
export interface Operand {
  readonly term: Term;
  /** How many dimensions it still needs. Its term is over those. */
  readonly awaits: number;
}

export const headOperand = (head: Named): Operand => ({ term: generic(head), awaits: head.arity });

export const dimensionsNeeded = (family: Cell, operands: readonly Operand[]): number =>
  family.arity + sum(operands.map(({ awaits }) => awaits));

/** The dimension terms go first to the operands that await them, and then to the family. */
export function applicationOf(family: Cell, operands: readonly Operand[], dims: Contortion): Application {
  let next = 0;
  const values = operands.map(({ term, awaits }) =>
    awaits ? substitute(term, dims.slice(next, (next += awaits))) : term,
  );
  return { family, values, dims: dims.slice(next) };
}

export const appliedTo = (family: Cell, operands: readonly Operand[], dims: Contortion): Term =>
  applyFamily(applicationOf(family, operands, dims));

/** The family at operands that mention no dimensions, as a head that prints the way it was written. */
export function instanceHead(notations: PathNotations, family: Cell, operands: readonly Operand[]): Named {
  const isCell = ({ term, awaits }: Operand) => term.head.kind === 'cell' && term.head.arity === awaits;
  if (operands.every(isCell))
    return instanceOf(
      family,
      operands.map(({ term }) => term.head),
    );
  const body = appliedTo(family, operands, identity(dimensionsNeeded(family, operands)));
  return notations.defineInstance(
    family,
    operands.map(({ term }) => term),
    body,
    dimensionsNeeded(family, operands),
  );
}

/** A family's application as it was written, where its arguments may be in path notation. */
export function writtenApplication(term: Term): Application | undefined {
  const notation = term.head.kind === 'definition' ? term.head.notation : undefined;
  if (notation?.form !== 'instance') return asApplication(term);
  let next = 0;
  const values = notation.args.map((arg) =>
    arg.variables ? substitute(arg, term.args.slice(next, (next += arg.head.arity))) : arg,
  );
  return { family: notation.family, values, dims: term.args.slice(next) };
}

/** Whether a head can be written with no dimensions. A filler cannot, nor can anything that is made from one. */
export function hasName(head: Head): head is Named {
  if (head.kind !== 'cell') return head.kind === 'definition';
  const { origin } = head;
  switch (origin.kind) {
    case 'instance':
      // Where the dimensions of its arguments have to move together, it has no meaning without them.
      return origin.args.every(hasName) && !illTyped(generic(head));
    case 'level':
    case 'transport':
      return false;
    case 'declared':
    case 'family':
    case 'type':
      return true;
  }
}
