import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { boundaryOf, randomTerm, SEED } from '../../../test-support/random-terms.js';
import { Meter } from '../../solver/core/meter.js';
import { asRows, combination } from '../../solver/topology/lattice.js';
import { readDocument } from '../../syntax/cube/document.js';
import { facets } from '../terms/face.js';
import { cellsOf, goalsOf } from '../terms/problem.js';
import { cell, generic } from '../terms/term.js';
import { ChainReader } from './degree.js';
import { checkRefutation } from './refutation.js';
import { edgesOfSquare, WordReader } from './word.js';

function checker(source) {
  const { problem } = readDocument(source);
  const [cells, [goal]] = [cellsOf(problem), goalsOf(problem)];
  const named = Object.fromEntries(cells.map((each) => [each.name, each]));
  return { named, accepts: (refutation) => checkRefutation({ cells }, goal.dims.length, goal.faces, refutation) };
}

const flat = (dims) => [...dims].flatMap((dim) => [`${dim} = 0 -> x`, `${dim} = 1 -> x`]).join(' | ');

test.each([1, 2, 3])('the boundary of any term covers no face of a free %i-cell', (arity) => {
  const own = cell('c', ['i', 'j', 'k'].slice(0, arity), []);
  const isZero = (term) => new ChainReader(arity).ofBoundary(boundaryOf(term, facets(arity + 1))).size === 0;
  fc.assert(fc.property(randomTerm([own], arity + 1, arity > 2 ? 1 : 2), isZero), { seed: SEED, numRuns: 300 });
});

// Weights that the kernel accepts for the cells give 0 on such a sum, so no certificate can refute the boundary of a term.
test.each([
  ['a free cube', 'c : (i j k)[]'],
  ['a free cube of four dimensions', 'c : (i j k l)[]'],
  [
    'a square on the diagonal of a sphere',
    `x : ()[] a : (i j)[${flat('ij')}] d : (i j)[i = 0 -> a(j, j) | i = 1 -> a(j, ~j) | ${flat('j')}]`,
  ],
  [
    'a cube on a contorted sphere',
    `x : ()[] a : (i j)[${flat('ij')}] e : (h i j)[h = 0 -> a(i /\\ j, i \\/ j) | h = 1 -> a(j, ~i)]`,
  ],
])('the boundary of any term over %s is a sum of the boundaries of the cubes', (_, source) => {
  const cells = cellsOf(readDocument(source).problem);
  const isSum = (term) => {
    const reader = new ChainReader(2);
    const { rows } = asRows([reader.ofBoundary(boundaryOf(term, facets(3))), ...reader.relationsOf(cells, cells)]);
    return combination(rows[0], rows.slice(1), new Meter()) !== undefined;
  };
  const moving = cells.filter(({ arity }) => arity);
  fc.assert(fc.property(fc.oneof(randomTerm(moving, 3, 0), randomTerm(moving, 3, 1)), isSum), {
    seed: SEED,
    numRuns: 200,
  });
});

test('the way round any square of paths is trivial', () => {
  const paths = cellsOf(readDocument('p : (i)[] q : (i)[i = 0 -> p(1) | i = 1 -> p(0)]').problem);
  const isTrivial = (term) => new WordReader().around(edgesOfSquare(term)).length === 0;
  fc.assert(fc.property(randomTerm(paths, 2, 2), isTrivial), { seed: SEED, numRuns: 300 });
});

test('a certificate that ignores a square is refused', () => {
  const withSquare = checker(examples['square-to-composites']);
  const without = checker(examples['square-to-composites'].replace(/^α[^]*?\]\n/m, ''));
  const swaps = ({ p, q }, second = [0, 2, 1]) => ({
    kind: 'word',
    group: { kind: 'symmetric', degree: 3 },
    values: [
      [generic(p), [1, 0, 2]],
      [generic(q), second],
    ],
  });
  expect(without.accepts(swaps(without.named))).toBe(true);
  expect(without.accepts(swaps(without.named, [0, 0, 1]))).toBe(false);
  expect(withSquare.accepts(swaps(withSquare.named))).toBe(false);
});

