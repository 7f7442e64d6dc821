import { expect, test } from 'vitest';
import { examples } from '../../test-support/problems.js';
import { checked } from '../engine/answered.js';
import { simplify } from '../kernel/terms/reduce.js';
import { readDocument } from '../syntax/cube/document.js';
import { showTerm } from '../syntax/cube/print.js';
import { showWhere } from '../syntax/formula.js';
import { hintsFrom } from './hints.js';
import { holesOf, solveHole } from './holes.js';
import { boxAround, makeMove, naturalFiller } from './moves.js';
import { filledBeside, leaveOut } from './sides.js';

const CELLS = 'x : ()[]\ny : ()[]\np : (i)[i = 0 -> x | i = 1 -> y]\n---\n';
const UNIT = `${CELLS}unit : (i j)[i = 0 -> (refl x ∙ p)(j) | i = 1 -> p(j) | j = 0 -> x | j = 1 -> y]`;
const BOX = `${UNIT} = hcomp (k)[i = 0 -> ? | i = 1 -> ? | j = 0 -> ? | j = 1 -> ?] ?`;

function sketch(source) {
  const document = readDocument(source);
  const item = document.problem.items.length - 1;
  const holes = holesOf(document, item);
  return { document, holes, move: (number, move) => makeMove(document, item, holes[number], move) };
}

const boundary = ({ faces, site: { names } }) =>
  Object.fromEntries(faces.map(({ where, term }) => [showWhere(where, names), showTerm(simplify(term), names)]));

test('a hole is bound by the goal, and then by each neighbour that is filled', () => {
  const { holes, move } = sketch(BOX);
  expect(holes.map(({ route }) => route.join())).toEqual(['i = 0', 'i = 1', 'j = 0', 'j = 1', 'base']);
  expect(holes.map(boundary).slice(3)).toEqual([{ 'k = 1': 'y' }, {}]);
  const after = sketch(move(1, { term: 'p(j ∧ k)' }).source);
  expect(after.holes.map(boundary).slice(2)).toEqual([{ 'k = 1': 'y', 'i = 1': 'p(k)' }, { 'i = 1': 'x' }]);
});

test('a move changes its own hole, in whatever order and under whatever binder the sides are written', () => {
  const { holes, move } = sketch(`${UNIT} = hcomp (t)[j = 1 -> ? -- later\n | i = 1 -> ?] ?`);
  expect(boundary(holes[0])).toEqual({ 't = 1': 'p(j)' });
  expect(move(0, { term: 'p(j ∧ t)' }).source).toBe(`${UNIT} = hcomp (t)[j = 1 -> ? -- later\n | i = 1 -> p(j ∧ t)] ?`);
});

test.each([
  ['p(k)', /^The edge k = 1 must be p\(j\), but this gives y\.$/],
  ['p(i)', /^The dimension i does not move on this side\. Write the term with j and k\.$/],
  ['p(j & k)', /write i ∧ j/],
  ['p(j v k)', /write i ∨ j/],
  ['p j', /Arguments go in brackets/],
  ['q(j)', /q is not declared/],
  ['p(j) | j = 0 -> x', /the end of the term/],
  ['p(j) -- so', /Comments go in the source/],
])('the move %s is refused', (term, reason) => {
  expect(sketch(BOX).move(1, { term }).refusal).toMatch(reason);
});

test('what the theory lacks is told before a face that is missed', () => {
  expect(sketch(`-- theory: cartesian\n${BOX}`).move(1, { term: 'p(~k)' }).refusal).toMatch(/cartesian theory has no/);
});

test.each([
  ['hcomp (k)[i = 0 -> hcomp (l)[i = 0 -> ?] ?] ?', ['i j']],
  ['hcomp (k)[i ∧ j = 0 -> ?] ?', ['j k', 'i k', 'i j']],
  ['fill 1 -> i (k)[j = 0 -> ?] ?', ['i k', 'i j']],
  ['hcomp (k)[i = 0 -> hcomp (l)[j = 0 -> ?] x] x', ['k l']],
])('the holes of %s know their dimensions', (term, names) => {
  expect(sketch(`${UNIT} = ${term}`).holes.map(({ site }) => site.names.join(' '))).toEqual(names);
});

