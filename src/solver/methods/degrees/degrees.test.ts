import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { agdaComplaint, hasAgda } from '../../../../test-support/agda.js';
import { searchOver, setUp } from '../../../../test-support/problems.js';
import { boundaryOf, randomTerm, SEED } from '../../../../test-support/random-terms.js';
import { GROUNDS, sphereGoal } from '../../../../test-support/sphere-goals.js';
import { parse, print, solve } from '../../../api.js';
import { signOfFacet, signOfSymmetry } from '../../../kernel/certificates/degree.js';
import { checkRefutation } from '../../../kernel/certificates/refutation.js';
import { checkProof } from '../../../kernel/check/check.js';
import { literal } from '../../../kernel/interval/dim.js';
import { THEORIES } from '../../../kernel/interval/theory.js';
import { facets } from '../../../kernel/terms/face.js';
import { cellsOf } from '../../../kernel/terms/problem.js';
import { apply, generic } from '../../../kernel/terms/term.js';
import { freeOn } from '../../../cubical/faces.js';
import { readDocument } from '../../../syntax/cube/document.js';
import { range } from '../../../util/collections.js';
import { product } from '../../../util/sequences.js';
import { problemFromFaces } from '../../core/boundary-problem.js';
import { Meter } from '../../core/meter.js';
import { sizeOf } from '../box/weight.js';
import { contract, contractThroughFillers } from '../contract/contract.js';
import { refute } from '../refute/refute.js';
import { degrees } from './degrees.js';
import { Turns } from './turns.js';
import { wire } from './wires.js';

const RUNS = Number(process.env.KANVAS_RUNS ?? 60);
const SEEDS = range(RUNS / 30);

const flat = (dims) => [...dims].flatMap((dim) => [`${dim} = 0 -> x`, `${dim} = 1 -> x`]).join(' | ');
const sphere = (name, dims) => `${name} : (${[...dims]})[${flat(dims)}]\n`;
const equation = (name, left, right) =>
  `${name} : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | ${flat('j')}]\n`;
const cellsIn = (source) => cellsOf(readDocument(`x : ()[]\n${source}`).problem);

/** What Degrees and Refute say, once the kernel has passed it. */
function verdictOn(source, theory?) {
  const { search, problem, goal } = setUp(source, theory);
  const [term, refutation] = [degrees.solve(search, problem), refute.solve(search, problem)];
  if (term) expect(checkProof(search, problem.arity, goal.faces, term)).toBeUndefined();
  if (refutation) expect(checkRefutation(search, problem.arity, goal.faces, refutation)).toBe(true);
  return [term && 'solved', refutation && 'impossible'].filter(Boolean).join();
}

function expectDecided(options, theory?) {
  for (const seed of SEEDS) {
    expect(verdictOn(sphereGoal({ ...options, seed }), theory)).toBe('solved');
    expect(verdictOn(sphereGoal({ ...options, seed, isTrue: false }), theory)).toBe('impossible');
  }
}

function expectSolved(method, theory, cells, arity, depth, numRuns) {
  const moving = cells.filter((cell) => cell.arity);
  for (const term of fc.sample(randomTerm(moving, arity, depth, theory), { seed: SEED, numRuns })) {
    const [search, faces] = [searchOver(theory, cells), boundaryOf(term, facets(arity))];
    const problem = problemFromFaces(search.index, arity, faces);
    expect(checkProof(search, arity, faces, method.solve(search, problem))).toBeUndefined();
    expect(refute.solve(search, problem)).toBeUndefined();
  }
}

describe.each([2, 3])('an equation between boxes of %i-spheres is decided', (arity) => {
  test.each(Object.keys(GROUNDS))('over %s', (ground) => expectDecided({ arity, ground }));
  test.each(THEORIES.slice(0, 3))('in the %s theory', (theory) => expectDecided({ arity, reversals: false }, theory));
  test.each([2, 3])('where a sphere has order %i', (order) => expectDecided({ arity, order, ground: 'a path' }));
});

test('an equation between boxes of 4-spheres is decided', () => expectDecided({ arity: 4, boxes: 1 }));

