/** A stretch of the source, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Diagnostic {
  readonly span: Span;
  readonly message: string;
}

/** A fault that leaves the text with no meaning. */
export class ParseError extends Error implements Diagnostic {
  readonly span: Span;
  /** Every fault that was found in the text, this one among them, from the top down. */
  readonly all: readonly Diagnostic[];

  constructor(span: Span, message: string, others: readonly Diagnostic[] = []) {
    super(message);
    this.span = { from: span.from, to: span.to };
    this.all = [{ span: this.span, message }, ...others].sort((a, b) => a.span.from - b.span.from);
  }
}

export const spanning = (first: Span, last: Span): Span => ({ from: first.from, to: last.to });

export interface Position {
  /** Both count from 1, and a column counts characters. */
  readonly line: number;
  readonly column: number;
  readonly lineText: string;
}

export function locate(source: string, offset: number): Position {
  const before = source.slice(0, offset).split(/\r\n?|\n/);
  const start = before.at(-1) ?? '';
  const rest = /^[^\r\n]*/.exec(source.slice(offset))?.[0] ?? '';
  return { line: before.length, column: Array.from(start).length + 1, lineText: start + rest };
}
