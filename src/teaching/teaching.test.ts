import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEED } from '../../test-support/random-terms.js';
import { parse, solve } from '../api.js';
import { range } from '../util/collections.js';
import { generate } from './generators.js';
import { readLesson } from './lesson.js';
import { mark } from './marking.js';

const EXERCISE =
  '-- theory: cartesian\nx : ()[] y : ()[] p : (i)[i = 0 -> x | i = 1 -> y]\n---\nback : (i)[i = 0 -> y | i = 1 -> x]\n';

test.each([
  ['another theory', `${EXERCISE.replace('cartesian', 'demorgan')} = p(~i)`],
  ['a further cell', `${EXERCISE.replace('---', 'q : (i)[i = 0 -> y | i = 1 -> x]\n---')} = q(i)`],
  ['an easier goal', `${EXERCISE.replace('i = 0 -> y | ', '')} = x`],
  ['an unproved lemma', `${EXERCISE.replace('---', '---\nlemma q : (i)[i = 0 -> y | i = 1 -> x]')} = q(i)`],
  ['a reversal that the theory lacks', `${EXERCISE} = p(~i)`],
])('an exercise cannot be passed with %s', (_, attempt) => {
  expect(mark(EXERCISE, attempt).verdict).toBe('wrong');
});

const NAMES = ['a', 'b', 'c', 'i', 'x'];
const clauses = (isNegated) =>
  fc.array(fc.array(fc.tuple(fc.constantFrom(...NAMES), isNegated), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 9,
  });
const written = (cnf) =>
  cnf.map((clause) => `(${clause.map(([name, not]) => (not ? `~${name}` : name)).join(' | ')})`).join(' & ');
const holds = (cnf, isTrue) => cnf.every((clause) => clause.some(([name, not]) => isTrue(name) !== not));
const assignments = range(2 ** NAMES.length).map((bits) => (name) => !!((bits >> NAMES.indexOf(name)) & 1));

test('a generated SAT problem has a contortion just when brute force finds an assignment, and gives one', () => {
  const verdicts = fc.sample(clauses(fc.boolean()), { seed: SEED, numRuns: 150 }).map((cnf) => {
    const { reading } = generate('sat', [written(cnf)]);
    const isSatisfiable = assignments.some((isTrue) => holds(cnf, isTrue));
    expect(reading).toContain(isSatisfiable ? 'satisfied by' : 'unsatisfiable');
    expect(holds(cnf, (name) => reading.includes(` ${name} = true`))).toBe(isSatisfiable);
    return isSatisfiable;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test('a generated entailment agrees with brute force', () => {
  const monotone = clauses(fc.constant(false));
  const verdicts = new Set();
  for (const [first, second] of fc.sample(fc.tuple(monotone, monotone), { seed: SEED, numRuns: 60 })) {
    const entails = assignments.every((isTrue) => !holds(first, isTrue) || holds(second, isTrue));
    verdicts.add(entails);
    expect(generate('entailment', [written(first), written(second)]).reading).toContain(
      entails ? 'entails the' : 'have to fall',
    );
  }
  expect(verdicts.size).toBe(2);
});

test.each([
  [['a b', 'a^2, bb = 1, ababab', 'aba', 'b a b'], 'solved'],
  [['a b', 'a^2, bb = 1, ababab', 'a b', 'b a'], 'impossible'],
  [['x r', 'x r = r x,', 'x⁻¹ r x r^-1', '1'], 'solved'],
])('the word problem %j is %s', (inputs, status) => {
  expect(solve(parse(generate('group', inputs).source)).goals).toMatchObject([{ status }]);
});

test.each([
  ['sat', ['a & (b | '], 'Formula, column 10: Expected a variable here.'],
  ['sat', ['a|b|c|d|e|f|g'], 'Use at most 6 variables.'],
  ['entailment', ['a', 'a & ~b'], 'Second formula, column 5: These formulas may not use negation.'],
  ['group', ['a', 'a a, a = c', 'a', '1'], 'Relations, column 10: c is not a generator.'],
  ['group', ['a', '', 'a^999999999', '1'], 'First word, column 1: A word may have 100 letters.'],
])('bad input to a generator says where (%#)', (kind, inputs, error) => {
  expect(generate(kind, inputs)).toEqual({ error });
});

test('a lesson with CRLF, no title and two blocks under one heading loses nothing', () => {
  const { title, steps: read } = readLesson(
    'Hello\r\n\r\n```cube\r\nx : ()[]\r\n```\r\n```cube\r\ny : ()[]\r\n```\r\n```agda\r\nz\r\n```',
  );
  expect([title, read.map(({ prose, exhibit }) => [prose.length, exhibit.source])]).toEqual([
    'Untitled lesson',
    [
      [1, 'x : ()[]\n'],
      [1, 'y : ()[]\n'],
    ],
  ]);
});

test('a step keeps the number that its heading asks for, and the others take those that are left', () => {
  const { steps } = readLesson('## New\n\n## Old {#1}\n\n## Again {#1}\n\n## Older {#3}');
  expect(steps.map(({ heading, number }) => `${heading} ${number}`)).toEqual(['New 1', 'Old 0', 'Again 3', 'Older 2']);
});

test('an exercise cannot be passed by giving its type an h-level', () => {
  const set = 'type A\nx : A\ny : A\n---\ng : (i)[i = 0 -> x | i = 1 -> y]';
  const work = `${set.replace('type A', 'type A : prop')} = level A (i)[i = 0 -> x | i = 1 -> y](i)`;
  expect(mark(set, work).message).toMatch(/have changed/);
});

test('the type that a goal lies over is part of its statement, and not of its solution', () => {
  const set = 'type A\nB(a : A) : Type\nx : A\np : (i)[i = 0 -> x]\nu : B(x)\n---\ng : (i)[i = 0 -> u] over B(p(i))';
  const solution = 'transp (k -> B(p(i ∧ k))) ~i u';
  const [{ exhibit }] = readLesson(`\`\`\`cube exercise\n${set} = ${solution}\n\`\`\``).steps;
  expect(exhibit).toEqual({ kind: 'exercise', source: `${set}\n`, solution });
  expect(mark(set, `${set.replace('B(p(i))', 'B(x)')} = u`).message).toMatch(/have changed/);
});
