import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomDim, SEED } from '../../../../test-support/random-terms.js';
import { range } from '../../../util/collections.js';
import { contortionOf, countPpm, posetMapOf, ppmHolds, totalPpm, unfoldPpm, updatePpm } from './ppm.js';

test('the contortions of a path are counted by the Dedekind numbers', () => {
  const expected = [2, 3, 6, 20, 168, 7581];
  expect(range(6).map((arity) => Number(countPpm(totalPpm(arity, 1, false))))).toEqual(expected);
  expect(range(6).map((arity) => [...unfoldPpm(totalPpm(arity, 1, false))].length)).toEqual(expected);
});

test('a path has 168 different De Morgan contortions into a square', () => {
  const ppm = totalPpm(2, 1, true);
  expect(countPpm(ppm)).toBe(168n);
  expect(new Set([...unfoldPpm(ppm)].map((map) => contortionOf(ppm, map)[0].key)).size).toBe(168);
});

test('a contortion comes back from its poset map', () => {
  const ppm = totalPpm(3, 2, true);
  const returns = (...dims) => {
    expect(contortionOf(ppm, posetMapOf(ppm.source, dims))).toEqual(dims);
  };
  fc.assert(fc.property(randomDim(3), randomDim(3), returns), { seed: SEED });
});

test('an update keeps exactly the maps that take the kept values', () => {
  const total = totalPpm(3, 2, false);
  const all = [...unfoldPpm(total)];
  const strikes = fc.array(fc.tuple(fc.nat(7), fc.bigInt(1n, 15n)), { maxLength: 4 });
  const agrees = (kept) => {
    const expected = all.filter((map) => kept.every(([corner, values]) => values & (1n << BigInt(map[corner]))));
    const ppm = updatePpm(total, kept);
    expect(ppm ? [...unfoldPpm(ppm)] : []).toEqual(expected);
    expect(ppm ? Number(countPpm(ppm)) : 0).toBe(expected.length);
  };
  fc.assert(fc.property(strikes, agrees), { seed: SEED });
});

test('a PPM that holds two opposite edges of a square holds its diagonal too', () => {
  const ppm = updatePpm(totalPpm(1, 2, false), [
    [0, 0b0101n],
    [1, 0b1010n],
  ]);
  expect(ppmHolds(ppm, [0b00, 0b11])).toBe(true);
  expect(countPpm(ppm)).toBe(3n);
});
