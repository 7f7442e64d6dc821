import { expect, test } from 'vitest';
import { castOf, play, startOf } from '../../features/playground/playground-model.js';
import { ppmDrawing } from './ppm-drawing.js';

function drawn(setup, position = startOf(setup)) {
  const { head, names } = castOf(setup);
  return ppmDrawing({ ...position, names, source: 'the goal', cell: head.name, cellDims: head.dims }).marks;
}

const textsOf = (marks) => marks.flatMap((mark) => mark.text ?? []);

test('each corner is followed by the values that it may take', () => {
  expect(textsOf(drawn({ theory: 'dedekind', arity: 1, cellArity: 1 })).join(' | ')).toMatch(
    /^Corners of the goal \(i\) \| 0 \| 0 \| 1 \| 1 \| 0 \| 1 \| Corners of \w\(\w\) \| 0 \| 1$/,
  );
});

test('removed values are struck out, and the key says why', () => {
  const setup = { theory: 'dedekind', arity: 1, cellArity: 1 };
  const lines = (marks) => marks.filter(({ kind, points }) => kind === 'line' && points.length === 2).length;
  const marks = drawn(setup, play(startOf(setup), 0, 0, false));
  // One value by the move, one by monotonicity, and a sample of each in the key.
  expect(lines(marks) - lines(drawn(setup))).toBe(4);
  expect(textsOf(marks)).toContain('removed by monotonicity');
});

test('an arrow runs from each corner to each of its values, and is dashed while there are others', () => {
  const setup = { theory: 'dedekind', arity: 1, cellArity: 1 };
  const dashed = (marks) => marks.filter(({ points }) => points?.length > 3).map(({ dashes }) => !!dashes);
  expect(dashed(drawn(setup))).toEqual([true, true, true, true]);
  expect(dashed(drawn(setup, play(startOf(setup), 0, 1, false)))).toEqual([false, true, true]);
});

test('a PPM too large for a Hasse diagram has every corner, and no card covers another', () => {
  const marks = drawn({ theory: 'demorgan', arity: 3, cellArity: 1 });
  const names = marks.filter(({ text }) => /^\d{3} \d{3}$/.test(text));
  expect(new Set(textsOf(names)).size).toBe(64);
  const cards = names.map((name) => marks[marks.indexOf(name) - 1].box);
  const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(cards.filter((a) => cards.some((b) => a !== b && meet(a, b)))).toEqual([]);
});
