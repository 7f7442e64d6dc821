import { expect, test } from 'vitest';
import { FAMILIES } from '../../bench/problems.js';
import { setUp } from '../../test-support/problems.js';
import { parse, print, solve } from '../api.js';
import { runPortfolio } from './portfolio.js';
import { EFFORTS } from './tidy/shorten.js';
import { relevantCells } from './topology/relevance.js';

// Steps and the length of an answer are the same on every machine. Time is for the benchmark.

function stepsFor(source) {
  const { search, problem } = setUp(source);
  const found = runPortfolio(search, { strategy: 'auto', effort: EFFORTS.brief }, problem, { methods: [] });
  expect(found).toHaveProperty('term');
  return search.meter.steps;
}

const answerTo = (source) => solve(parse(source), { timeout: 100 }).goals[0];

test.each(Object.keys(FAMILIES))('ten times the %s take less than 15 times the steps', (name) => {
  const { make } = FAMILIES[name];
  expect(stepsFor(make(300))).toBeLessThan(15 * stepsFor(make(30)));
});

test('the proof of a rebracketing grows in step with the composite', () => {
  const [short, long] = [30, 300].map((size) => answerTo(FAMILIES['paths rebracketed'].make(size)).agda.length);
  expect(long).toBeLessThan(15 * short);
});

test('a path through 3,000 cells is found, and can be read again', () => {
  const problem = parse(FAMILIES['paths to be joined'].make(3000));
  expect(print(problem, solve(problem, { timeout: 100 }))).toMatch(/^ *join i =/m);
});

const BASE = `x : ()[] y : ()[] p : (i)[i = 0 -> x | i = 1 -> y] q : (i)[i = 0 -> x | i = 1 -> y]
  loop : (i)[i = 0 -> x | i = 1 -> x]  torus : (i j)[i = 0 -> loop(j) | i = 1 -> loop(j) | j = 0 -> loop(i) | j = 1 -> loop(i)]
  back : (i)[i = 0 -> y | i = 1 -> x]`;

function keptFor(cells, goal) {
  const { search, problem } = setUp(`${BASE} ${cells}\n---\n? : ${goal}`);
  return relevantCells(search.cells, problem)
    .map(({ name }) => name)
    .join(' ');
}

test('cells that touch the goal’s own at one point are dropped, but a short cut is kept for a path', () => {
  expect(keptFor('', '(i)[i = 0 -> y | i = 1 -> x]')).toBe('x y p q back');
});

test('a whole square needs no short cut, but keeps every cell on the way from one of its edges to another', () => {
  const bigon = (left, right) => `(i j)[i = 0 -> ${left}(j) | i = 1 -> ${right}(j) | j = 0 -> x | j = 1 -> y]`;
  const cells = `r : (i)[i = 0 -> x | i = 1 -> y] a : ${bigon('p', 'r')} b : ${bigon('r', 'q')}`;
  expect(keptFor(cells, bigon('p', 'q'))).toBe('x y p q r a b');
});

test('a fact about composites of a point is kept, although it touches only that point', () => {
  const fact = 'unit : (i j)[i = 0 -> (refl x ∙ refl x)(j) | i = 1 -> x | j = 0 -> x | j = 1 -> x]';
  expect(keptFor(fact, '(i j)[i = 0 -> x | i = 1 -> (refl x ∙ refl x)(j) | j = 0 -> x | j = 1 -> x]')).toBe('x unit');
});