test.each([
  ['dedekind', 'ij'],
  ['cartesian', 'ij'],
  ['demorgan', 'ij'],
  ['dedekind', 'ijk'],
])('any two copies of a sphere that cancel are joined by a wire in the %s theory (%s)', (theory, dims) => {
  const cells = cellsIn(sphere('a', dims));
  const arity = dims.length + 1;
  const copies = facets(arity).flatMap((where) => {
    const literals = freeOn(where, arity).flatMap((v) => [
      literal(v),
      ...(theory === 'demorgan' ? [literal(v, 0)] : []),
    ]);
    return [...product([...dims].map(() => literals))]
      .filter((args) => new Set(args.map(({ variables }) => variables)).size === dims.length)
      .map((args) => ({ where, term: apply(cells[1], args), sign: signOfFacet(where) * signOfSymmetry(args) }));
  });
  const turns = new Turns(generic(cells[0]), dims.length, theory);
  for (const where of facets(arity)) {
    const start = copies.find((copy) => copy.where.ones === where.ones && copy.where.zeros === where.zeros);
    for (const end of copies.filter((copy) => copy.where !== start.where && copy.sign !== start.sign))
      expect(checkProof({ theory, cells }, arity, [start, end], wire(turns, start, end, new Meter()))).toBeUndefined();
  }
});

const CONTORTED = {
  'two 2-spheres': [3, sphere('a', 'ij') + sphere('b', 'ij')],
  'a 3-sphere': [4, sphere('a', 'ijk')],
  'spheres over a path, with a cube between them': [
    3,
    `p : (i)[] ${['a', 'b'].map((name) => `${name} : (i j)[i = 0 -> p(j) | i = 1 -> p(j) | j = 0 -> p(0) | j = 1 -> p(1)]`).join(' ')}
    def aa(i j) = hcomp (t)[i = 0 -> p(j) | i = 1 -> a(t, j) | j = 0 -> p(0) | j = 1 -> p(1)] a(i, j)
    def bb(i j) = hcomp (t)[i = 0 -> p(j) | i = 1 -> b(t, j) | j = 0 -> p(0) | j = 1 -> p(1)] b(i, j)
    c : (h i j)[h = 0 -> aa(i, j) | h = 1 -> bb(i, j) | i = 0 -> p(j) | i = 1 -> p(j) | j = 0 -> p(0) | j = 1 -> p(1)]`,
  ],
  'a sphere beside a free loop': [3, sphere('l', 'i') + sphere('a', 'ij')],
};

describe.each(Object.keys(CONTORTED))('the boundary of a random term over %s is filled', (name) => {
  const [arity, source] = CONTORTED[name];
  test.each(['dedekind', 'demorgan'])('in the %s theory', (theory) => {
    expectSolved(degrees, theory, cellsIn(source), arity, 0, RUNS / 3);
    expectSolved(degrees, theory, cellsIn(source), arity, 1, RUNS / 12);
  });
  test('in the disjunctive theory', () => expectSolved(degrees, 'disjunctive', cellsIn(source), arity, 0, RUNS / 3));
});

test('a sphere of fewer dimensions does no harm if other cells kill it', () => {
  const copies = (name, count) => `${name} : (h i j)[h = 0 -> ${count} | h = 1 -> x | ${flat('ij')}]\n`;
  const plus = (base) => `hcomp (t)[i = 0 -> x | i = 1 -> s(t, j) | ${flat('j')}] ${base}`;
  const cells = `${sphere('s', 'ij')}${copies('two', plus('s(i, j)'))}${copies('three', plus(`(${plus('s(i, j)')})`))}`;
  const over = `i = 0 -> s(j, k) | i = 1 -> s(j, k) | ${flat('jk')}`;
  const sum = (base, side) =>
    `hcomp (t)[i = 0 -> s(j, k) | i = 1 -> ${side}(t, j, k) | ${flat('jk')}] ${base}(i, j, k)`;
  const goal = (right) => `? : (h i j k)[h = 0 -> ${sum('a', 'b')} | h = 1 -> ${right} | ${over}]`;
  const source = `x : ()[] ${cells} a : (i j k)[${over}] b : (i j k)[${over}]\n---\n`;
  expect([sum('b', 'a'), sum('b', 'b')].map((right) => verdictOn(source + goal(right)))).toEqual([
    'solved',
    'impossible',
  ]);
});

