import { expect, test } from 'vitest';
import { readDocument } from '../../syntax/cube/document.js';
import { fixing } from '../interval/clause.js';
import { literal, ONE } from '../interval/dim.js';
import { fill } from '../terms/filler.js';
import { cellsOf, goalsOf } from '../terms/problem.js';
import { apply, cell, hole } from '../terms/term.js';
import { checkProof } from './check.js';

const CELLS = `x : ()[]  y : ()[]
p : (i)[i = 0 -> x | i = 1 -> y]
s : (i j)[i = 0, j = 0 -> x]
`;

/** The kernel's own verdict, whatever the reader thought. */
function faultIn(goalText, theory = 'demorgan') {
  const { problem } = readDocument(`${CELLS}---\n${goalText}`);
  const goal = goalsOf(problem).at(-1);
  return checkProof({ theory, cells: cellsOf(problem) }, goal.dims.length, goal.faces, goal.proof)?.kind;
}

function areEqual(a, b, before = '') {
  // A term with a fault of its own would be unequal to anything.
  for (const term of [a, b]) expect(faultIn(`${before}\n? : (i j h)[] = ${term}`)).toBeUndefined();
  return faultIn(`${before}\n? : (i j h)[h = 0 -> ${a}] = ${b}`) === undefined;
}

const [x, y] = [cell('x', [], []), cell('y', [], [])];
const points = { theory: 'demorgan', cells: [x, y] };

test('the rule that the paper retracts cannot join two points by a path', () => {
  const sides = [{ where: fixing(1, 1), term: apply(y, []) }];
  const cheat = fill({ from: 0, bound: 1, sides, base: apply(x, []) }, literal(0));
  const ends = [x, y].map((point, end) => ({ where: fixing(0, end), term: apply(point, []) }));
  expect(checkProof(points, 1, ends, cheat).kind).toBe('constrains-direction');
  expect(() => faultIn('? : (i)[] = fill 0 -> i (j)[j = 1 -> y] x')).toThrow('cannot constrain j');
});

test('there is no regularity', () => {
  expect(areEqual('p(i)', 'hcomp (k)[i = 0 -> x | i = 1 -> y] p(i)')).toBe(false);
  expect(areEqual('x', 'hcomp (k)[] x')).toBe(false);
  expect(areEqual('x', '(refl x ∙ refl x)(i)')).toBe(false);
});

test('a filler is its base where it starts, and its side on that side', () => {
  expect(areEqual('p(i)', 'fill 1 -> 1 (k)[i = 0 -> x] p(i)')).toBe(true);
  expect(faultIn('? : (i j)[i = 1 -> p(j) | j = 0 -> x] = fill 0 -> j (k)[i = 1 -> p(k)] x')).toBeUndefined();
});

test('a filler equals the hcomp that hfill unfolds to, in both directions', () => {
  expect(areEqual('fill 0 -> j (k)[i = 1 -> p(k)] x', 'hcomp (k)[j = 0 -> x | i = 1 -> p(j ∧ k)] x')).toBe(true);
  expect(areEqual('fill 1 -> j (k)[i = 1 -> p(k)] y', 'hcomp (k)[j = 1 -> y | i = 1 -> p(j ∨ ~k)] y')).toBe(true);
  expect(areEqual('fill 0 -> j (k)[i = 1 -> p(k)] x', 'hcomp (k)[i = 1 -> p(j ∧ k)] x')).toBe(false);
});

test('a clause that no face satisfies still tells fillers apart', () => {
  const corner = 'def c(a b) = hcomp (k)[a = 1, b = 0 -> x] x';
  expect(areEqual('c(i, i)', 'hcomp (k)[] x', corner)).toBe(false);
  expect(areEqual('c(i, i)', 'hcomp (k)[i ∧ ~i = 1 -> y] x', corner)).toBe(true);
});

test('a cell reduces on a conjunction only where all of it holds', () => {
  expect(areEqual('x', 's(0, 0)')).toBe(true);
  expect(areEqual('x', 's(0, j)')).toBe(false);
});

test('a box whose sides do not meet is refused, though its lid looks right', () => {
  expect(faultIn('? : (i)[i = 0 -> x | i = 1 -> y] = hcomp (k)[i = 0 -> x | i = 1 -> y] x')).toBe('clash');
});

test('an answer must keep to its theory, inside definitions too', () => {
  expect(faultIn('? : (i j)[] = p(i ∨ j)', 'disjunctive')).toBeUndefined();
  expect(faultIn('? : (i j)[] = p(i ∧ j)', 'disjunctive')).toBe('outside-theory');
  expect(faultIn('? : (i)[] = (sym p)(i)', 'dedekind')).toBe('outside-theory');
});

test('holes, foreign cells, stray variables and wrong arities are refused', () => {
  expect(checkProof(points, 0, [], apply(hole(0), [])).kind).toBe('hole');
  expect(checkProof(points, 0, [], apply(cell('x', [], []), [])).kind).toBe('not-in-context');
  expect(checkProof(points, 0, [], apply(x, [ONE])).kind).toBe('ill-scoped');
  const path = cell('p', ['i'], []);
  expect(checkProof({ ...points, cells: [path] }, 1, [], apply(path, [literal(1)])).kind).toBe('ill-scoped');
});

test('a term that doubles at each of 60 levels is checked without being unfolded', () => {
  const tower = (name) =>
    Array.from({ length: 60 }, (_, n) => {
      const below = n ? `${name}${n - 1}` : '(p ∙ sym p)';
      return `def ${name}${n}(i) = hcomp (k)[i = 0 -> x | i = 1 -> ${below}(k)] ${below}(i)`;
    }).join('\n');
  expect(areEqual('a59(i)', 'b59(i)', `${tower('a')}\n${tower('b')}`)).toBe(true);
  expect(areEqual('a59(i)', 'b58(i)', `${tower('a')}\n${tower('b')}`)).toBe(false);
});
