import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples } from '../../test-support/problems.js';
import { randomTerm, SEED } from '../../test-support/random-terms.js';
import { cellsOf, goalsOf } from '../kernel/terms/problem.js';
import { readDocument } from '../syntax/cube/document.js';
import { areaOf, overlap } from './geometry.js';
import { inksOf } from './inks.js';
import { paint } from './paint.js';

const CELLS = examples['square-to-composites'].split('---')[0];
const inks = inksOf(readDocument(CELLS).problem);

function colourAt(text, i, j) {
  const [{ proof }] = goalsOf(readDocument(`${CELLS}---\n? : (i j)[] = ${text}`).problem);
  return paint(inks, proof, [0, 1]).find(({ polygon }) => overlap(polygon, [[i, j]])).colour;
}

test('a contortion is painted by min, max and 1 − x', () => {
  const [low, high] = [0.13, 0.71];
  expect(colourAt('p(i)', low, 0.5)).not.toBe(colourAt('p(i)', high, 0.5));
  expect(colourAt('p(i ∧ j)', high, low)).toBe(colourAt('p(i)', low, 0.5));
  expect(colourAt('p(i ∨ j)', low, high)).toBe(colourAt('p(i)', high, 0.5));
  expect(colourAt('p(~j)', 0.5, 1 - high)).toBe(colourAt('p(i)', high, 0.5));
});

test('a composite shows its start, then its first path, then its second', () => {
  const colours = [0.1, 0.25 + 0.3 / 2, 0.5 + 0.5 / (2 - 0.3)].map((i) => colourAt('(p ∙ q)(i)', i, 0.5));
  expect(colours).toEqual(['x', 'p(i)', 'q(i)'].map((term) => colourAt(term, 0.3, 0.5)));
});

test('the patches of any term cover the square exactly', () => {
  const covers = (term) => {
    expect(paint(inks, term, [0, 1]).reduce((area, { polygon }) => area + areaOf(polygon), 0)).toBeCloseTo(1, 6);
  };
  fc.assert(fc.property(randomTerm(cellsOf(readDocument(CELLS).problem), 2, 2), covers), { seed: SEED, numRuns: 40 });
});

test('no two of 35 cells look alike', () => {
  const { problem } = readDocument(Array.from({ length: 35 }, (_, n) => `p${n} : (i)[]`).join('\n'));
  expect(new Set([...inksOf(problem).values()].map(({ colour, pattern }) => `${colour} ${pattern.stripes}`)).size).toBe(
    35,
  );
});

const FAMILIES = 'x : ()[]\ny : ()[]\np : (i)[]\nf(a) : ()[]\ng(a) : ()[]\nop(a b) : ()[]\nH(a) : (i)[]\n---\n';

function coloursOf(term, cells = FAMILIES) {
  const { problem } = readDocument(`${cells}goal : (i j)[] = ${term}`);
  return new Set(paint(inksOf(problem), goalsOf(problem)[0].proof, [0, 1]).map(({ colour }) => colour));
}

test.each([
  ['f(p)(i)', ['p(i)'], ['f']],
  ['g(f(x))', ['x'], ['f', 'g']],
  ['op(x, y)', ['x', 'y'], ['op']],
])('%s shows the colours of its arguments and of its families', (term, args, families) => {
  const own = inksOf(readDocument(FAMILIES).problem);
  const wanted = [...args.flatMap((arg) => [...coloursOf(arg)]), ...families.map((name) => own.get(name).colour)];
  expect(coloursOf(term)).toEqual(new Set(wanted));
});

test('a homotopy and a cube of an h-level add colours of their own to those of their parts', () => {
  const level = 'level A (k)[k = 0 -> x | k = 1 -> x](i)';
  for (const colours of [coloursOf('H(x)(i)'), coloursOf(level, `type A : prop\n${FAMILIES}`)]) {
    expect([...colours]).toEqual(expect.arrayContaining([...coloursOf('x')]));
    expect(colours.size).toBeGreaterThan(2);
  }
});
