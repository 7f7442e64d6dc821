import { expect, test } from 'vitest';
import { backToFront, visibleParts } from './occlusion.js';

/** A panel between two values of x, which may be nearer at one than at the other. */
const wall = ([left, right], [nearLeft, nearRight]) => ({
  corners: [
    [left, -50, nearLeft],
    [right, -50, nearRight],
    [right, 50, nearRight],
    [left, 50, nearLeft],
  ],
});

const seen = (panels, nearness) =>
  visibleParts(panels, [0, 0, nearness], [300, 0, nearness]).map((part) => part.map(([x]) => Math.round(x * 2) / 2));

test('a line is cut where it passes behind a panel', () => {
  expect(seen([wall([100, 200], [10, 10])], 0)).toEqual([
    [0, 100.5],
    [199.5, 300],
  ]);
});

test('a line on a panel, or in front of it, is whole', () => {
  for (const nearness of [10, 20]) expect(seen([wall([100, 200], [10, 10])], nearness)).toEqual([[0, 300]]);
});

test('nothing shows through where two panels meet', () => {
  expect(seen([wall([-10, 150], [10, 10]), wall([150, 310], [10, 10])], 0)).toEqual([]);
});

test('a panel is painted after one that it covers, though its middle is further away', () => {
  const [slope, patch] = [wall([0, 300], [0, 300]), wall([10, 40], [60, 60])];
  expect(backToFront([patch, slope])).toEqual([slope, patch]);
});
