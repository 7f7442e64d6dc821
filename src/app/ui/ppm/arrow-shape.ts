import type { Rectangle } from '../../../figure/labels.js';
import type { Vec2 } from '../../../figure/geometry.js';
import { range } from '../../../util/collections.js';

const SEGMENTS = 16;
const HEAD = { length: 7, spread: 0.45 };
/** How far an arrow bows, as a share of its length. Bowed, it clears the cards in its own row. */
const BOW = 0.14;

/** A curve from the right of a card to the left of a value, and its head, both as lines through points. */
export function arrowShape(from: Rectangle, to: Rectangle): { shaft: Vec2[]; head: Vec2[] } {
  const [x0, y0] = [from.x + from.width, from.y + from.height / 2];
  const [x2, y2] = [to.x - 2, to.y + to.height / 2];
  const [x1, y1] = [(x0 + x2) / 2, (y0 + y2) / 2 + (y2 < y0 ? -1 : 1) * BOW * (x2 - x0)];
  const shaft = range(SEGMENTS + 1).map((step): Vec2 => {
    const [t, s] = [step / SEGMENTS, 1 - step / SEGMENTS];
    return [s * s * x0 + 2 * s * t * x1 + t * t * x2, s * s * y0 + 2 * s * t * y1 + t * t * y2];
  });
  const heading = Math.atan2(y2 - y1, x2 - x1);
  const barb = (turn: number): Vec2 => [
    x2 - HEAD.length * Math.cos(heading + turn),
    y2 - HEAD.length * Math.sin(heading + turn),
  ];
  return { shaft, head: [barb(HEAD.spread), [x2, y2], barb(-HEAD.spread)] };
}
