import { expect, test } from 'vitest';
import { AgdaText } from '../agda/text/read.js';
import { check, parse, print, solve } from '../api.js';
import { range } from '../util/collections.js';
import { locate } from './diagnostic.js';

const times = (count, text, separator = '') => range(count).map(text).join(separator);
const dims = (count) => times(count, (n) => `d${n}`, ' ');
const nested = (depth, wrap) => range(depth).reduce((inner, n) => wrap(inner, n), 'x');

const CELLS = 'x : ()[]\np : (i)[i = 0 -> x | i = 1 -> x]\n---\n';
/** It multiplies out to 2ⁿ clauses. */
const pairs = (count) => `(${times(count, (n) => `(d${n + 1} ∨ d${n + 15})`, ' ∧ ')})`;
const withArgument = (formula) => `${CELLS}? : (${dims(30)})[d0 = 0 -> p(${formula})]`;

test.each([
  ['characters', `${CELLS}-- ${'x'.repeat(4_000_000)}`, /^4:\d+: The text may have 4 million/],
  ['declarations', times(20_001, (n) => `x${n} : ()[]\n`), /^20001:1: A file may have 20,000/],
  ['dimensions', `${CELLS}? : (${dims(31)})[]`, /^4:1: .*more than 30 dimensions/],
  ['brackets', `${CELLS}? : (i)[i = 0 -> ${'('.repeat(1_000_000)}`, /^4:\d+: .*more than 500 deep/],
  ['reversals', withArgument(`${'~'.repeat(1_000_000)}d1`), /^4:\d+: .*more than 500 deep/],
  ['fillers', `${CELLS}? : ()[] = ${'hcomp (k)[] '.repeat(501)}x`, /^4:\d+: .*more than 500 deep/],
  ['composites', `${CELLS}? : (i j)[i = 0 -> (${'p ∙ '.repeat(501)}p)(j)]`, /^4:\d+: .*more than 500 deep/],
  ['parts of a formula', withArgument(`${'d1 ∨ '.repeat(4096)}d1`), /^4:\d+: .*4096 parts/],
  ['clauses', withArgument(pairs(13)), /^4:1: .*more than 4096 clauses/],
  ['the work of a formula', withArgument(times(99, () => pairs(10), ' ∨ ')), /^4:1: .*more than 40000 clauses/],
  ['faces', `${CELLS}? : (i)[${times(2049, () => 'i = 0 -> x', ' | ')}]`, /^4:\d+: .*2048 faces/],
  [
    'faces that multiply',
    `${CELLS}? : (${dims(28)})[] = ${nested(14, (inner, n) => `hcomp (k)[d${2 * n} ∨ d${2 * n + 1} = 1 -> ${inner}] x`)}`,
    /^4:1: .*2048 further faces/,
  ],
])('a .cube text past the limit on %s is refused at its line', (_, source, message) => {
  expect(() => parse(source)).toThrow(message);
});

test('a very long name that is not declared gets its error, with no suggestion', () => {
  const source = `${'b'.repeat(500_000)} : ()[]\n---\n? : (i)[i = 0 -> ${'a'.repeat(500_000)}]`;
  expect(() => parse(source)).toThrow(/a is not declared\.$/);
});

test('2,000 cells are within the limits', () => {
  const cells = times(2000, (n) => `p${n} : (i)[${n ? `i = 0 -> p${n - 1}(1)` : ''}]\n`);
  const problem = parse(`${cells}---\n? : (i)[i = 0 -> p1999(1) | i = 1 -> p1998(1)]`);
  expect(solve(problem).goals).toMatchObject([{ term: 'p1999(~i)' }]);
});

test('12 dimensions are within the limits', () => {
  const backwards = times(11, (n) => `d${11 - n}`, ', ');
  const problem = parse(
    `c : (${dims(12)})[]\n---\n? : (${dims(12)})[d0 = 0 -> c(0, ${backwards}) | d0 = 1 -> c(1, ${backwards})]`,
  );
  expect(solve(problem, { timeout: 100 }).goals).toMatchObject([{ term: `c(d0, ${backwards})` }]);
});

test('400 composites in brackets are within the limits, whichever way they lean', () => {
  const [left, right] = [`${'('.repeat(400)}p${' ∙ p)'.repeat(400)}`, `${'(p ∙ '.repeat(400)}p${')'.repeat(400)}`];
  expect(check(parse(`${CELLS}? : (i j)[i = 0 -> ${left}(j) | i = 1 -> ${right}(j)]`))).toEqual([]);
});

test.each(['agda', 'agda-standalone', '1lab'])('sides that no face satisfies do not double the %s output', (format) => {
  const problem = parse(`${CELLS}? : (i)[] = ${nested(40, (inner) => `hcomp (k)[i ∧ ~i = 1 -> x] ${inner}`)}`);
  expect(print(problem, solve(problem), { format }).length).toBeLessThan(200_000);
});

const LOOP = '{A : Type} {x : A} (p : x ≡ x)';
const agdaGoal = (left) => `g : ${LOOP} → ${left} ≡ p\ng p = ?\n`;
const doubling = (n) => `f${n} : ${LOOP} → x ≡ x\nf${n} p = ${n ? `f${n - 1} (f${n - 1} p)` : 'p ∙ p'}\n`;

test.each([
  ['characters', `\n-- ${'x'.repeat(4_000_000)}`, 2, '4 million characters'],
  ['tokens', `\n${'a '.repeat(200_001)}`, 2, '200000 names and brackets'],
  ['declarations', times(5001, (n) => `a${n} = b\n`), 5001, '5000 declarations'],
  ['goals', times(501, (n) => `g${n} = ?\n`), 501, '500 goals'],
  ['blocks', `\n${'f = x where '.repeat(60)}g = ?`, 2, 'nested 50 deep'],
  ['brackets', agdaGoal('('.repeat(401)), 1, 'nested 400 deep'],
  ['a row', agdaGoal(`${'p ∙ '.repeat(500)}p`), 1, '1000 parts side by side'],
  ['unfolding', times(30, doubling) + agdaGoal('f29 p'), 62, 'more than 50000 steps'],
  [
    'the size of a goal',
    agdaGoal(`(let a0 = p in ${times(60, (n) => `let a${n + 1} = a${n} ∙ a${n} in `)}a60)`),
    2,
    'more than 50000 terms',
  ],
  ['recursion', agdaGoal('(λ y → y y) (λ y → y y)'), 2, 'too large'],
])('Agda text past the limit on %s is refused at its line', (_, source, line, message) => {
  const text = new AgdaText(source);
  const fault = text.fault ?? text.read(text.sites[0], 'cubical').fault;
  expect([locate(source, fault.span.from).line, fault.message]).toEqual([line, expect.stringContaining(message)]);
});
