import type { Span } from './diagnostic.js';

/** Text with places where it may break. A group stays on one line if it fits; otherwise all its own breaks are taken. */
export type Layout =
  | string
  | readonly Layout[]
  | { readonly kind: 'break'; readonly flat?: string }
  | { readonly kind: 'group' | 'indent'; readonly inner: Layout }
  | { readonly kind: 'tag'; readonly tag: string; readonly inner: Layout };

export const line: Layout = { kind: 'break', flat: ' ' };
export const softLine: Layout = { kind: 'break', flat: '' };
/** Always taken, and so is every break of the groups around it. */
export const hardLine: Layout = { kind: 'break' };
export const group = (...inner: Layout[]): Layout => ({ kind: 'group', inner });
export const indent = (...inner: Layout[]): Layout => ({ kind: 'indent', inner });

export const tagged = (tag: string, inner: Layout): Layout => ({ kind: 'tag', tag, inner });

export const separated = (parts: readonly Layout[], separator: Layout): Layout =>
  parts.map((part, index) => (index ? [separator, part] : part));

const isList = (layout: Layout): layout is readonly Layout[] => Array.isArray(layout);

/** The room left after the layout is set on one line; it stops counting once that is negative. */
function roomAfter(layout: Layout, room: number): number {
  if (room < 0) return room;
  if (typeof layout === 'string') return room - layout.length;
  if (isList(layout)) return layout.reduce<number>((left, part) => roomAfter(part, left), room);
  return layout.kind === 'break' ? room - (layout.flat?.length ?? Infinity) : roomAfter(layout.inner, room);
}

/** Where a tagged part landed, with the tags from the outermost down to its own. */
export interface TaggedSpan extends Span {
  readonly path: readonly string[];
}

export interface MarkedText {
  readonly text: string;
  readonly marks: readonly TaggedSpan[];
}

export function renderMarked(whole: Layout, width: number, leftMargin = 0): MarkedText {
  let text = ' '.repeat(leftMargin);
  let lineStart = 0;
  const marks: TaggedSpan[] = [];
  const tags: string[] = [];
  const write = (layout: Layout, margin: number, flat: boolean): void => {
    if (typeof layout === 'string') text += layout;
    else if (isList(layout)) for (const part of layout) write(part, margin, flat);
    else if (layout.kind === 'indent') write(layout.inner, margin + 2, flat);
    else if (layout.kind === 'tag') {
      const from = text.length;
      tags.push(layout.tag);
      write(layout.inner, margin, flat);
      marks.push({ from, to: text.length, path: [...tags] });
      tags.pop();
    } else if (layout.kind !== 'break') {
      write(layout.inner, margin, flat || roomAfter(layout.inner, width - (text.length - lineStart)) >= 0);
    } else if (flat && layout.flat !== undefined) text += layout.flat;
    else {
      lineStart = text.length + 1;
      text += `\n${' '.repeat(margin)}`;
    }
  };
  write(whole, leftMargin, width === Infinity);
  return { text, marks };
}

export const render = (whole: Layout, width = Infinity): string => renderMarked(whole, width).text;

export function joinParagraphs(paragraphs: readonly MarkedText[]): MarkedText {
  let text = '';
  const marks = paragraphs.flatMap((paragraph) => {
    const start = text ? text.length + 1 : 0;
    text += `${text ? '\n' : ''}${paragraph.text}\n`;
    return paragraph.marks.map(({ from, to, path }) => ({ from: start + from, to: start + to, path }));
  });
  return { text, marks };
}
