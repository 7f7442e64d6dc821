import { expect, test } from 'vitest';
import { examples } from '../../test-support/problems.js';
import { parse, solve } from '../api.js';
import { checked } from '../engine/answered.js';
import { holesOf } from '../interactive/holes.js';
import { firstSketch, makeMove } from '../interactive/moves.js';
import { readDocument } from '../syntax/cube/document.js';
import { lookAhead } from './outlook.js';

const PATHS = 'x : ()[] y : ()[] z : ()[] p : (i)[i = 0 -> x | i = 1 -> y] q : (i)[i = 0 -> y | i = 1 -> z]\n---\n';
const CORNER = `${PATHS}g : (i j)[i = 0 -> p(j) | i = 1 -> q(j) | j = 0 -> p(i) | j = 1 -> q(i)]`;

function outlookOn(source) {
  const heard = {};
  const item = readDocument(source).problem.items.length - 1;
  lookAhead({ source, item, hole: 0, wantsFits: true }, (reply) => Object.assign(heard, reply));
  return heard;
}

test.each([
  ['a corner', CORNER],
  ['associativity', examples.associativity],
  ['the Eckmann-Hilton cube', examples['eckmann-hilton-cube']],
  ['a function on a composite', examples.cong],
])('taking the first suggestion each time proves %s', (_, stated) => {
  let document = readDocument(`${stated} = ${firstSketch(readDocument(stated).problem.items.at(-1))}`);
  const item = document.problem.items.length - 1;
  for (let hole; (hole = holesOf(document, item)[0]);) {
    const [first] = outlookOn(document.source).fits;
    expect(first.finishes).toBe(true);
    document = readDocument(makeMove(document, item, hole, { term: first.text }).source);
  }
  expect(checked(document).proved.size).toBe(1);
});

test('a move that strands a neighbour gets a warning that names it', () => {
  const box = (base) => `${CORNER} = hcomp (k)[i = 0 -> ? | i = 1 -> ? | j = 0 -> ? | j = 1 -> ?] ${base}`;
  expect(outlookOn(box('p(i ∨ j)')).warning).toBeUndefined();
  expect(outlookOn(box('x')).warning).toMatch(/^No contortion fits the side i = 1 and the side j = 1 now/);
});

test('solving a sketch reopens a hole when a later one fails', () => {
  // The first hole takes x if it is filled alone, and then nothing joins it to y.
  const source = 'x : ()[] y : ()[]\n---\ng : (i)[] = hcomp (k)[i = 0 -> ? | i = 1 -> hcomp (l)[k = 0 -> ?] y] ?';
  expect(solve(parse(source)).goals).toMatchObject([{ status: 'solved', method: 'sketch' }]);
});
