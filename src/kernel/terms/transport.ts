import { cached } from '../../util/collections.js';
import { members, only, satisfiable, type Variable } from '../interval/clause.js';
import { literal, ONE, substituteDim, identity, type Dim } from '../interval/dim.js';
import { cell, apply, restrict, someDimensions, substitute, type Cell, type Head, type Term } from './term.js';
import { typingOf } from './universe.js';

/** `transp (λ bound → line) extent point`. It is the point where the extent is 1, so there the line must be constant. */
export interface Transport {
  readonly bound: Variable;
  readonly line: Term;
  readonly extent: Dim;
  readonly point: Term;
}

const shared = new WeakMap<Head, Map<string, Cell>>();

/** Transports that differ only in the numbering of variables get the same head. */
export function transport(given: Transport): Term {
  const parameters = members(
    (given.line.variables | given.extent.variables | given.point.variables) & ~only(given.bound),
  );
  const renaming: Dim[] = [];
  [...parameters, given.bound].forEach((variable, index) => (renaming[variable] = literal(index)));
  const [line, point] = [substitute(given.line, renaming), substitute(given.point, renaming)];
  const extent = substituteDim(given.extent, renaming);
  const siblings = cached(shared, point.head, () => new Map<string, Cell>());
  const head = cached(siblings, `${parameters.length}|${line.key}|${extent.key}|${point.key}`, () => {
    const faces = extent.clauses.filter(satisfiable).map((where) => ({ where, term: restrict(point, where) }));
    const { type, over } = typingOf(substitute(line, [...identity(parameters.length), ONE]));
    const origin = { kind: 'transport', line, extent, point } as const;
    return cell('transp', someDimensions(parameters.length), faces, type, origin, { over });
  });
  return apply(
    head,
    parameters.map((variable) => literal(variable)),
  );
}

/** The inverse of `transport`. `bound` must not occur in the term. */
export function asTransport({ head, args }: Term, bound: Variable): Transport | undefined {
  if (head.kind !== 'cell' || head.origin.kind !== 'transport') return undefined;
  const { line, extent, point } = head.origin;
  return {
    bound,
    line: substitute(line, [...args, literal(bound)]),
    extent: substituteDim(extent, args),
    point: substitute(point, args),
  };
}

export const isTransport = (head: Head): boolean => head.kind === 'cell' && head.origin.kind === 'transport';
