import { BASELINE, type Drawing, type Shape, type TextMark } from '../../figure/drawing.js';
import { PAPER } from '../../figure/palette.js';
import { svgLine, svgPolygon } from '../../figure/svg-paths.js';

// Painted directly, because an SVG that is loaded as an image cannot use the page's font.

/** Enough for print at the width of a column. */
const SHARPNESS = 3;

/** The largest canvas that every browser allows. */
const MAX_PIXELS = 4096 * 4096;

const fontOf = (size: number): string => `${size}px 'DejaVu Mono', monospace`;

function pathOf(shape: Shape): Path2D {
  if (shape.kind === 'polygons') return new Path2D(shape.polygons.map(svgPolygon).join(''));
  if (shape.kind === 'line') return new Path2D(svgLine(shape.points));
  const path = new Path2D();
  if (shape.kind === 'circle') path.arc(shape.centre[0], shape.centre[1], shape.radius, 0, 2 * Math.PI);
  else path.roundRect(shape.box.x, shape.box.y, shape.box.width, shape.box.height, shape.radius);
  return path;
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape): void {
  const { fill, fillOpacity = 1, stroke, strokeWidth = 1, dashes = [] } = shape;
  const path = pathOf(shape);
  if (fill) Object.assign(context, { fillStyle: fill, globalAlpha: fillOpacity }).fill(path);
  context.setLineDash([...dashes]);
  if (stroke) Object.assign(context, { strokeStyle: stroke, lineWidth: strokeWidth, globalAlpha: 1 }).stroke(path);
}

function paintText(context: CanvasRenderingContext2D, { text, centre, size, colour, isUpright }: TextMark): void {
  context.translate(centre[0], centre[1]);
  if (isUpright) context.rotate(-Math.PI / 2);
  Object.assign(context, { font: fontOf(size), fillStyle: colour, textAlign: 'center' }).fillText(
    text,
    0,
    BASELINE * size,
  );
}

/** Nothing if the browser has no canvas to give. */
export function paintedOnCanvas({ marks, frame }: Drawing, scale: number): CanvasRenderingContext2D | null {
  const size = { width: frame.width * scale, height: frame.height * scale };
  const canvas = Object.assign(document.createElement('canvas'), size);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return null;
  context.scale(scale, scale);
  context.translate(-frame.x, -frame.y);
  context.lineJoin = 'round';
  paintShape(context, { kind: 'box', box: frame, radius: 0, fill: PAPER.paper });
  for (const mark of marks) {
    context.save();
    if (mark.kind === 'text') paintText(context, mark);
    else paintShape(context, mark);
    context.restore();
  }
  return context;
}

/** Nothing if the browser cannot make the image. */
export async function asPng(drawing: Drawing): Promise<Blob | null> {
  const { width, height } = drawing.frame;
  const context = paintedOnCanvas(drawing, Math.min(SHARPNESS, Math.sqrt(MAX_PIXELS / (width * height))));
  return context && new Promise((resolve) => context.canvas.toBlob(resolve, 'image/png'));
}
