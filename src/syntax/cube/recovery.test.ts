import { expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { locate } from '../diagnostic.js';
import { readDocument } from './document.js';

function faults(source) {
  try {
    return readDocument(source).diagnostics;
  } catch (error) {
    return error.all;
  }
}

const linesAtFault = (...lines) => {
  const source = lines.join('\n');
  return faults(source).map(({ span }) => locate(source, span.from).line);
};

test('faults of syntax, of names, of arity and of agreement are all reported, from the top down', () => {
  const source = [
    'x : ()[]',
    'y : ()[]',
    'p : (i)[i = 0 -> nope | i = 1 -> x(i)]',
    'q : (i)[i = 0 x]',
    'r : (i)[i = 0 -> x | i = 1 -> y]',
    '---',
    'g : (i j)[i = 0 -> r(j) | j = 0 -> y]',
    'h : (i)[k = 0 -> x]',
  ].join('\n');
  expect(faults(source).map(({ message }) => message)).toEqual(
    [/^nope is not/, /^x /, /^Expected "->"/, /^Clash/, /^The dimension k/].map((each) => expect.stringMatching(each)),
  );
});

test.each([
  ['a cell that cannot be parsed', ['x : ()[', 'p : (i)[i = 0 -> x]', '---', 'g : (i)[i = 0 -> p(0)]'], [2]],
  ['a term that takes the next name', ['x : ()[]', 'p : (i)[i = 0 ->', 'y : ()[]', 'q : (i)[i = 0 -> y]'], [3]],
  ['two missing colons', ['x ()[]', 'y ()[]', 'p : (i)[i = 0 -> x | i = 1 -> y]'], [1, 2]],
  ['a name that is missing throughout', ['p : (i)[i = 0 -> x | i = 1 -> x]', 'q : (i)[i = 0 -> x]'], [1]],
  [
    'a lost face, which later faces would clash over',
    ['x : ()[]', 'p : (i)[i = 0 -> xx]', 'q : (i)[i = 0 -> p(0)]', '---', 'g : (i j)[i = 0 -> q(j) | j = 0 -> x]'],
    [2],
  ],
  ['a name declared twice', ['p : ()[]', 'p : (i)[]', 'q : (i)[i = 0 -> p(0)]'], [2]],
  ['a missing divider', ['x : ()[]', '? : (i)[]', '? : (j)[]', 'g : ()[] = x'], [2]],
  ['a divider of long dashes', ['x : ()[]', '———', '? : (i)[]'], [2]],
  ['a broken family', ['type A', 'f(a : A : A', 'p : (i)[]', '---', 'g : (i)[i = 0 -> f(p ∙ p)(0)]'], [2]],
  ['a broken type', ['type A : sett', 'type B', 'x : A', 'y : ()[]', 'p : B (i)[i = 0 -> x]'], [1]],
  ['an unknown theory', ['-- theory: other', 'p : (i)[]', 'q : (i)[i = 0 -> z]'], [1, 3]],
])('nothing follows on from %s', (_, lines, expected) => {
  expect(linesAtFault(...lines)).toEqual(expected);
});

test('an example that loses any one bracket, colon or arrow has one fault', () => {
  for (const name of ['group-rewrite', 'associativity', 'naturality', 'dependent-composition']) {
    const source = examples[name].replace(/^-- .*\n/gm, '');
    // Without its colon, (a : A) is a sound list of two parameters.
    for (const { index, 0: token } of source.matchAll(/[[\]()]|(?<!\(a ):|->/g)) {
      const broken = `${source.slice(0, index)} ${source.slice(index + token.length)}`;
      expect(faults(broken), broken).toHaveLength(1);
    }
  }
});

test('a text that is all faults gets a list of bounded length', () => {
  expect(faults('x : (\n'.repeat(10_000))).toHaveLength(50);
});
