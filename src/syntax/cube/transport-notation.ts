import { freshVariable, only } from '../../kernel/interval/clause.js';
import { literal, ZERO } from '../../kernel/interval/dim.js';
import type { Cell, Named, Term } from '../../kernel/terms/term.js';
import { asTransport } from '../../kernel/terms/transport.js';
import { hasName, writtenApplication } from './instance-notation.js';

/** `subst B p u`, or with no family, `transport p u`. */
export interface Substitution {
  readonly family?: Cell;
  readonly path: Named;
  readonly point: Term;
}

/** Nothing unless the term is a transport along the whole of a path that has a name. */
export function asSubstitution(term: Term): Substitution | undefined {
  const moved = asTransport(term, freshVariable(term.variables));
  if (moved?.extent !== ZERO || moved.line.variables !== only(moved.bound)) return undefined;
  const { line, point, bound } = moved;
  const application = writtenApplication(line);
  const [value = line, other] = application?.dims.length === 0 ? application.values : [];
  const { head, args } = value;
  if (other || !hasName(head) || args.length !== 1 || args[0]?.key !== literal(bound).key) return undefined;
  return { family: value === line ? undefined : application?.family, path: head, point };
}
