import { expect, test } from 'vitest';
import { examples } from '../test-support/problems.js';
import { check, CubeError, parse, print, solve } from './api.js';

const PATHS = 'p : (i)[]\nq : (i)[i = 0 -> p(1)]\nfar : ()[]\n---\n';
const PATIENT = { timeout: 100 };

const answers = (text, options = PATIENT) => solve(parse(text), options).goals;

test.each(Object.keys(examples))('the answers to %s, printed as .cube text, are proofs that check', (name) => {
  const problem = parse(examples[name]);
  const text = print(problem, JSON.parse(JSON.stringify(solve(problem, PATIENT))), { format: 'cube' });
  expect(answers(text).map(({ method }) => method)).toEqual(problem.goals.map(() => 'given'));
  expect(text.match(/-- .*/g)).toEqual(examples[name].match(/-- .*/g));
});

test('a report has the fields that programs rely on', () => {
  expect(answers(examples.inverse)).toEqual([
    {
      name: 'inverse',
      status: 'solved',
      method: 'split',
      defs: [],
      term: 'p(~i)',
      agda: 'λ i → p (~ i)',
      ms: expect.any(Number),
    },
  ]);
});

test('a proved lemma is a cell for later goals', () => {
  const [, later] = answers(
    `${PATHS}lemma both : (i)[i = 0 -> p(0) | i = 1 -> q(1)]\n? : (i)[i = 0 -> q(1) | i = 1 -> p(0)]`,
  );
  expect(later.term).toBe('both(~i)');
});

test('a lemma that is not proved proves nothing', () => {
  const statement = '(i)[i = 0 -> p(0) | i = 1 -> far]';
  const reports = answers(`${PATHS}lemma leap : ${statement}\n? : ${statement}\n? : ${statement} = leap(i)`, {
    timeout: 0.05,
  });
  expect(reports.map(({ status }) => status)).toEqual(['impossible', 'impossible', 'unknown']);
  expect(reports[2].reason).toBe('It rests on the lemma leap, which is not proved.');
});

test.each([
  ['hcomp (k)[i = 0 -> p(0) | i = 1 -> ?] p(i)', 'hcomp (k)[i = 0 -> p(0) | i = 1 -> q(k)] p(i)'],
  ['hcomp (k)[i = 0 -> p(~k) | i = 1 -> q(1)] ?', 'hcomp (k)[i = 0 -> p(~k) | i = 1 -> q(1)] q(i)'],
  ['?', 'hcomp'],
  ['fill 1 -> 0 (k)[i = 0 -> ? | i = 1 -> ?] ?', 'fill 1 -> 0'],
])('the sketch %s is completed', (sketch, expected) => {
  const [report] = answers(`${PATHS}? : (i)[i = 0 -> p(0) | i = 1 -> q(1)] = ${sketch}`);
  expect(report).toMatchObject({ status: 'solved', method: 'sketch', term: expect.stringContaining(expected) });
});

test('a sketch that cannot have the boundary is not called solved', () => {
  const [report] = answers(`${PATHS}? : (i)[i = 0 -> p(0) | i = 1 -> p(1)] = hcomp (k)[i = 0 -> ?] p(i)`);
  expect(report.status).toBe('unknown');
});

test('the names of shared parts clash with nothing', () => {
  const text = examples['connection-by-filling'].replaceAll(/\bp\b/g, 'h');
  const names = answers(`${text}${text.split('---')[1]}`).flatMap(({ defs }) =>
    defs.map((def) => /^def ([^( ]+)/.exec(def)[1]),
  );
  expect(names.length).toBeGreaterThan(1);
  expect(new Set(['h', ...names]).size).toBe(names.length + 1);
});

test('a theory given to parse is written into the printed text', () => {
  const problem = parse(examples['connection-by-filling'], { theory: 'disjunctive' });
  expect(print(problem, solve(problem), { format: 'cube' })).toMatch(/-- theory: disjunctive\n[^]*= p\(i ∨ j\)/);
});

test('a long search reports its progress, and says what it tried when it gives up', () => {
  const seen = [];
  const text =
    'x : ()[] a : (i)[i = 0 -> x | i = 1 -> x]\n---\n? : (i j)[i = 0 -> a(j) | i = 1 -> x | j = 0 -> x | j = 1 -> x]';
  const [report] = answers(text, { timeout: 0.2, method: 'paper', onProgress: (progress) => seen.push(progress) });
  expect(report).toMatchObject({ status: 'unknown', reason: expect.stringContaining('the paper’s algorithms') });
  expect(seen[0]).toMatchObject({ goal: 'goal1', method: 'paper' });
});

test('a report that was tampered with is not printed', () => {
  const problem = parse(examples.inverse);
  const goals = solve(problem).goals.map((goal) => ({ ...goal, term: 'p(i)' }));
  expect(() => print(problem, { goals })).toThrow(CubeError);
});

test('a problem with a clash is not solved, and bad options are named', () => {
  const problem = parse(`${PATHS}? : (i j)[i = 0 -> p(j) | j = 0 -> far]`);
  expect(check(problem)).toHaveLength(1);
  expect(() => solve(problem)).toThrow(CubeError);
  expect(() => parse('', { theory: 'euclid' })).toThrow('must be one of');
  expect(() => solve(parse(''), { timeout: 0 })).toThrow('positive');
});
