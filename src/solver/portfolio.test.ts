import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agdaComplaint, hasAgda } from '../../test-support/agda.js';
import { examples, searchOver, setUp } from '../../test-support/problems.js';
import { boundaryOf, randomFaces, randomTerm, SEED } from '../../test-support/random-terms.js';
import { parse, print, solve } from '../api.js';
import { checkProof } from '../kernel/check/check.js';
import { THEORIES } from '../kernel/interval/theory.js';
import { facets } from '../kernel/terms/face.js';
import { cellsOf, goalsOf } from '../kernel/terms/problem.js';
import { readDocument } from '../syntax/cube/document.js';
import { showTerm } from '../syntax/cube/print.js';
import { range } from '../util/collections.js';
import { problemFromFaces } from './core/boundary-problem.js';
import { sizeOf } from './methods/box/weight.js';
import { contract } from './methods/contract/contract.js';
import { refute } from './methods/refute/refute.js';
import { spheres } from './methods/spheres/spheres.js';
import { words } from './methods/words/words.js';
import { runPortfolio } from './portfolio.js';
import { EFFORTS, shorten } from './tidy/shorten.js';
import { relevantCells } from './topology/relevance.js';

const flat = (dims) => dims.flatMap((dim) => [`${dim} = 0 -> x`, `${dim} = 1 -> x`]).join(' | ');
const sphere = (name, dims = ['i', 'j']) => `${name} : (${dims})[${flat(dims)}]\n`;
const loops = (...names) => `x : ()[]\n${names.map((name) => sphere(name, ['i'])).join('')}`;
const equation = (name, left, right) =>
  `${name} : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | ${flat(['j'])}]\n`;

const CONTEXTS = {
  'free faces': 'p : (i)[] q : (i)[i = 0 -> p(1)] s : (i j)[i = 0 -> q(j)] c : (i j k)[k = 0 -> s(i, j)]',
  'a torus': examples['square-to-composites'].split('---')[0],
  'relations between composites':
    loops('a', 'b') + equation('r', 'a ∙ a', 'refl x') + equation('t', 'a ∙ b', 'b ∙ inv a'),
  spheres: loops('a') + sphere('p') + sphere('q'),
};

const cellsIn = (name) => cellsOf(readDocument(CONTEXTS[name]).problem);
const RUNS = Number(process.env.KANVAS_RUNS ?? 60);

function randomGoals(cells, arity, theory, numRuns) {
  const wheres = fc.oneof(
    { weight: 4, arbitrary: fc.constant(facets(arity)) },
    { weight: 1, arbitrary: randomFaces(arity) },
  );
  const moving = cells.filter((cell) => cell.arity);
  const terms = fc.oneof(randomTerm(moving, arity, 1, theory), randomTerm(moving, arity, arity > 2 ? 0 : 2, theory));
  return fc
    .sample(fc.tuple(terms, wheres), { seed: SEED + arity, numRuns })
    .map(([term, given]) => boundaryOf(term, given));
}

function run(method, source, theory?) {
  const { search, problem, goal } = setUp(source, theory);
  const term = method.solve(search, problem);
  if (term) expect(checkProof(search, goal.dims.length, goal.faces, term)).toBeUndefined();
  return term;
}

describe.each(Object.keys(CONTEXTS))('the boundary of a random term over %s', (name) => {
  const cells = cellsIn(name);

  test.each([1, 2, 3])('is never called impossible in %i dimensions', (arity) => {
    for (const faces of randomGoals(cells, arity, 'demorgan', 2 * RUNS)) {
      const search = searchOver('demorgan', cells);
      // With no limit on its steps, Refute gives nothing only when it has tried all that it knows.
      expect(refute.solve(search, problemFromFaces(search.index, arity, faces))).toBeUndefined();
    }
  });

  test.each(THEORIES)('gets an answer that passes the kernel in the %s theory', (theory) => {
    const goals = [1, 2, 3].flatMap((arity) =>
      randomGoals(cells, arity, theory, RUNS / 10).map((faces) => ({ arity, faces })),
    );
    const answered = goals.filter(({ arity, faces }) => {
      const search = searchOver(theory, cells);
      const plan = { strategy: 'auto', effort: EFFORTS.brief };
      const found = search.meter.within(60_000, () =>
        runPortfolio(search, plan, problemFromFaces(search.index, arity, faces), { methods: [] }),
      );
      if (found) expect(checkProof(search, arity, faces, found.term)).toBeUndefined();
      return found;
    });
    expect(answered.length).toBeGreaterThanOrEqual(0.85 * goals.length);
  });

  test('is always solved by Words if it is a whole square', () => {
    const squares = randomGoals(cells, 2, 'demorgan', RUNS).filter((each) =>
      facets(2).every((facet) => each.some(({ where }) => where.ones === facet.ones && where.zeros === facet.zeros)),
    );
    expect(squares.length).toBeGreaterThan(RUNS / 2);
    for (const faces of squares) {
      const search = searchOver('demorgan', cells);
      expect(
        checkProof(search, 2, faces, words.solve(search, problemFromFaces(search.index, 2, faces))),
      ).toBeUndefined();
    }
  });
});

