import { spineOf, type Argument, type Expression } from '../agda/parse/expression.js';
import { ParseError, type Span } from '../syntax/diagnostic.js';

/** A bound variable repeats its value, so a short text could otherwise grow without bound. */
const MAX_LENGTH = 100_000;

export interface AnswerScope {
  /** The text that each of Agda's bound variables stands for. */
  readonly values: ReadonlyMap<string, string>;
  /** The dimensions of the text being written. */
  readonly taken: readonly string[];
  /** What a bare `refl` stays at, given its further dimensions. */
  readonly anchor?: (dims: readonly string[]) => string;
}

export const bind = (around: AnswerScope, name: string, value: string): AnswerScope => ({
  ...around,
  values: new Map(around.values).set(name, value),
});

export const explicit = (args: readonly Argument[]): Expression[] =>
  args.flatMap(({ value, isImplicit }) => (isImplicit ? [] : value));

export function refuse(span: Span, message: string): never {
  throw new ParseError(span, message);
}

export const bounded = (text: string, span: Span): string =>
  text.length > MAX_LENGTH ? refuse(span, 'This term is too large.') : text;

export function dimension(expression: Expression, around: AnswerScope): string {
  const { head, args } = spineOf(expression);
  const [first, second] = explicit(args).map((arg) => dimension(arg, around));
  const name = head.kind === 'name' ? head.text : '';
  if (name === '~_' && first && !second) return `~${first}`;
  if ((name === '_∧_' || name === '_∨_') && second)
    return bounded(`(${first} ${name.charAt(1)} ${second})`, expression);
  const [, tildes = '', bare = ''] = /^(~*)(.*)$/.exec(name) ?? [];
  const value = around.values.get(bare) ?? /^i?([01])$/.exec(bare)?.[1];
  return value && !first ? tildes + value : refuse(expression, 'Expected a dimension here, such as i, ~ i or i0.');
}
