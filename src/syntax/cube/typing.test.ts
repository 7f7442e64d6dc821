import { expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { check, CubeError, parse, print, solve } from '../../api.js';
import { readDocument } from './document.js';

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

const VARYING = `type A
B(a : A) : Type
x : A
y : A
p : (i)[i = 0 -> x | i = 1 -> y]
u : B(x)
v : B(y)
P : (i)[i = 0 -> u | i = 1 -> v] over B(p(i))
`;

function complaintAbout(line) {
  try {
    return readDocument(VARYING + line).diagnostics[0]?.message;
  } catch (error) {
    return error.message;
  }
}

test.each([
  [
    'Q : (i)[i = 0 -> u | i = 1 -> v]',
    /i = 1 is in B\(y\), but the face i = 0 is in B\(x\)\. If the type varies, say how/,
  ],
  ['Q : (i)[i = 0 -> v] over B(p(i))', /is in B\(y\), but Q is declared in B\(p\(i\)\), which there is B\(x\)/],
  ['Q : (i)[] over p(i)', /p\(i\) is not a type/],
  ['Q : B(x) (i)[] over B(x)', /stated twice/],
  ['def w = subst(B, p, v)', /this point is in B\(y\), but the line starts at B\(x\)/],
  ['def w(i) = transp (k -> B(p(k))) i u', /must not depend on k/],
  ['def w = transp (k) 0 u', /takes a line of types first/],
  ['def w(i) = hcomp (k)[i = 1 -> P(k)] u', /write comp \(k -> …\)/],
  ['def w(i) = (sym P)(i)', /P lies over a line of types.*Use ~/],
  ['F(X : Type) : Type', /not over types/],
  ['A : B(x)', /A is also a type/],
])('where types vary, %s is refused with its reason', (line, message) => expect(complaintAbout(line)).toMatch(message));

test('the words for types that vary are not reserved', () => {
  const source = `Type : ()[]  comp : (i)[]  transp : (i)[]  subst : (i j)[]
    over : (i)[i = 0 -> Type]
    transport : (i)[i = 0 -> comp(0) | i = 1 -> subst(0, 1)]
    over2 : (i)[i = 0 -> transport(1) | i = 1 -> transp(0)]`;
  const { problem, diagnostics } = readDocument(source);
  expect(diagnostics).toEqual([]);
  expect(problem.items).toHaveLength(7);
  expect(problem.hasVaryingTypes).toBe(false);
});
