import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { ParseError } from '../diagnostic.js';
import { LEVEL_NAMES } from '../names.js';
import type { Cursor } from './cursor.js';
import type { Name, ParameterSyntax, TypeSyntax } from './surface.js';

// None of these words is reserved. Each has its meaning only where a cell of that name could not stand.

/** No goal may have more dimensions than this, so a higher level would fill nothing. */
const MAX_LEVEL = MAX_VARIABLES;

export const startsType = (cursor: Cursor): boolean => cursor.next.text === 'type' && cursor.peek(1).kind === 'name';

function level(cursor: Cursor): number {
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
  return { name, level: cursor.accept(':') ? level(cursor) : undefined, ...cursor.since(first) };
}

/** `(a b : A, c : B)`. */
export function parseParameters(cursor: Cursor): ParameterSyntax[] {
  const parameters: ParameterSyntax[] = [];
  cursor.take();
  do {
    const names: Name[] = [cursor.name('a parameter, as in f(a : A)')];
    while (cursor.next.kind === 'name') names.push(cursor.name('a parameter'));
    const type = cursor.accept(':') ? cursor.name('the name of a type') : undefined;
    parameters.push(...names.map((name) => ({ name, type })));
  } while (cursor.accept(','));
  cursor.expect(')', 'after the parameters');
  return parameters;
}