test('a fixed dimension cannot slip a term past the faces that a left-out side forces', () => {
  const { holes, move } = sketch(`${UNIT} = hcomp (k)[i = 1 -> ? | j = 0 -> ? | j = 1 -> ?] ?`);
  expect(boundary(holes[2])['i = 0']).toBe('p(k)');
  expect(move(2, { term: 'p(j)' }).refusal).toMatch(/^The dimension j does not move/);
});

test('a move keeps to the theory', () => {
  expect(sketch(`-- theory: cartesian\n${BOX}`).move(1, { term: 'p(j ∧ k)' }).refusal).toMatch(/has no ∧/);
});

test('a composite on the boundary has a natural filler, and a plain path has none', () => {
  const { holes, move } = sketch(BOX);
  expect(move(0, naturalFiller(holes[0])).source).toContain('i = 0 -> fill 0 -> k (l)[j = 0 -> x | j = 1 -> p(l)] x');
  expect(naturalFiller(holes[1])).toBeUndefined();
});

test('a box around a hole has a side for each face, and hands the boundary inwards', () => {
  const { holes, move } = sketch(BOX);
  expect(boxAround(holes[1]).term).toBe('hcomp (l)[j = 0 -> ? | j = 1 -> ? | k = 0 -> ? | k = 1 -> ?] ?');
  const inner = sketch(move(1, boxAround(holes[1])).source).holes[4];
  expect([inner.route, boundary(inner)]).toEqual([['i = 1', 'k = 1'], { 'l = 1': 'p(j)' }]);
});

test.each(['associativity', 'eckmann-hilton'])('the solver’s answer for a hole is a move that proves %s', (name) => {
  const { document, move } = sketch(`${examples[name]} = ?`);
  const { source } = move(0, solveHole(checked(document), 0, 0, {}));
  expect(checked(readDocument(source)).proved.size).toBe(1);
});

test('the solver says when nothing can fill a hole', () => {
  const { document } = sketch(`x : ()[]\ny : ()[]\n---\ng : (i)[i = 1 -> y] = hcomp (k)[i = 1 -> ?] x`);
  expect(solveHole(checked(document), 0, 0, {}).status).toBe('impossible');
});

test('hints give away an idea, one part, and the whole', () => {
  const { document, holes } = sketch(BOX);
  const hints = (term) => hintsFrom({ term, defs: [] }, document.problem, holes[1]);
  expect(hints('p(j ∧ k)')).toEqual([
    { text: 'As k goes from 0 to 1, let this side turn x into p(j). A connection can do that.' },
    { text: 'It is made from', code: 'p' },
    { text: 'The whole:', code: 'p(j ∧ k)' },
  ]);
  const box = 'hcomp (l)[j = 0 -> x | j = 1 -> p(l)] x';
  expect(hints(box).map(({ code }) => code)).toEqual(['x', 'j = 1 -> p(l)', box]);
  expect(hints(box)[0].text).toContain('only j = 1 has to move');
});

test('a side at a composite can be left out, and the composite then binds the other holes', () => {
  const { document, holes } = sketch(BOX);
  const after = sketch(leaveOut(document, 3, holes[0]).source);
  expect(after.document.source).toBe(BOX.replace('i = 0 -> ? | ', ''));
  expect(after.holes.map(boundary).slice(2)).toEqual([{ 'k = 1': 'y', 'i = 0': 'p(k)' }, { 'i = 0': 'x' }]);
  expect(leaveOut(document, 3, holes[1]).refusal).toMatch(/needed.*must be p\(j\)/);
  const other = sketch(BOX.replace(/\?$/, 'p(j)'));
  expect(leaveOut(other.document, 3, other.holes[0]).refusal).toMatch(/neighbours are not the parts/);
});

test('the filled parts of a hole’s own box can be cleared', () => {
  const { document, holes } = sketch(`${UNIT} = hcomp (k)[i = 1 -> p(j ∧ k) | j = 0 -> ?] x`);
  const parts = filledBeside(document, 3, holes[0]).map(({ part, from, to }) => [
    part,
    document.source.slice(from, to),
  ]);
  expect(parts).toEqual([
    ['i = 1', 'p(j ∧ k)'],
    ['base', 'x'],
  ]);
});
