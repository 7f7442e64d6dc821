import type { Endpoint } from '../../kernel/interval/clause.js';
import { MAX_CLAUSES } from '../../kernel/interval/limits.js';
import { at } from '../../util/collections.js';
import { ParseError } from '../diagnostic.js';
import type { Cursor } from './cursor.js';
import type { DimSyntax, Name } from './surface.js';

export function endpoint(cursor: Cursor): Endpoint {
  if (cursor.accept('0')) return 0;
  return cursor.accept('1') ? 1 : cursor.fail('0 or 1');
}

function chain(cursor: Cursor, kind: 'meet' | 'join', operator: string, part: () => DimSyntax): DimSyntax {
  const first = cursor.next;
  const parts = [part()];
  while (cursor.accept(operator)) {
    if (parts.length === MAX_CLAUSES)
      throw new ParseError(cursor.next, `A dimension term may have ${MAX_CLAUSES} parts in a row.`);
    parts.push(part());
  }
  return parts.length > 1 ? { kind, parts, ...cursor.since(first) } : at(parts, 0);
}

export const parseDim = (cursor: Cursor): DimSyntax =>
  chain(cursor, 'join', '\\/', () => chain(cursor, 'meet', '/\\', () => dimAtom(cursor)));

export function dimAtom(cursor: Cursor): DimSyntax {
  const first = cursor.next;
  if (cursor.accept('~'))
    return { kind: 'reverse', inner: cursor.nested(() => dimAtom(cursor)), ...cursor.since(first) };
  if (cursor.accept('(')) {
    const inner = cursor.nested(() => parseDim(cursor));
    cursor.expect(')', 'to close the dimension term');
    return inner;
  }
  if (first.text === '0' || first.text === '1') return { kind: 'end', end: endpoint(cursor), ...cursor.since(first) };
  return { kind: 'variable', name: cursor.name('a dimension such as i, 0 or 1').text, ...cursor.since(first) };
}

/** The items between brackets, separated by commas or spaces. */
function bracketed<T>(cursor: Cursor, purpose: string, item: () => T): T[] {
  cursor.expect('(', purpose);
  const items = [];
  while (!cursor.accept(')')) {
    const { kind, text } = cursor.next;
    if (items.length && kind !== 'name' && !['0', '1', '~', '('].includes(text)) cursor.fail('")"');
    items.push(item());
    cursor.accept(',');
  }
  return items;
}

export const parseBinders = (cursor: Cursor): Name[] =>
  bracketed(cursor, 'to list the dimensions, as in (i j)', () => cursor.name('the name of a dimension'));

export const parseArguments = (cursor: Cursor): DimSyntax[] =>
  bracketed(cursor, 'to give the dimensions', () => parseDim(cursor));

/** Brackets that come before a boundary bind its dimensions, as the second pair does in `B(x) (i)[]`. */
export const hasArguments = (cursor: Cursor): boolean => cursor.next.text === '(' && cursor.afterBrackets !== '[';

export function oneBinder(cursor: Cursor): Name {
  const opening = cursor.next;
  const [bound, extra] = parseBinders(cursor);
  if (!bound || extra) throw new ParseError(cursor.since(opening), 'A filler binds exactly one dimension, as in (k).');
  return bound;
}
