import { cached } from '../util/collections.js';
import { sum } from '../util/sequences.js';
import { BASELINE, rounded, type Drawing, type Pixel, type Shape, type TextMark } from './drawing.js';

/** At this size the stage fits the text of an article, and its labels are about as large as footnotes. */
const POINTS_PER_PIXEL = 0.5;

/**
 * TeX cannot count past 16,383 points, so a drawing that would come near that is made smaller. This round number leaves
 * a wide margin.
 */
const MAX_POINTS = 4000;

/** Text is set at one size and scaled, because TeX's own fonts come in only a few. */
const FONT_POINTS = 10;

/**
 * pdfLaTeX holds a whole picture in its fixed memory. This many marks are known to fit. It is a round number, and only
 * brings a warning.
 */
const MAX_MARKS = 5000;

/** A mark that has many polygons takes about as much memory as one mark for each so many of them. */
const POLYGONS_IN_A_MARK = 4;

export const mayExhaustTex = ({ marks }: Drawing): boolean =>
  sum(marks.map((mark) => (mark.kind === 'polygons' ? Math.ceil(mark.polygons.length / POLYGONS_IN_A_MARK) : 1))) >
  MAX_MARKS;

class TikzWriter {
  readonly colours = new Map<string, string>();
  private readonly unit: number;

  constructor(
    private readonly frame: Drawing['frame'],
    private readonly typeset: (text: string) => string,
  ) {
    this.unit = Math.min(POINTS_PER_PIXEL, MAX_POINTS / Math.max(frame.width, frame.height));
  }

  shape(shape: Shape): string {
    const { fill, fillOpacity, stroke, strokeWidth = 1, dashes } = shape;
    const options = [
      fill && `fill=${this.colour(fill)}`,
      fillOpacity !== undefined && `fill opacity=${fillOpacity}`,
      stroke && `draw=${this.colour(stroke)}, line width=${this.length(strokeWidth)}`,
      dashes && `dash pattern=on ${this.length(dashes[0])} off ${this.length(dashes[1])}`,
      shape.kind === 'box' && `rounded corners=${this.length(shape.radius)}`,
    ];
    return `\\path[${options.filter(Boolean).join(', ')}] ${this.outline(shape)};`;
  }

  text({ text, centre: [x, y], size, colour, isUpright }: TextMark): string {
    const baseline: Pixel = isUpright ? [x + BASELINE * size, y] : [x, y + BASELINE * size];
    const options = `text=${this.colour(colour)}, scale=${rounded((size * this.unit) / FONT_POINTS)}`;
    return `\\node[${options}${isUpright ? ', rotate=90' : ''}] at ${this.point(baseline)} {${this.typeset(text)}};`;
  }

  private outline(shape: Shape): string {
    const through = (points: readonly Pixel[]) => points.map((point) => this.point(point)).join(' -- ');
    switch (shape.kind) {
      case 'polygons':
        return shape.polygons.map((polygon) => `${through(polygon)} -- cycle`).join('\n  ');
      case 'line':
        return through(shape.points);
      case 'circle':
        return `${this.point(shape.centre)} circle[radius=${this.length(shape.radius)}]`;
      case 'box': {
        const { x, y, width, height } = shape.box;
        return `${this.point([x, y])} rectangle ${this.point([x + width, y + height])}`;
      }
    }
  }

  private point([x, y]: Pixel): string {
    const { frame, unit } = this;
    return `(${rounded((x - frame.x) * unit)},${rounded((frame.y + frame.height - y) * unit)})`;
  }

  private length(pixels: number): string {
    return `${rounded(pixels * this.unit)}pt`;
  }

  private colour(hex: string): string {
    return cached(this.colours, hex, () => `kanvas${this.colours.size}`);
  }
}

/** A `tikzpicture` that needs no TikZ library. `typeset` turns any text into LaTeX that prints just that text. */
export function asTikz({ marks, frame }: Drawing, typeset: (text: string) => string): string {
  const writer = new TikzWriter(frame, typeset);
  const commands = marks.map((mark) => (mark.kind === 'text' ? writer.text(mark) : writer.shape(mark)));
  const font = `\\fontsize{${FONT_POINTS}}{${FONT_POINTS}}\\ttfamily`;
  return [
    '% Needs \\usepackage{tikz}.',
    '\\begin{tikzpicture}[x=1pt, y=1pt, line join=round, transform shape,',
    `  every node/.style={anchor=base, inner sep=0pt, font=${font}}]`,
    ...Array.from(writer.colours, ([hex, name]) => `\\definecolor{${name}}{HTML}{${hex.slice(1).toUpperCase()}}`),
    ...commands,
    '\\end{tikzpicture}\n',
  ].join('\n');
}
