import { expect, test } from 'vitest';
import { agdaComplaint, hasAgda } from '../../../../test-support/agda.js';
import { setUp } from '../../../../test-support/problems.js';
import { parse, print, solve } from '../../../api.js';
import { explainRefutation } from '../../../engine/refutation-text.js';
import { checkRefutation } from '../../../kernel/certificates/refutation.js';
import { checkProof } from '../../../kernel/check/check.js';
import { showTerm } from '../../../syntax/cube/print.js';
import { range } from '../../../util/collections.js';
import { Meter } from '../../core/meter.js';
import { refuteByCosets } from '../refute/refute.js';
import { readingsByFirstLetter } from '../words/derivation.js';
import { CosetTable, NO_REASONS } from './coset-table.js';
import { cosets } from './cosets.js';

// A capital letter is an inverse.
const path = (word) =>
  [...word].map((each) => (each < 'a' ? `inv ${each.toLowerCase()}` : each)).join(' ∙ ') || 'refl x';
const trivial = (name, word) => `${name} : (i j)[i = 0 -> (${path(word)})(j) | i = 1 -> x | j = 0 -> x | j = 1 -> x]\n`;

function wordProblem(relators, word) {
  const letters = new Set([...relators, word].join('').toLowerCase());
  const loops = [...letters].map((name) => `${name} : (i)[i = 0 -> x | i = 1 -> x]\n`).join('');
  return `x : ()[]\n${loops}${relators.map((each, n) => trivial(`r${n}`, each)).join('')}---\n${trivial('?', word)}`;
}

const triangle = (p, q, r) => ['a'.repeat(p), 'b'.repeat(q), 'ab'.repeat(r)];
const QUATERNIONS = ['aaaa', 'aaBB', 'abaB'];
const FIBONACCI = ['abC', 'bcD', 'cdE', 'deA', 'eaB'];
const COLLAPSING = ['abABB', 'baBAA'];

function proofOf(source, theory?) {
  const { search, problem, goal } = setUp(source, theory);
  const term = cosets.solve(search, problem);
  if (term) expect(checkProof(search, 2, goal.faces, term)).toBeUndefined();
  return term;
}

function refutationOf(source) {
  const { search, problem, goal } = setUp(source);
  const refutation = refuteByCosets.solve(search, problem);
  if (refutation) expect(checkRefutation(search, 2, goal.faces, refutation)).toBe(true);
  return refutation && { ...refutation, reason: explainRefutation(goal, refutation) };
}

test.each([
  [8, QUATERNIONS],
  [11, FIBONACCI],
  [60, triangle(2, 3, 5)],
  [168, [...triangle(2, 3, 7), 'abAB'.repeat(4)]],
  [1092, [...triangle(2, 3, 7), 'abAB'.repeat(6)]],
])('the table of a group of order %i has as many rows', (order, relators) => {
  const numbered = (word) => [...word].map((each) => (each < 'a' ? 64 - each.charCodeAt(0) : each.charCodeAt(0) - 96));
  const readings = readingsByFirstLetter(
    relators.map((word) => ({ loop: numbered(word) })),
    new Meter(),
  );
  const table = new CosetTable({ readings, after: () => [...readings.keys()] }, NO_REASONS, new Meter());
  expect(table.decide([1], 100_000).cosets).toHaveLength(order);
});

test('the quaternions need 8 points', () => {
  const { group, reason } = refutationOf(wordProblem(QUATERNIONS, 'aa'));
  expect(group).toEqual({ kind: 'symmetric', degree: 8 });
  expect(reason).toMatch(/but this is the permutation (\(\d \d\)){4}\.$/);
});

test('an infinite group is refuted by way of a finite quotient', () => {
  expect(refutationOf(wordProblem(triangle(2, 3, 11), 'abAB')).group.degree).toBeGreaterThan(10);
});

test('a large certificate is described and not listed', () => {
  // Only the group acting on itself shows the central element of the generalised quaternions.
  const { reason } = refutationOf(wordProblem(['a'.repeat(32) + 'BB', 'abaB'], 'bb'));
  expect(reason).toContain(
    'as permutations of 128 points. Then every given square moves nothing, but this moves 128 of',
  );
});

test('the full solver gets as far as cosets', () => {
  expect(solve(parse(wordProblem(QUATERNIONS, 'abAB')), { timeout: 100 }).goals).toMatchObject([
    { status: 'impossible' },
  ]);
});

test.each([
  ['the quaternions', QUATERNIONS],
  ['a group of order 11', FIBONACCI],
  ['a group that collapses', COLLAPSING],
  ['the symmetries of a tetrahedron', triangle(2, 3, 3)],
])('each word over %s gets a proof or a refutation, and never both', (_, relators) => {
  const words = ['abAB', 'aabbaB', 'bbbb', 'ababab', 'a'.repeat(11), 'abba', 'aBaBaB', 'aA'];
  const verdicts = words
    .map((word) => wordProblem(relators, word))
    .map((source) => [!!proofOf(source, 'cartesian'), !!refutationOf(source)]);
  expect(verdicts.filter(([isProved, isRefuted]) => isProved === isRefuted)).toEqual([]);
  expect(verdicts.filter(([isProved]) => isProved).length).toBeGreaterThan(1);
});

test('a proof is found in an infinite group too', () => {
  expect(proofOf(wordProblem(['abAB'], 'aaabbAAABB'))).toBeDefined();
});

test('paths between several points are enumerated', () => {
  const loops = ['a', 'b'].map((name) => `${name}0 : (i)[i = 0 -> x | i = 1 -> y] def ${name}(i) = (${name}0 ∙ m)(i)`);
  const source = (word) =>
    `x : ()[] y : ()[] m : (i)[i = 0 -> y | i = 1 -> x]\n${loops.join('\n')}\n` +
    `${range(3)
      .map((n) => trivial(`r${n}`, QUATERNIONS[n]))
      .join('')}---\n${trivial('?', word)}`;
  expect([!!proofOf(source('bbbb')), !!refutationOf(source('bbbb'))]).toEqual([true, false]);
  expect([!!proofOf(source('bb')), !!refutationOf(source('bb'))]).toEqual([false, true]);
});

test.skipIf(!hasAgda)('Agda accepts a proof by Cosets', async () => {
  const source = wordProblem(['aa', 'aaa'], 'a');
  const proved = parse(`${source} = ${showTerm(proofOf(source), ['i', 'j'])}`);
  expect(await agdaComplaint(print(proved, solve(proved)))).toBe('');
});