test('an island with a bridge to the mainland is refused', () => {
  const { named, accepts } = checker(
    'x : ()[] y : ()[] p : (i)[i = 0 -> x | i = 1 -> y]\n---\n? : (i)[i = 0 -> x | i = 1 -> y]',
  );
  for (const island of [[], ['x'], ['x', 'p'], ['x', 'y', 'p']]) {
    expect(accepts({ kind: 'apart', island: new Set(island.map((name) => named[name])) })).toBe(false);
  }
});

const SPHERES = `x : ()[] p : (j k)[${flat('jk')}] q : (j k)[${flat('jk')}]`;
const between = (left, right) => `(i j k)[i = 0 -> ${left} | i = 1 -> ${right} | ${flat('jk')}]`;

function acceptsWeights(cells, goal, weights, modulus = 0) {
  const { named, accepts } = checker(`${SPHERES} ${cells}\n---\n? : ${goal}`);
  const listed = Object.entries(weights).map(([name, weight]) => [generic(named[name]), weight]);
  return accepts({ kind: 'degree', modulus, weights: listed });
}

const P_IS_TRIVIAL = between('p(j, k)', 'x');
const [P_IS_Q, P_HAS_ORDER_2] = ['q(j, k)', 'p(k, j)'].map((other) => `c : ${between('p(j, k)', other)}`);

test.each([
  ['a sphere alone', '', { p: 1 }, 0],
  ['two spheres that are equal', P_IS_Q, { p: 1, q: 1 }, 0],
  ['a sphere of order 2', P_HAS_ORDER_2, { p: 1 }, 2],
  ['a sphere beside a cube with a free face', `c : (i j k)[i = 0 -> q(j, k) | ${flat('jk')}]`, { p: 1 }, 0],
])('a degree refutes that %s is trivial', (_, cells, weights, modulus) => {
  expect(acceptsWeights(cells, P_IS_TRIVIAL, weights, modulus)).toBe(true);
});

test.each([
  ['ignores a cube that fills the sphere', `c : ${P_IS_TRIVIAL}`, { p: 1 }, 0],
  ['weighs equal spheres differently', P_IS_Q, { p: 1, q: -1 }, 0],
  ['has the wrong modulus', P_HAS_ORDER_2, { p: 1 }, 3],
  ['has a weight that is 0 in its modulus', '', { p: 2 }, 2],
  ['has a fraction for a weight', '', { p: 0.5 }, 0],
  ['has a fraction for a modulus', P_HAS_ORDER_2, { p: 1 }, 0.4],
  ['has no weights', '', {}, 0],
  ['weighs a cell that the goal does not cover', '', { q: 1, x: 1 }, 0],
  ['ignores a free face of a larger cell', `c : (h i j k)[i = 0 -> p(j, k) | i = 1 -> x | ${flat('jk')}]`, { p: 1 }, 0],
  [
    'ignores a sphere inside a filler',
    `c : ${between(`hcomp (t)[j = 0 -> x | j = 1 -> p(t, k) | ${flat('k')}] x`, 'x')}`,
    { p: 1 },
    0,
  ],
])('a degree certificate that %s is refused', (_, cells, weights, modulus) => {
  expect(acceptsWeights(cells, P_IS_TRIVIAL, weights, modulus)).toBe(false);
});

test('a degree says nothing about a goal with a free face, or of another dimension', () => {
  expect(acceptsWeights('', `(i j k)[i = 0 -> p(j, k) | ${flat('jk')}]`, { p: 1 })).toBe(false);
  expect(acceptsWeights('', `(i j)[i = 0 -> p(j, j) | i = 1 -> x | ${flat('j')}]`, { p: 1 })).toBe(false);
});

test('a degree too large to count exactly is refused', () => {
  const doublings = Array.from({ length: 60 }, (_, n) => {
    const inner = n ? `d${n - 1}` : 'p';
    return `def d${n}(j k) = hcomp (t)[j = 0 -> x | j = 1 -> ${inner}(t, k) | ${flat('k')}] ${inner}(j, k)`;
  });
  expect(() => acceptsWeights(doublings.join('\n'), between('d59(j, k)', 'x'), { p: 1 })).toThrow('too large');
});