test.each(THEORIES.flatMap((theory) => [1, 2, 3].map((arity) => [theory, arity])))(
  'Contract alone solves every %s goal of %i dimensions over cells that collapse',
  (theory, arity) => {
    const cells = cellsIn('free faces');
    const goals = randomGoals(cells, arity, theory, RUNS / 3).filter(({ length }) => length);
    expect(goals.length).toBeGreaterThan(RUNS / 6);
    for (const faces of goals) {
      const search = searchOver(theory, cells);
      expect(
        checkProof(search, arity, faces, contract.solve(search, problemFromFaces(search.index, arity, faces))),
      ).toBeUndefined();
    }
  },
);

test('Contract cancels loops, and leaves a boundary that winds round one alone', () => {
  expect(run(contract, `${loops('a', 'b')}---\n${equation('?', 'a ∙ b ∙ sym b ∙ sym a', 'refl x')}`)).toBeDefined();
  expect(run(contract, `${loops('a', 'b')}---\n${equation('?', 'a ∙ b', 'b ∙ a')}`)).toBeUndefined();
});

test('rebracketing 60 paths takes a number of fillers that is linear in 60', () => {
  const names = range(60).map((n) => `p${n}`);
  const cells = names.map((name, n) => `${name} : (i)[${n ? `i = 0 -> p${n - 1}(1)` : ''}]`).join('\n');
  const [left, right] = [names.reduce((a, b) => `(${a} ∙ ${b})`), names.join(' ∙ ')];
  const term = run(
    contract,
    `${cells}\n---\n? : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | j = 0 -> p0(0) | j = 1 -> p59(1)]`,
    'cartesian',
  );
  expect(sizeOf(term)).toBeLessThan(4 * 60);
});

const SYMMETRIC =
  loops('a', 'b') +
  equation('r', 'a ∙ a', 'refl x') +
  equation('s', 'b ∙ b', 'refl x') +
  equation('t', 'a ∙ b ∙ a ∙ b ∙ a ∙ b', 'refl x');
const BRAID = `${SYMMETRIC}---\n${equation('braid', 'a ∙ b ∙ a', 'b ∙ a ∙ b')}`;

const composite = (name, p, q, dims) =>
  `def ${name}(i ${dims}) = hcomp (t)[i = 0 -> x | i = 1 -> ${q}(t, ${dims}) | ${flat(dims)}] ${p}(i, ${dims})\n`;
const commuting = (dims) =>
  `x : ()[]\n${sphere('p', ['i', ...dims])}${sphere('q', ['i', ...dims])}${composite('pq', 'p', 'q', dims)}${composite('qp', 'q', 'p', dims)}---
  ? : (h i ${dims})[h = 0 -> pq(i, ${dims}) | h = 1 -> qp(i, ${dims}) | ${flat(['i', ...dims])}]`;

test('Words solves a word problem without connections', () => {
  expect(run(words, BRAID, 'cartesian')).toBeDefined();
});

test.each([[['j']], [['j', 'k']]])('Spheres proves Eckmann-Hilton with the extra dimensions %j', (dims) => {
  expect(run(spheres, commuting(dims), 'dedekind')).toBeDefined();
});

test('Spheres turns a sphere over', () => {
  const source = `x : ()[]\n${sphere('p')}def twice(i j) = hcomp (t)[i = 0 -> x | i = 1 -> p(j, t) | ${flat(['j'])}] p(i, j)\n---
    ? : (h i j)[h = 0 -> twice(i, j) | h = 1 -> x | ${flat(['i', 'j'])}]`;
  expect(run(spheres, source)).toBeDefined();
});

