import type { Span } from '../../syntax/diagnostic.js';
import { applyEdits, type Edit } from '../../syntax/edit.js';
import type { AgdaToken } from '../parse/tokens.js';
import { PRIM, PRIMITIVE_MODULES } from './primitives.js';
import type { Range } from './protocol.js';

/** The name in a file's `module` header, if it has one. Only imports and the like may come before it. */
export function moduleHeader(tokens: readonly AgdaToken[]): AgdaToken | undefined {
  const starts = tokens.flatMap((token, index) =>
    token.startsLine && token.column <= (tokens[0]?.column ?? 0) ? index : [],
  );
  const start = starts.find((index) => !['import', 'open'].includes(tokens[index]?.text ?? ''));
  return start !== undefined && tokens[start]?.text === 'module' ? tokens[start + 1] : undefined;
}

/**
 * The text that Agda is given in place of the user's file, which is never touched. Its module has no name, so it can lie
 * outside the project, and it starts with a line that imports Agda's primitives. Answers are tried out in it.
 */
export class Scratch {
  readonly text: string;
  private readonly edits: readonly Edit[];
  /** The offset in `text` of each of Agda's positions, which start at 1. */
  private readonly offsets = [0];

  constructor(source: string, tokens: readonly AgdaToken[], answers: readonly Edit[]) {
    const [first, name] = [tokens[0], moduleHeader(tokens)];
    const imports = PRIMITIVE_MODULES.map((module) => `import ${module} as ${PRIM}`).join('; ');
    const preamble = first
      ? [{ from: first.from, to: first.from, insert: `${imports}\n${' '.repeat(first.column)}` }]
      : [];
    const header = name ? [{ from: name.from, to: name.to, insert: '_'.padEnd(Array.from(name.text).length) }] : [];
    this.edits = [...preamble, ...header, ...answers].sort((a, b) => a.from - b.from);
    this.text = applyEdits(source, this.edits);
    for (const { index } of this.text.matchAll(/\r\n|[^]|$/gu)) this.offsets.push(index);
  }

  /** Where an offset of the scratch text is in the user's. Inside an answer, that is the start of its edit. */
  private original(offset: number): number {
    let shift = 0;
    for (const { from, to, insert } of this.edits) {
      if (offset <= from + shift) break;
      if (offset < from + shift + insert.length) return from;
      shift += insert.length - (to - from);
    }
    return offset - shift;
  }

  spanOf(ranges: readonly Range[]): Span | undefined {
    const [from, to] = [ranges[0]?.start, ranges.at(-1)?.end].map((place) => place && this.offsets[place.pos]);
    return from === undefined || to === undefined ? undefined : { from: this.original(from), to: this.original(to) };
  }

  /** The offset in the user's text of a line and a column of the scratch text. */
  offsetAt(line: number, column: number): number {
    const start = [...this.text.matchAll(/^|\r\n?|\n/g)].map(({ index, 0: end }) => index + end.length)[line - 1];
    return this.original(this.offsets[this.offsets.indexOf(start ?? 0, 1) + column - 1] ?? this.text.length);
  }
}
