import { describe, expect, test } from 'vitest';
import { agdaComplaint, hasAgda } from '../../test-support/agda.js';
import { parse, print, solve } from '../api.js';
import { range } from '../util/collections.js';

const reportOn = (text, timeout = 100) => solve(parse(text), { timeout }).goals[0];

const LOOP = 'x : A\np : (i)[i = 0 -> x | i = 1 -> x]\n';
const SHRINK = '---\n? : (i j)[i = 0 -> p(j) | i = 1 -> x | j = 0 -> x | j = 1 -> x]';

describe('impossible', () => {
  test('is said where no family and no level touches the type', () => {
    expect(reportOn(`type A  type B : set\nf(a : A) : B\n${LOOP}${SHRINK}`).status).toBe('impossible');
  });

  test.each([
    ['a level too high to help', 'type A : groupoid\n'],
    ['a function into the type', 'type A\nf(a : A) : A\n'],
  ])('is not said beside %s', (_, context) => {
    const { status, reason } = reportOn(context + LOOP + SHRINK);
    expect(status).toBe('unknown');
    expect(reason).toMatch(/no certificate/);
  });

  test('is not said of a goal that only a family makes true', () => {
    const contraction = 'c(a : A) : (i)[i = 0 -> x | i = 1 -> a]\n';
    expect(reportOn(`type A\n${LOOP}${contraction}${SHRINK}`).status).toBe('solved');
  });
});

const PATHS = 'x : A  y : A  z : A\np : (i)[i = 0 -> x | i = 1 -> y]\nq : (i)[i = 0 -> y | i = 1 -> z]\n';
const HOMOTOPY = 'type A  type B\nf(a : A) : B\ng(a : A) : B\nH(a : A) : (i)[i = 0 -> f(a) | i = 1 -> g(a)]\n';
const MAGMA = 'type A\nop(a b : A) : A\n';
const COMMUTES = 'comm(a b : A) : (i)[i = 0 -> op(a, b) | i = 1 -> op(b, a)]\n';
const ASSOCIATES = 'assoc(a b c : A) : (i)[i = 0 -> op(a, op(b, c)) | i = 1 -> op(op(a, b), c)]\n';
const ISOMORPHISM = `type A  type B\nf(a : A) : B\ng(b : B) : A
  r(a : A) : (i)[i = 0 -> g(f(a)) | i = 1 -> a]\ns(b : B) : (i)[i = 0 -> f(g(b)) | i = 1 -> b]\n`;
const equation = (left, right, start, end) =>
  `---\n? : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | j = 0 -> ${start} | j = 1 -> ${end}]`;
const path = (start, end) => `---\n? : (i)[i = 0 -> ${start} | i = 1 -> ${end}]`;

const GOALS = {
  'naturality over a composite': HOMOTOPY + PATHS + equation('f(p ∙ q) ∙ H(z)', 'H(x) ∙ g(p) ∙ g(q)', 'f(x)', 'g(z)'),
  'a function on three paths':
    HOMOTOPY + PATHS + equation('f(p ∙ q ∙ sym q)', 'f(p) ∙ f(q) ∙ sym f(q)', 'f(x)', 'f(y)'),
  'a point of another type': 'type A  type B  type C\nf(a : A) : B\ng(a : A, b : B) : C\nx : A\n---\n? : C',
  'a path under a function': HOMOTOPY + PATHS + path('f(x)', 'g(z)'),
  'two arguments in turn':
    MAGMA + PATHS + equation('op(p, y) ∙ op(y, q)', 'op(x, q) ∙ op(p, z)', 'op(x, y)', 'op(y, z)'),
  'algebra under a function': MAGMA + COMMUTES + ASSOCIATES + PATHS + path('op(x, op(y, z))', 'op(op(z, y), x)'),
  'the middle two of four': `${MAGMA}${COMMUTES}${ASSOCIATES}w : A ${PATHS.split('\n')[0]}
    ${path('op(op(w, x), op(y, z))', 'op(op(w, y), op(x, z))')}`,
  'an inverse of an inverse': `${MAGMA}${ASSOCIATES}e : A  x : A  neg(a : A) : A
    unit(a : A) : (i)[i = 0 -> op(a, e) | i = 1 -> a]
    unit'(a : A) : (i)[i = 0 -> op(e, a) | i = 1 -> a]
    cancel(a : A) : (i)[i = 0 -> op(a, neg(a)) | i = 1 -> e]
    ${path('neg(neg(x))', 'x')}`,
  'an isomorphism is injective': `${ISOMORPHISM}x : A  y : A\ne : (i)[i = 0 -> f(x) | i = 1 -> f(y)]\n${path('x', 'y')}`,
  'a retract of a proposition': `${ISOMORPHISM.replace('type B', 'type B : prop')}x : A  y : A\n${path('x', 'y')}`,
  'a retract of a contractible type': `${ISOMORPHISM.replace('type B', 'type B : contractible')}${LOOP}${SHRINK}`,
  'a loop in a retract of a set': `${ISOMORPHISM.replace('type B', 'type B : set')}${LOOP}${SHRINK}`,
  'composites in a retract of a set': `${ISOMORPHISM.replace('type B', 'type B : set')}${LOOP}q : (i)[i = 0 -> x | i = 1 -> x]
    ${equation('p ∙ q', 'q ∙ p', 'x', 'x')}`,
  'a homotopy to the identity': `type A\nf(a : A) : A\nH(a : A) : (i)[i = 0 -> f(a) | i = 1 -> a]\nx : A
    ${equation('H(f(x))', 'f(H(x))', 'f(f(x))', 'f(x)')}`,
  'a proposition, given as a family, is a set': `type A\nh(a b : A) : (i)[i = 0 -> a | i = 1 -> b]\n${LOOP}${SHRINK}`,
};

test.concurrent.each(Object.keys(GOALS))('the solver chooses the instances for %s', async (name) => {
  const problem = parse(GOALS[name]);
  const report = solve(problem, { timeout: 100 });
  expect(report.goals[0].status).toBe('solved');
  if (hasAgda) expect(await agdaComplaint(print(problem, report, { format: 'agda' }))).toBe('');
});

test('families that do not matter leave the proof as it is', () => {
  const clutter = range(50).map(
    (n) => `f${n}(a : A) : B\ng${n}(b : B) : B\nH${n}(a : A) : (i)[i = 0 -> g${n}(f${n}(a)) | i = 1 -> f${n}(a)]\n`,
  );
  const goal = path('f(x)', 'g(z)');
  expect(reportOn(HOMOTOPY + clutter.join('') + PATHS + goal).term).toBe(reportOn(HOMOTOPY + PATHS + goal).term);
});

test('the holes of a sketch may use the instances in the goal', () => {
  const sketch = `${path('f(x)', 'f(y)')} = hcomp (k)[i = 0 -> ? | i = 1 -> ?] ?`;
  expect(reportOn(`type A  type B : prop\nf(a : A) : B\nx : A  y : A\n${sketch}`).status).toBe('solved');
});

test.each(['---\n? : ()[]', 'type A  type B\nf(a : A) : B\n---\n? : B'])('there is no search with no cells', (text) => {
  expect(reportOn(text)).toMatchObject({ status: 'unknown', reason: expect.stringMatching(/no cell/) });
});
