import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomDim, SEED } from '../../../test-support/random-terms.js';
import { range } from '../../util/collections.js';
import { equations } from './clause.js';
import { identity, join, literal, meet, ONE, restrictDim, reverse, substituteDim, ZERO } from './dim.js';
import { weakestTheory } from './theory.js';

// Two terms are equal in every De Morgan algebra just when they are in the one with four elements, here two bits.
const flip = (value) => [3, 1, 2, 0][value];
const valuations = range(64).map((n) => [n & 3, (n >> 2) & 3, n >> 4]);
const evaluate = (dim, values) =>
  dim.clauses
    .map((clause) => equations(clause).reduce((all, [v, end]) => all & (end ? values[v] : flip(values[v])), 3))
    .reduce((any, value) => any | value, 0);

const [i, j, k] = identity(3);
const dim = randomDim(3);

test('the operations mean what they do in the four-element De Morgan algebra', () => {
  const agrees = (a, b, c) => {
    for (const values of valuations) {
      const [x, y, z] = [a, b, c].map((each) => evaluate(each, values));
      expect(evaluate(meet(a, b), values)).toBe(x & y);
      expect(evaluate(join(a, b), values)).toBe(x | y);
      expect(evaluate(reverse(a), values)).toBe(flip(x));
      expect(evaluate(substituteDim(a, [b, c, a]), values)).toBe(evaluate(a, [y, z, x]));
    }
  };
  fc.assert(fc.property(dim, dim, dim, agrees), { seed: SEED });
});

test('terms have one key just when they have one meaning', () => {
  const meanings = new Map();
  for (const [a, b, c] of fc.sample(fc.tuple(dim, dim, dim), { seed: SEED, numRuns: 500 })) {
    for (const each of [meet(a, join(b, c)), join(meet(a, b), meet(c, a)), reverse(reverse(a)), a]) {
      const meaning = valuations.map((values) => evaluate(each, values)).join('');
      expect(meanings.get(each.key) ?? meaning).toBe(meaning);
      meanings.set(each.key, meaning);
    }
  }
  expect(new Set(meanings.values()).size).toBe(meanings.size);
});

test('restricting to a face is substituting its ends', () => {
  const agrees = (a) => restrictDim(a, { ones: 1, zeros: 4 }).key === substituteDim(a, [ONE, j, ZERO]).key;
  fc.assert(fc.property(dim, agrees), { seed: SEED });
});

test('i ∧ ~i is not 0, and i ∨ ~i is not 1', () => {
  expect(meet(i, reverse(i))).not.toBe(ZERO);
  expect(join(i, reverse(i))).not.toBe(ONE);
});

test('each term belongs to the weakest theory that can write it', () => {
  const terms = [ONE, i, join(i, j), join(i, meet(i, j)), join(i, meet(j, k)), literal(0, 0)];
  expect(terms.map(weakestTheory).join(' ')).toBe('cartesian cartesian disjunctive cartesian dedekind demorgan');
});
