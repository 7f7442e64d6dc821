import { expect, test } from 'vitest';
import { readDocument } from '../../syntax/cube/document.js';
import { termReader } from '../../syntax/cube/read-term.js';
import { fixing } from '../interval/clause.js';
import { instanceOf } from '../terms/instance.js';
import { cubeByLevel } from '../terms/level.js';
import { contextOf, goalsOf } from '../terms/problem.js';
import { cell, generic } from '../terms/term.js';
import { checkProof } from './check.js';
import { equal } from './equal.js';

const { problem, diagnostics } = readDocument(`type A  type B : set
f(a : A) : B
g(a : A) : B
H(a : A) : (i)[i = 0 -> f(a) | i = 1 -> g(a)]
op(a b : A) : A
x : A  y : A  u : B  v : B
p : (i)[i = 0 -> x | i = 1 -> y]
q : (i)[i = 0 -> y | i = 1 -> x]
---
inA : (i)[i = 0 -> x]
inB : (i)[i = 0 -> u]`);
const read = (text) => termReader(problem)(text, ['i', 'j']);
const named = (name) => problem.items.find((item) => item.name === name);
const [inA, inB] = goalsOf(problem).map((goal) => contextOf(problem, goal, new Set()));
const [A, B] = problem.types;
const faultOf = (context, term, faces = []) => checkProof(context, 2, faces, term)?.kind;
const ends = (start, end) => [start, end].map((text, side) => ({ where: fixing(0, side), term: read(text) }));

test('the document is well formed', () => {
  expect(diagnostics).toEqual([]);
});

test.each([
  ['H(p)(i, 0)', 'f(p(i))'],
  ['H(p)(1, j)', 'H(y)(j)'],
  ['f(p)(i ∧ j)', 'f(p(j ∧ i))'],
  ['op(p, q)(i, 0)', 'op(p(i), y)'],
  ['f(p ∙ q)(1)', 'f(x)'],
  ['f(fill 0 -> 1 (k)[i = 0 -> x] p(i))', 'f(hcomp (k)[i = 0 -> x] p(i))'],
  ['f(fill 0 -> 0 (k)[i = 0 -> x] p(i))', 'f(p(i))'],
])('%s is %s', (left, right) => {
  expect(equal(read(left), read(right))).toBe(true);
});

test.each([
  ['f(p ∙ q)(i)', '(f(p) ∙ f(q))(i)'],
  ['f(x)', 'g(x)'],
  ['op(x, y)', 'op(y, x)'],
  ['op(p, p)(i, j)', 'op(p, p)(j, i)'],
  ['H(x)(i)', 'H(x)(j)'],
])('%s is not %s', (left, right) => {
  expect(equal(read(left), read(right))).toBe(false);
});

test('a proof has to be in the type of its goal', () => {
  expect(faultOf(inB, read('H(p)(i, j)'))).toBeUndefined();
  expect(faultOf(inA, read('H(p)(i, j)'))).toBe('wrong-type');
});

test('an argument has to be in the type of its parameter', () => {
  expect(faultOf(inB, generic(instanceOf(named('f'), [named('u')])))).toBe('wrong-type');
});

test('a family, its parameter and a forged instance are not cells', () => {
  const { origin } = named('f');
  const forged = cell('f(x)', ['i'], ends('u', 'v'), B, { kind: 'instance', family: named('f'), args: [named('x')] });
  expect(faultOf(inB, generic(named('f')))).toBe('not-in-context');
  expect(faultOf(inA, generic(origin.parameters[0]))).toBe('not-in-context');
  expect(faultOf(inB, generic(forged))).toBe('not-in-context');
  expect(faultOf({ ...inB, families: [] }, read('f(x)'))).toBe('not-in-context');
});

test('an argument is checked even where no face shows it', () => {
  const stranger = cell('w', [], [], A);
  expect(faultOf(inB, generic(instanceOf(named('f'), [stranger])))).toBe('not-in-context');
});

test('a level fills only whole boundaries, from its own dimension on', () => {
  const sides = ['f(x)', 'f(y)'].map((text, end) => ({ where: fixing(1, end), term: read(text) }));
  const square = (faces) => faultOf(inB, generic(cubeByLevel(B, 2, faces)));
  expect(square([...ends('f(p(j))', 'f(q(~j))'), ...sides])).toBeUndefined();
  expect(square([...ends('f(p(j))', 'f(q(j))'), ...sides])).toBe('clash');
  expect(square(ends('f(p(j))', 'f(q(~j))'))).toBe('not-by-level');
  expect(faultOf(inB, generic(cubeByLevel(B, 1, ends('u', 'v'))))).toBe('not-by-level');
  expect(faultOf(inA, generic(cubeByLevel(A, 1, ends('x', 'y'))))).toBe('not-by-level');
});
