import { textWidth, type Mark } from '../../../figure/drawing.js';
import type { Vec2 } from '../../../figure/geometry.js';
import type { Patch } from '../../../figure/paint.js';
import { PAPER } from '../../../figure/palette.js';
import { squareMarks } from '../../../figure/scene-marks.js';

/** A sample of paint, and what it stands for. */
export interface KeyEntry {
  readonly name: string;
  readonly patches: readonly Patch[];
}

/** The key in one row, centred under a point. */
export function keyMarks(entries: readonly KeyEntry[], [middle, top]: Vec2, size: number): Mark[] {
  const [side, gap] = [1.6 * size, 1.2 * size];
  const widthOf = ({ name }: KeyEntry) => side + 0.4 * size + textWidth(name, size);
  let x = middle - entries.reduce((total, entry) => total + widthOf(entry) + gap, -gap) / 2;
  return entries.flatMap((entry): Mark[] => {
    const [left, right] = [x, x + widthOf(entry)];
    x = right + gap;
    const centre: Vec2 = [right - textWidth(entry.name, size) / 2, top + side / 2];
    return [
      ...squareMarks(entry.patches, { x: left, y: top, width: side, height: side }),
      { kind: 'text', text: entry.name, centre, size, colour: PAPER.text },
    ];
  });
}
