import type { Size } from './camera.js';
import type { Vec2, Vec3 } from './geometry.js';
import type { Rectangle } from './labels.js';

/** Colours are `#rrggbb`. What has no colour is not drawn. */
export interface Paint {
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dashes?: readonly [on: number, off: number];
}

export type Pixel = Vec2 | Vec3;

export interface TextMark {
  readonly kind: 'text';
  /** Set in a monospaced font, on one line. */
  readonly text: string;
  readonly centre: Pixel;
  readonly size: number;
  readonly colour: string;
  /** Whether it is stood on end, to be read upwards. */
  readonly isUpright?: boolean;
}

export type Shape = Paint &
  (
    | { readonly kind: 'polygons'; readonly polygons: readonly (readonly Pixel[])[] }
    | { readonly kind: 'line'; readonly points: readonly Pixel[] }
    | { readonly kind: 'circle'; readonly centre: Pixel; readonly radius: number }
    | { readonly kind: 'box'; readonly box: Rectangle; readonly radius: number }
  );

/** One thing on a flat page, in pixels from the top left. Later marks cover earlier ones. */
export type Mark = Shape | TextMark;

/** What every format of picture is written from. */
export interface Drawing {
  readonly title: string;
  readonly marks: readonly Mark[];
  readonly frame: Rectangle;
}

/** The width of a character of the monospaced font, for text of size 1. */
export const ADVANCE = 0.603;

/** How far a text's baseline is below its centre, for text of size 1. */
export const BASELINE = 0.35;

export const textWidth = (text: string, size: number): number => Array.from(text).length * ADVANCE * size;

export const rounded = (value: number): number => Number(value.toFixed(2));

/** Pixels around an exported drawing, so that no stroke is cut off at the frame. A round guess. */
const MARGIN = 8;

const around = ([x, y]: Pixel, { width, height }: Size): Vec2[] => [
  [x - width / 2, y - height / 2],
  [x + width / 2, y + height / 2],
];

function extremesOf(mark: Mark): readonly Pixel[] {
  switch (mark.kind) {
    case 'polygons':
      return mark.polygons.flat();
    case 'line':
      return mark.points;
    case 'circle':
      return around(mark.centre, { width: 2 * mark.radius, height: 2 * mark.radius });
    case 'box':
      return around([mark.box.x + mark.box.width / 2, mark.box.y + mark.box.height / 2], mark.box);
    case 'text': {
      const [long, short] = [textWidth(mark.text, mark.size), mark.size];
      return around(mark.centre, mark.isUpright ? { width: short, height: long } : { width: long, height: short });
    }
  }
}

/** The marks in a frame that just holds them. */
export function framed(title: string, marks: readonly Mark[]): Drawing {
  const points = marks.flatMap(extremesOf);
  const span = (axis: 0 | 1) => {
    const values = points.map((point) => point[axis]).sort((a, b) => a - b);
    const start = Math.floor(values.at(0) ?? 0) - MARGIN;
    return [start, Math.ceil(values.at(-1) ?? 0) + MARGIN - start] as const;
  };
  const [[x, width], [y, height]] = [span(0), span(1)];
  return { title, marks, frame: { x, y, width, height } };
}
