import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { ParseError } from '../diagnostic.js';
import { LEVEL_NAMES } from '../names.js';
import type { Cursor } from './cursor.js';
import { parseTerm, parseStatedType } from './parse-term.js';
import type { Name, ParameterSyntax, TypeSyntax, TermSyntax } from './surface.js';

// None of these words is reserved. Each has its meaning only where a cell of that name could not stand.

/** No goal may have more dimensions than this, so a higher level would fill nothing. */
const MAX_LEVEL = MAX_VARIABLES;

export const startsType = (cursor: Cursor): boolean => cursor.next.text === 'type' && cursor.peek(1).kind === 'name';

export function parseLevel(cursor: Cursor): number {
  const word = cursor.next.text;
  const named = LEVEL_NAMES.indexOf(word === 'prop' ? 'proposition' : word);
  if (named < 0 && word !== 'level') cursor.fail(`an h-level: ${LEVEL_NAMES.join(', ')}, or level and a number`);
  cursor.take();
  if (named >= 0) return named;
  if (!/^\d+$/.test(cursor.next.text)) cursor.fail('a number, as in level 4');
  const number = cursor.take();
  if (Number(number.text) > MAX_LEVEL) throw new ParseError(number, `An h-level may be at most ${MAX_LEVEL}.`);
  return Number(number.text);
}

/** `type A`, or `type A : set`. */
export function parseType(cursor: Cursor): TypeSyntax {
  const first = cursor.take();
  const name = cursor.name('the name of the type');
  cursor.types.add(name.text);
  return { name, level: cursor.accept(':') ? parseLevel(cursor) : undefined, ...cursor.since(first) };
}

/** `over B(p(i))`, unless that word starts the next declaration. */
export function parseOver(cursor: Cursor): TermSyntax | undefined {
  const [second, third, fourth] = [cursor.peek(1), cursor.peek(2), cursor.peek(3)];
  const hasParameters =
    second.text === '(' && third.kind === 'name' && (fourth.kind === 'name' || [':', ',', ')'].includes(fourth.text));
  if (cursor.next.text !== 'over' || second.text === ':' || hasParameters) return undefined;
  cursor.take();
  return parseTerm(cursor);
}

/** `(a b : A, c : B(a))`. */
export function parseParameters(cursor: Cursor): ParameterSyntax[] {
  const parameters: ParameterSyntax[] = [];
  cursor.take();
  do {
    const names: Name[] = [cursor.name('a parameter, as in f(a : A)')];
    while (cursor.next.kind === 'name') names.push(cursor.name('a parameter'));
    const type = cursor.accept(':') ? parseStatedType(cursor) : {};
    parameters.push(...names.map((name) => ({ name, ...type })));
  } while (cursor.accept(','));
  cursor.expect(')', 'after the parameters');
  return parameters;
}
