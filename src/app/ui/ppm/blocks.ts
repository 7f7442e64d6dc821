import type { Size } from '../../../figure/camera.js';
import type { Mark } from '../../../figure/drawing.js';
import type { Rectangle } from '../../../figure/labels.js';
import type { Vec2 } from '../../../figure/geometry.js';

/** Marks with a size, which can be put anywhere. */
export interface Block extends Size {
  readonly around: (centre: Vec2) => Mark[];
}

/** Blocks side by side or one under another, centred on a line. */
export function stack(way: 'width' | 'height', gap: number, blocks: readonly Block[]): Block {
  const length = blocks.reduce((total, block) => total + block[way] + gap, -gap);
  const most = (side: keyof Size) => (side === way ? length : Math.max(0, ...blocks.map((block) => block[side])));
  return {
    width: most('width'),
    height: most('height'),
    around: ([x, y]) => {
      let start = -length / 2;
      return blocks.flatMap((block) => {
        const offset = start + block[way] / 2;
        start += block[way] + gap;
        return block.around(way === 'width' ? [x + offset, y] : [x, y + offset]);
      });
    },
  };
}

export function inRows(blocks: readonly Block[], columns: number, gap: number): Block {
  const rows = blocks.flatMap((_, n) => (n % columns ? [] : stack('width', gap, blocks.slice(n, n + columns))));
  return stack('height', gap, rows);
}

export const largest = (blocks: readonly Block[]): Size => ({
  width: Math.max(...blocks.map(({ width }) => width)),
  height: Math.max(...blocks.map(({ height }) => height)),
});

/** The same block, but it notes where it is put. */
export const noting = <Key>(places: Map<Key, Rectangle>, key: Key, { width, height, around }: Block): Block => ({
  width,
  height,
  around: ([x, y]) => {
    places.set(key, { x: x - width / 2, y: y - height / 2, width, height });
    return around([x, y]);
  },
});
