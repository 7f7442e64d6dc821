import { expect, test } from 'vitest';
import { examples } from '../../test-support/problems.js';
import { goalsOf } from '../kernel/terms/problem.js';
import { readDocument } from '../syntax/cube/document.js';
import { fillerName, Namer } from './term-names.js';

const CELLS = `type A : set
x : ()[]
p : (i)[i = 0 -> x | i = 1 -> x]
q : (i)[i = 0 -> x | i = 1 -> x]
s : (i j)[i = 0 -> x | i = 1 -> x | j = 0 -> x | j = 1 -> x]
f(a) : ()[]
def ss(i j) = hcomp (k)[i = 0 -> x | i = 1 -> s(k, j) | j = 0 -> x | j = 1 -> x] s(i, j)
def mine(i j) = fill 0 -> j (k)[i = 0 -> x | i = 1 -> q(k)] p(i)
def h(i j) = fill 0 -> j (k)[i = 0 -> x | i = 1 -> p(k)] q(i)
---
`;

/** `h` stands for a helper of the solver's. */
function nameOf(text, room?) {
  const { problem } = readDocument(`${CELLS}? : (i j l)[] = ${text}`);
  const namer = new Namer(problem.items.filter(({ kind, name }) => kind === 'definition' && name !== 'h'));
  return namer.name(goalsOf(problem)[0].proof, ['i', 'j', 'l'], room);
}

test.each([
  ['p(i ∧ j)', 'p(i ∧ j)'],
  ['hcomp (k)[j = 0 -> x | j = 1 -> q(k)] p(j)', '(p ∙ q)(j)'],
  ['fill 0 -> ~i (k)[j = 0 -> x | j = 1 -> q(k)] p(j)', 'filler of p ∙ q'],
  ['fill 0 -> i (k)[j = 0 -> x | j = 1 -> p(k)] hcomp (m)[j = 0 -> x | j = 1 -> q(m)] p(j)', 'filler of (p ∙ q) ∙ p'],
  ['fill 0 -> i (k)[j = 0 -> p(k) | j = 1 -> x] x', 'filler of inv p'],
  ['fill 0 -> l (k)[i = 0 -> x | i = 1 -> s(k, j) | j = 0 -> x | j = 1 -> x] s(i, j)', 'filler of ss'],
  ['f(fill 0 -> i (k)[j = 0 -> x | j = 1 -> q(k)] p(j))', 'f(filler of p ∙ q)'],
  ['mine(i, j)', 'mine(i, j)'],
  ['h(i ∨ l, j)', 'filler of q ∙ p'],
  ['h(i, 1)', '(q ∙ p)(i)'],
  ['fill 1 -> i (k)[j = 0 -> x | j = 1 -> q(k)] p(j)', 'filler of a box on p(j)'],
  ['hcomp (k)[i = 0 -> p(j)] p(j)', 'lid of a box on p(j)'],
  ['hcomp (k)[i = 0 -> p(j)] ?', 'lid of a box'],
  ['hcomp (k)[] hcomp (k)[] p(j)', 'lid of a box on another'],
  ['level A (i j)[i = 0 -> p(j) | i = 1 -> q(j) | j = 0 -> x | j = 1 -> x](i, j)', 'square in the set A'],
])('%s is called %s', (text, name) => expect(nameOf(text)).toBe(name));

test('a transport along a whole path is named as the library names it', () => {
  const named = (example) => {
    const [{ faces, dims }] = goalsOf(readDocument(examples[example]).problem);
    return faces.map(({ term }) => new Namer().name(term, dims));
  };
  expect(named('from-pathp')).toEqual(['transport(L, x)', 'y']);
  expect(named('subst-composite')).toEqual(['subst(B, p ∙ q, u)', 'subst(B, q, subst(B, p, u))']);
});

test('a name says less before it is cut off', () => {
  expect([20, 12, 8].map((room) => nameOf('hcomp (k)[i = 0 -> p(j)] p(j)', room))).toEqual([
    'lid of a box on p(j)',
    'lid of a box',
    'lid of …',
  ]);
});

test.each([
  ['fill 0 -> i (k)[j = 0 -> x | j = 1 -> q(k)] p(j)', 'filler of p ∙ q'],
  ['fill 1 -> i (k)[j = 0 -> x | j = 1 -> q(k)] p(j)', undefined],
  ['fill 0 -> i (k)[] unknown(j)', undefined],
  ['p(j)', undefined],
])('the suggestion %s is named %s', (text, name) => {
  expect(fillerName(readDocument(`${CELLS}? : (i j)[]`).problem, text, ['i', 'j'])).toBe(name);
});
