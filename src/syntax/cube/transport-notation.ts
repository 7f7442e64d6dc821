import { hasVaryingType } from '../../cubical/varying.js';
import { freshVariable, only, type Endpoint } from '../../kernel/interval/clause.js';
import { literal, ZERO } from '../../kernel/interval/dim.js';
import type { Cell, Named, Term } from '../../kernel/terms/term.js';
import { asTransport } from '../../kernel/terms/transport.js';
import { hasName, writtenApplication } from './instance-notation.js';
import { PathNotations } from './path-notation.js';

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
  // Agda's own notation is for paths in one type.
  if (hasVaryingType(value)) return undefined;
  const direction = [1, 0].findIndex((end) => args[0]?.key === literal(bound, end as Endpoint).key);
  if (other || !hasName(head) || args.length !== 1 || direction < 0) return undefined;
  const path = direction ? new PathNotations().define({ form: 'sym', paths: [head] }) : head;
  return { family: value === line ? undefined : application?.family, path, point };
}
