import { expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { check, CubeError, parse, print, solve } from '../../api.js';

const CONTEXT = 'type A\ntype B\nf(a : A) : B\nx : A\nu : B\n';

function complaint(text) {
  try {
    const [{ line, column, message }] = check(parse(text));
    return `${line}:${column}: ${message}`;
  } catch (error) {
    if (error instanceof CubeError) return error.message;
    throw error;
  }
}

test.each([
  'p : (i)[i = 0 -> x | i = 1 -> u]',
  'p : (i)[i = 0 -> f(u)]',
  'p : (i)[i = 0 -> f(f(x))]',
  'H(a : A) : (i)[i = 0 -> a | i = 1 -> f(a)]',
  'def c(i) = hcomp (k)[i = 0 -> u] x',
  'p : (i)[i = 0 -> x | i = 1 -> x] def c(i) = (p ∙ f(p))(i)',
])('a type error gets its line and both types: %s', (line) => {
  const message = complaint(CONTEXT + line);
  expect(message).toMatch(/\b6:\d+/);
  expect(message).toMatch(/\bA\b.*\bB\b|\bB\b.*\bA\b/);
});

test('a proof in another type than its goal is a type error', () => {
  expect(complaint(`${CONTEXT}---\ng : (i)[i = 0 -> x] = u`)).toMatch(/^7:\d+: Type error: .* B, .* A\./);
});

test('a hole in an argument is told where to go', () => {
  expect(complaint(`${CONTEXT}---\ng : B = f(?)`)).toMatch(/^7:11: A hole cannot stand in the argument/);
});

test.each([
  ['y : C', /no type C/],
  ['type A', /A/],
  ['type C : sett', /set/],
  ['p : (i)[i = 0 -> f]', /f/],
  ['p : (i)[i = 0 -> f(x, x)]', /f/],
  ['g(a a : A) : B', /\ba\b/],
  ['def c(i) = level A (j)[j = 0 -> x | j = 1 -> x](i)', /level/],
])('%s is refused where it stands', (line, reason) => {
  expect(complaint(CONTEXT + line)).toMatch(/\b6:\d+/);
  expect(complaint(CONTEXT + line)).toMatch(reason);
});

test('cells may be called type, set, map and level', () => {
  const problem = parse(`type : ()[]  set : ()[]  level : (i)[i = 0 -> type | i = 1 -> set]
    map : (i)[i = 0 -> set]\n---\n? : (i)[i = 0 -> type | i = 1 -> map(1)]`);
  expect(solve(problem).goals).toMatchObject([{ status: 'solved' }]);
});

test.each(['cong', 'naturality', 'retract-of-a-set', 'pushout', 'half-adjoint'])(
  'the proof of %s is printed as a document that checks',
  (name) => {
    const problem = parse(examples[name]);
    const proved = parse(print(problem, solve(problem, { timeout: 100 }), { format: 'cube' }));
    expect(solve(proved).goals).toMatchObject([{ status: 'solved', method: 'given' }]);
  },
);