test('Spheres proves the syllepsis, deriving the interchange itself', () => {
  expect(run(spheres, examples.syllepsis)).toBeDefined();
});

test('Shorten brings a proof by Contract down to the size that Box finds', () => {
  const { search, problem, goal } = setUp(examples.associativity);
  const long = contract.solve(search, problem);
  const short = shorten(search, problem, long, { ...EFFORTS.great, whole: 20_000, parts: 20_000 });
  expect(checkProof(search, 2, goal.faces, short)).toBeUndefined();
  expect([sizeOf(long) > 6, sizeOf(short)]).toEqual([true, 3]);
});

test('cells that hang off the rest are dropped, and one that joins two points is not', () => {
  const { search, problem } = setUp(`x : ()[] y : ()[] z : ()[] far : ()[]
    spur : (i)[i = 0 -> x | i = 1 -> z]  whisker : (i)[i = 0 -> y]  bridge : (j i)[i = 0 -> x | i = 1 -> y]\n---
    ? : (i)[i = 0 -> x | i = 1 -> y]`);
  expect(relevantCells(search.cells, problem).map(({ name }) => name)).toEqual(['x', 'y', 'bridge']);
});

test.each([
  ['x : ()[] y : ()[]\n---\n? : (i)[i = 0 -> x | i = 1 -> y]', 'No chain of cells connects x to y.'],
  [
    `${loops('a', 'b')}---\n${equation('?', 'a ∙ b', 'b ∙ a')}`,
    'spells a b a⁻¹ b⁻¹. That does not cancel in the free group',
  ],
  [
    `${loops('a')}${equation('r', 'a ∙ a ∙ a', 'refl x')}---\n${equation('?', 'a', 'refl x')}`,
    'Count a as 1, modulo 3.',
  ],
  [`${SYMMETRIC}---\n${equation('?', 'a ∙ b', 'b ∙ a')}`, 'but this is the permutation (1 '],
  [
    `x : ()[]\n${sphere('p')}---\n? : (h i j)[h = 0 -> p(i, j) | h = 1 -> p(j, i) | ${flat(['i', 'j'])}]`,
    'covers p twice',
  ],
  [
    `x : ()[]\n${sphere('p')}c : (h i j)[h = 0 -> p(i, j) | h = 1 -> p(j, i) | ${flat(['i', 'j'])}]\n---
    ? : (h i j)[h = 0 -> p(i, j) | h = 1 -> x | ${flat(['i', 'j'])}]`,
    'Count p as 1, modulo 2, each time that a boundary covers it',
  ],
])('an impossible goal says why (%#)', (source, reason) => {
  expect(solve(parse(source), { timeout: 100 }).goals).toMatchObject([
    { status: 'impossible', reason: expect.stringContaining(reason) },
  ]);
});

test('a goal that may hold by the hidden proof of a lemma is not called impossible', () => {
  const source = `${loops('a')}---\nlemma back : (i)[${flat(['i'])}] = a(~i)\n${equation('?', 'a ∙ back', 'refl x')}`;
  expect(solve(parse(source), { timeout: 0.3 }).goals[1]).toMatchObject({
    status: 'unknown',
    reason: expect.stringContaining('make it a def'),
  });
});

test.skipIf(!hasAgda).concurrent.each([
  ['Words', BRAID],
  ['Box', examples.syllepsis],
  [
    'Contract',
    `${loops('a', 'b')}---\n${equation('?', 'a ∙ b ∙ a ∙ sym a ∙ b ∙ sym b ∙ sym b ∙ sym a', 'sym b ∙ a ∙ sym a ∙ b')}`,
  ],
])('Agda accepts a long proof by %s', async (method, source) => {
  const problem = parse(source);
  const report = solve(problem, { timeout: 100 });
  expect(report.goals[0].method).toBe(method.toLowerCase());
  for (const format of ['agda', 'agda-standalone'])
    expect(await agdaComplaint(print(problem, report, { format }))).toBe('');
});

test.skipIf(!hasAgda)('Agda accepts the syllepsis as Spheres proves it', async () => {
  const { problem } = readDocument(examples.syllepsis);
  const [goal] = goalsOf(problem);
  const term = showTerm(run(spheres, examples.syllepsis), goal.dims);
  const proved = parse(`${examples.syllepsis} = ${term}`);
  expect(await agdaComplaint(print(proved, solve(proved)))).toBe('');
});
