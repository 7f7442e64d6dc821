import { BASELINE, rounded, type Drawing, type Mark, type Shape, type TextMark } from './drawing.js';
import { PAPER } from './palette.js';
import { svgLine, svgPolygon } from './svg-paths.js';

/** Named as in React and the DOM, such as `strokeWidth`. */
type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface SvgElement {
  readonly tag: 'path' | 'circle' | 'rect';
  readonly attributes: Attributes;
}

const FONTS = "'DejaVu Sans Mono', Menlo, Consolas, monospace";

/** XML has no way to write most control characters, or half of a surrogate pair. */
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function svgElement(shape: Shape): SvgElement {
  const { fill = 'none', fillOpacity, stroke, strokeWidth, dashes } = shape;
  const paint = { fill, fillOpacity, stroke, strokeWidth, strokeDasharray: dashes?.join(' ') };
  switch (shape.kind) {
    case 'polygons':
      return { tag: 'path', attributes: { d: shape.polygons.map(svgPolygon).join(''), ...paint } };
    case 'line':
      return { tag: 'path', attributes: { d: svgLine(shape.points), ...paint } };
    case 'circle':
      return { tag: 'circle', attributes: { cx: shape.centre[0], cy: shape.centre[1], r: shape.radius, ...paint } };
    case 'box':
      return { tag: 'rect', attributes: { ...shape.box, rx: shape.radius, ...paint } };
  }
}

const written = (attributes: Attributes): string =>
  Object.entries(attributes)
    .flatMap(([name, value]) => {
      if (value === undefined) return [];
      const text = typeof value === 'number' ? rounded(value) : escaped(value);
      return ` ${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}="${text}"`;
    })
    .join('');

function textElement({ text, centre: [x, y], size, colour, isUpright }: TextMark): string {
  const transform = isUpright ? `rotate(-90 ${rounded(x)} ${rounded(y)})` : undefined;
  // Many editors ignore `dominant-baseline`.
  return `<text${written({ x, y: y + BASELINE * size, fontSize: size, fill: colour, transform })}>${escaped(text)}</text>`;
}

function element(mark: Mark): string {
  if (mark.kind === 'text') return textElement(mark);
  const { tag, attributes } = svgElement(mark);
  return `<${tag}${written(attributes)}/>`;
}

/** An SVG file that refers to nothing outside itself. */
export function asSvg({ title, marks, frame }: Drawing): string {
  const { x, y, width, height } = frame;
  const common = written({ width, height, fontFamily: FONTS, textAnchor: 'middle', strokeLinejoin: 'round' });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}"${common}>`,
    `<title>${escaped(title)}</title>`,
    element({ kind: 'box', box: frame, radius: 0, fill: PAPER.paper }),
    ...marks.map(element),
    '</svg>\n',
  ].join('\n');
}
