import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples } from '../../../test-support/problems.js';
import { boundaryOf, randomTerm, SEED } from '../../../test-support/random-terms.js';
import { readDocument } from '../../syntax/cube/document.js';
import { facets } from '../terms/face.js';
import { cellsOf, goalsOf } from '../terms/problem.js';
import { cell, generic } from '../terms/term.js';
import { DegreeCounter } from './degree.js';
import { checkRefutation } from './refutation.js';
import { edgesOfSquare, WordReader } from './word.js';

function checker(source) {
  const { problem } = readDocument(source);
  const [cells, [goal]] = [cellsOf(problem), goalsOf(problem)];
  const named = Object.fromEntries(cells.map((each) => [each.name, each]));
  return { named, accepts: (refutation) => checkRefutation({ cells }, goal.dims.length, goal.faces, refutation) };
}

test.each([1, 2, 3])('the boundary of any term covers a %i-cell no times', (arity) => {
  const own = cell('c', ['i', 'j', 'k'].slice(0, arity), []);
  const isZero = (term) => new DegreeCounter(own).ofBoundary(boundaryOf(term, facets(arity + 1))) === 0;
  fc.assert(fc.property(randomTerm([own], arity + 1, arity > 2 ? 1 : 2), isZero), { seed: SEED, numRuns: 300 });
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

test('a degree proves nothing about a sphere that a cube fills', () => {
  const flat = 'j = 0 -> x | j = 1 -> x | k = 0 -> x | k = 1 -> x';
  const [cells, trivial] = [`x : ()[] p : (j k)[${flat}]`, `(i j k)[i = 0 -> p(j, k) | i = 1 -> x | ${flat}]`];
  for (const [extra, verdict] of [
    ['', true],
    [`c : ${trivial}`, false],
  ]) {
    const { named, accepts } = checker(`${cells} ${extra}\n---\n? : ${trivial}`);
    expect(accepts({ kind: 'degree', cell: named.p })).toBe(verdict);
  }
});
