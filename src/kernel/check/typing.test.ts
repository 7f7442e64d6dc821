import { expect, test } from 'vitest';
import { readDocument } from '../../syntax/cube/document.js';
import { termReader } from '../../syntax/cube/read-term.js';
import { ZERO } from '../interval/dim.js';
import { cubeOverLevel } from '../terms/level.js';
import { contextOf, goalsOf } from '../terms/problem.js';
import { cell, generic } from '../terms/term.js';
import { transport } from '../terms/transport.js';
import { pointOf, UNIVERSE } from '../terms/universe.js';
import { checkProof } from './check.js';
import { equal } from './equal.js';

const CELLS = `type A
B(a : A) : Type
K(a : A) : Type : contractible
g(a : A, b : B(a)) : A
x : A  y : A
p : (i)[i = 0 -> x | i = 1 -> y]
l : (i)[i = 0 -> x | i = 1 -> x]
u : B(x)
P : (i)[i = 0 -> u] over B(p(i))
---
`;

/** The kernel's own verdict, whatever the reader has said about the text. */
function faultOf(goalText, proofOf?) {
  const { problem } = readDocument(CELLS + goalText);
  const [goal] = goalsOf(problem);
  const proof = proofOf?.((text) => termReader(problem)(text, goal.dims)) ?? goal.proof;
  return checkProof(contextOf(problem, goal, new Set()), goal.dims.length, goal.faces, proof)?.kind;
}

test.each([
  '? : (i)[i = 0 -> u] over B(p(i)) = transp (k -> B(p(i ∧ k))) (~i) u',
  '? : A (i)[] = g(p(i), P(i))',
  '? : B(y) = comp (k -> B(p(k)))[] u',
  '? : K(y) = level K(y) ()[]',
])('%s is well typed', (goal) => expect(faultOf(goal)).toBeUndefined());

test.each([
  ['a constant over a loop', '? : (i)[i = 0 -> u | i = 1 -> u] over B(l(i)) = u'],
  ['a transport that claims a moving line stands still', '? : (i)[i = 1 -> u] over B(x) = transp (k -> B(l(k))) i u'],
  ['a transport from the wrong end', '? : B(x) = transp (k -> B(p(~k))) 0 u'],
  ['an hcomp with a side over a line', '? : (i)[] over B(x) = hcomp (k)[i = 1 -> P(k)] u'],
  ['a comp along another line than its side', '? : (i)[] over B(x) = comp (k -> B(l(k)))[i = 1 -> u] u'],
  ['arguments that do not move together', '? : A (i j)[] = g(p(i), P(j))'],
  ['the same inside a box', '? : A (i j)[] = hcomp (k)[] g(p(i), P(j))'],
])('%s has the wrong type', (_, goal) => expect(faultOf(goal)).toBe('wrong-type'));

test('cells that no text could make are refused', () => {
  const point = '? : B(y)';
  const along = (read, line) => transport({ bound: 0, line, extent: ZERO, point: read('u') });
  expect(faultOf(point, (read) => generic(cubeOverLevel(read('B(y)'), 0, [])))).toBe('not-by-level');
  expect(faultOf(point, (read) => along(read, read('x')))).toBe('wrong-type');
  expect(faultOf(point, (read) => along(read, generic(pointOf(UNIVERSE))))).toBe('not-in-context');
  const withOtherType = ({ head }, over) => generic(cell('forged', [], [], head.type, head.origin, { over }));
  expect(faultOf(point, (read) => withOtherType(along(read, read('B(x)')), read('B(y)')))).toBe('not-in-context');
  expect(faultOf(point, (read) => withOtherType(read('level K(y) ()[]'), read('B(y)')))).toBe('not-by-level');
});

test('there is no regularity, and a comp is the hcomp of its transported parts', () => {
  const read = termReader(readDocument(CELLS).problem);
  const areEqual = (a, b) => equal(read(a, ['i']), read(b, ['i']));
  expect(areEqual('transp (k -> B(x)) 0 u', 'u')).toBe(false);
  expect(areEqual('transp (k -> B(x)) 1 u', 'u')).toBe(true);
  expect(areEqual('comp (k -> A)[i = 1 -> p(k)] x', 'hcomp (k)[i = 1 -> p(k)] x')).toBe(false);
  expect(areEqual('subst(B, p, u)', 'comp (k -> B(p(k)))[] u')).toBe(false);
  expect(
    areEqual(
      'comp (k -> B(p(k)))[i = 1 -> P(k)] u',
      'hcomp (k)[i = 1 -> transp (m -> B(p(k ∨ m))) k P(k)] subst(B, p, u)',
    ),
  ).toBe(true);
});
