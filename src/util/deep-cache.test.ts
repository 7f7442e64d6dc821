import { expect, test } from 'vitest';
import { DeepCache } from './deep-cache.js';

test('a recursion far deeper than the stack gives its result', () => {
  const cache = new DeepCache();
  const triangle = (n) => (n === 0 ? 0 : cache.get(`${n}`, () => n + triangle(n - 1)));
  expect(triangle(100_000)).toBe(5_000_050_000);
});

test('an error from deep down reaches the caller, and the cache goes on working', () => {
  const cache = new DeepCache();
  const descend = (n, bottom) => (n === 0 ? bottom() : cache.get(`${n}`, () => descend(n - 1, bottom)));
  const fail = () => {
    throw new Error('stopped');
  };
  expect(() => descend(500, fail)).toThrow('stopped');
  expect(descend(500, () => 'found')).toBe('found');
});
