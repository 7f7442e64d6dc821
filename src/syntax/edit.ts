import type { Span } from './diagnostic.js';

export interface Edit extends Span {
  readonly insert: string;
}

/** The edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.from - b.from)) {
    result += source.slice(position, edit.from) + edit.insert;
    position = edit.to;
  }
  return result + source.slice(position);
}

export const newlineOf = (source: string): string => (source.includes('\r\n') ? '\r\n' : '\n');

const startOfLine = (source: string, offset: number): number => (offset ? source.lastIndexOf('\n', offset - 1) + 1 : 0);

/** Where the comment lines directly above a declaration begin. Its own offset if it does not start a line. */
export function startOfComments(source: string, offset: number): number {
  let start = startOfLine(source, offset);
  if (source.slice(start, offset).trim()) return offset;
  while (start > 0) {
    const above = startOfLine(source, start - 1);
    if (!/^--(?!-+$)/.test(source.slice(above, start).trim())) break;
    start = above;
  }
  return start;
}
