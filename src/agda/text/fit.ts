import type { Span } from '../../syntax/diagnostic.js';
import { tokenize } from '../parse/tokens.js';

const OPENS_A_BLOCK = new Set(['where', 'let', 'do']);

/** The answer with the white space that keeps it apart from the text around its hole. */
export function spacedFor(source: string, hole: Span, answer: string): string {
  const lineStart = source.lastIndexOf('\n', hole.to - 1) + 1;
  const restOfLine = /^.*/.exec(source.slice(hole.to))?.[0] ?? '';
  const before = /[^\s(]/.test(source.charAt(hole.from - 1)) ? ' ' : '';
  // A block that starts further along this line has to stay in its column, for its later lines are aligned with it.
  const startsBlock = tokenize(restOfLine)
    .slice(0, -1)
    .some(({ text }) => OPENS_A_BLOCK.has(text));
  if (startsBlock) return `${before}${answer}\n${' '.repeat(Array.from(source.slice(lineStart, hole.to)).length)}`;
  return `${before}${answer}${/^[^\s)]/.test(restOfLine) ? ' ' : ''}`;
}
