/** Text with places where it may break. A group stays on one line if it fits; otherwise all its own breaks are taken. */
export type Layout =
  | string
  | readonly Layout[]
  | { readonly kind: 'break'; readonly flat: string }
  | { readonly kind: 'group' | 'indent'; readonly inner: Layout };

export const line: Layout = { kind: 'break', flat: ' ' };
export const softLine: Layout = { kind: 'break', flat: '' };
export const group = (...inner: Layout[]): Layout => ({ kind: 'group', inner });
export const indent = (...inner: Layout[]): Layout => ({ kind: 'indent', inner });

export const separated = (parts: readonly Layout[], separator: Layout): Layout =>
  parts.map((part, index) => (index ? [separator, part] : part));

const isList = (layout: Layout): layout is readonly Layout[] => Array.isArray(layout);

/** The room left after the layout is set on one line; it stops counting once that is negative. */
function roomAfter(layout: Layout, room: number): number {
  if (room < 0) return room;
  if (typeof layout === 'string') return room - layout.length;
  if (isList(layout)) return layout.reduce<number>((left, part) => roomAfter(part, left), room);
  return layout.kind === 'break' ? room - layout.flat.length : roomAfter(layout.inner, room);
}

export function render(whole: Layout, width = Infinity): string {
  let text = '';
  let lineStart = 0;
  const write = (layout: Layout, margin: number, flat: boolean): void => {
    if (typeof layout === 'string') text += layout;
    else if (isList(layout)) for (const part of layout) write(part, margin, flat);
    else if (layout.kind === 'indent') write(layout.inner, margin + 2, flat);
    else if (layout.kind !== 'break') {
      write(layout.inner, margin, flat || roomAfter(layout.inner, width - (text.length - lineStart)) >= 0);
    } else if (flat) text += layout.flat;
    else {
      lineStart = text.length + 1;
      text += `\n${' '.repeat(margin)}`;
    }
  };
  write(whole, 0, width === Infinity);
  return text;
}
