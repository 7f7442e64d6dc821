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