test('a second disc for a loop is not taken in place of the one that the goal uses', () => {
  const discs = ['d', 'e'].map((name) => equation(name, 'm', 'refl x')).join('');
  const over = `i = 0 -> e(j, k) | i = 1 -> e(j, k) | j = 0 -> m(k) | j = 1 -> x | ${flat('k')}`;
  const goal = `? : (h i j k)[h = 0 -> hcomp (t)[${over.replace('i = 1 -> e(j, k)', 'i = 1 -> a(~t, j, k)')}] a(i, j, k) | h = 1 -> e(j, k) | ${over}]`;
  expect(verdictOn(`x : ()[] ${sphere('m', 'i')}${discs}a : (i j k)[${over}]\n---\n${goal}`)).toBe('solved');
});

test('a face that the goal leaves free takes whatever is left over', () => {
  const source = sphereGoal({ seed: 1, arity: 2 }).replace(/h = 1 -> \w+\(i,j\) \| /, '');
  expect(setUp(source).goal.faces).toHaveLength(5);
  expect(verdictOn(source)).toBe('solved');
});

test('a sphere that has been moved round a loop is not taken for the sphere itself', () => {
  const moved = `def moved(i j) = hcomp (t)[${flat('ij').replaceAll('x', 'l(t)')}] a(i, j)`;
  const goal = `? : (h i j)[h = 0 -> moved(i, j) | h = 1 -> a(i, j) | ${flat('ij')}]`;
  expect(verdictOn(`x : ()[] ${sphere('l', 'i')}${sphere('a', 'ij')}${moved}\n---\n${goal}`)).toBe('');
});

test.each(THEORIES)('Contract collapses through a face inside a filler in the %s theory', (theory) => {
  const loops = [...'pqrs'].map((name) => sphere(name, 'i')).join('');
  for (const square of [
    equation('e', 'p ∙ q', 'r ∙ s'),
    equation('e', 'p ∙ p', '(p ∙ inv q) ∙ p'),
    equation('e', 'q ∙ p', 'p ∙ p'),
  ]) {
    const cells = cellsIn(loops + square);
    for (const arity of [2, 3]) expectSolved(contractThroughFillers, theory, cells, arity, 3 - arity, RUNS / 10);
    const [search, faces] = [searchOver(theory, cells), boundaryOf(generic(cells.at(-1)), facets(2))];
    const problem = problemFromFaces(search.index, 2, faces);
    expect(contract.solve(search, problem)).toBeUndefined();
    expect(checkProof(search, 2, faces, contractThroughFillers.solve(search, problem))).toBeUndefined();
  }
});

test('a box that is used in many orientations is taken apart once', () => {
  const sizes = [4, 8].map((count) => {
    const boxes = range(count).map(
      (n) =>
        `def u${n + 1}(i j) = hcomp (t)[i = 0 -> u${n}(t, j) | i = 1 -> u${n}(t, j) | j = 0 -> x | j = 1 -> x] u${n}(j, ~i)`,
    );
    const goal = `? : (h i j)[h = 0 -> u${count}(i, j) | h = 1 -> u0(i, j) | ${flat('ij')}]`;
    const { search, problem } = setUp(`x : ()[] ${sphere('u0', 'ij')}${boxes.join('\n')}\n---\n${goal}`);
    return sizeOf(degrees.solve(search, problem));
  });
  expect(sizes[1]).toBeLessThanOrEqual(2 * sizes[0]);
});

test.skipIf(!hasAgda)('Agda accepts a proof by Degrees', async () => {
  const problem = parse(sphereGoal({ seed: 2, arity: 2, ground: 'a path', boxes: 2 }));
  const report = solve(problem, { timeout: 100 });
  expect(report.goals[0].method).toBe('degrees');
  expect(await agdaComplaint(print(problem, report))).toBe('');
});
