import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { searchOver, setUp } from '../../../../test-support/problems.js';
import { boundaryOf, randomContortion, randomFaces, SEED } from '../../../../test-support/random-terms.js';
import { checkProof, clashesAmong } from '../../../kernel/check/check.js';
import { equal } from '../../../kernel/check/equal.js';
import { identity, join, meet, ONE, reverse, ZERO } from '../../../kernel/interval/dim.js';
import { cellsOf } from '../../../kernel/terms/problem.js';
import { apply, cell, restrict } from '../../../kernel/terms/term.js';
import { readDocument } from '../../../syntax/cube/document.js';
import { showTerm } from '../../../syntax/cube/print.js';
import { range } from '../../../util/collections.js';
import { product } from '../../../util/sequences.js';
import { problemFromFaces } from '../../core/boundary-problem.js';
import { Meter, OutOfTime } from '../../core/meter.js';
import { contort } from '../paper/contort.js';
import { split } from './split.js';

/** Every dimension term of a theory, by closing the variables under its operations. */
function allDims(arity, theory) {
  const variables = identity(arity);
  const atoms = [ZERO, ONE, ...variables, ...(theory === 'demorgan' ? variables.map(reverse) : [])];
  const operations = { cartesian: [], disjunctive: [join] }[theory] ?? [join, meet];
  const dims = new Map(atoms.map((dim) => [dim.key, dim]));
  for (const a of dims.values()) {
    for (const b of [...dims.values()]) for (const made of operations.map((op) => op(a, b))) dims.set(made.key, made);
  }
  return [...dims.values()];
}

const BASICS = cellsOf(
  readDocument('x : ()[] y : ()[] p : (i)[i = 0 -> x | i = 1 -> y] l : (i)[i = 0 -> x | i = 1 -> x] f : (i j)[]')
    .problem,
);

/** Faces taken from two terms, as far as they agree, so that some goals have an answer and some have none. */
const randomBoundary = (cells, arity, theory) =>
  fc
    .tuple(
      randomContortion(cells, arity, theory),
      randomFaces(arity),
      randomContortion(cells, arity, theory),
      randomFaces(arity),
    )
    .map(([a, here, b, there]) =>
      [...boundaryOf(a, here), ...boundaryOf(b, there)].reduce(
        (faces, face) => (clashesAmong([...faces, face]).length ? faces : [...faces, face]),
        [],
      ),
    );

const randomProblem = (arity, cellArity, theory) =>
  randomBoundary(BASICS, cellArity, theory)
    .map((faces) => cell('c', ['i', 'j', 'k'].slice(0, cellArity), faces))
    .chain((made) => fc.tuple(fc.constant(made), randomBoundary([made, made, made, made, ...BASICS], arity, theory)));

describe.each([
  ['cartesian', 3, 3, 150],
  ['disjunctive', 3, 3, 150],
  ['dedekind', 3, 2, 150],
  ['dedekind', 2, 3, 150],
  ['demorgan', 1, 3, 150],
  ['demorgan', 2, 2, 50],
])('%s goals of %i dimensions, over a random cell of %i', (theory, arity, cellArity, numRuns) => {
  test('Split and Algorithm 1 find a contortion just when brute force does', () => {
    const everyArgs = [...product(range(cellArity).map(() => allDims(arity, theory)))];
    const verdicts = new Set();
    const agrees = ([made, faces]) => {
      const fits = (term) => faces.every((face) => equal(restrict(term, face.where), face.term));
      const exists = everyArgs.some((args) => fits(apply(made, args)));
      verdicts.add(exists);
      const search = searchOver(theory, [made]);
      const problem = problemFromFaces(search.index, arity, faces);
      for (const term of [split.solve(search, problem), contort(search, problem, made)]) {
        expect(term !== undefined).toBe(exists);
        if (term) expect(checkProof({ theory, cells: [...BASICS, made] }, arity, faces, term)).toBeUndefined();
      }
    };
    const runs = (numRuns * Number(process.env.KANVAS_RUNS ?? 60)) / 60;
    fc.assert(fc.property(randomProblem(arity, cellArity, theory), agrees), { seed: SEED, numRuns: runs });
    expect(verdicts).toEqual(new Set([true, false]));
  });
});

function answer(source) {
  const { search, problem, goal } = setUp(source);
  return showTerm(split.solve(search, problem), goal.dims);
}

test.each(['', '~'])('a sphere is contorted into 12 dimensions with no unfolding (%s)', (sign) => {
  const dims = range(12).map((n) => `d${n}`);
  const flat = (names) => names.flatMap((name) => [`${name} = 0 -> x`, `${name} = 1 -> x`]);
  const rest = dims.slice(1).map((name) => sign + name);
  const first = `d0 = 0 -> s(${rest.join(' ∧ ')}, ${rest.join(' ∨ ')})`;
  const source = `x : ()[]  s : (i j)[${flat(['i', 'j']).join('|')}]\n---\n? : (${dims})[${[first, ...flat(dims).slice(1)].join('|')}]`;
  expect(answer(source)).toBe(`s(${rest.join(' ∧ ')}, d0 ∨ ${rest.join(' ∨ ')})`);
});

test('a cell whose boundary holds a composite is matched however the composite is written', () => {
  const source = `p : (i)[]  q : (i)[i = 0 -> p(1)]  r : (i)[i = 0 -> p(0) | i = 1 -> q(1)]
    h : (i j)[i = 0 -> (p ∙ q)(j) | i = 1 -> r(j)]\n---
    ? : (i j)[i = 0 -> r(~j) | i = 1 -> hcomp (k)[j = 0 -> q(k) | j = 1 -> p(0)] p(~j)]`;
  expect(answer(source)).toBe('h(~i, ~j)');
});

test.each(['free', 'given'])('dimensions that a goal does not use are no obstacle when their ends are %s', (ends) => {
  const idle = range(24).map((n) => `v${n}`);
  const sides = ends === 'given' ? idle.flatMap((v) => [0, 1].map((end) => ` | ${v} = ${end} -> p(~i /\\ j)`)) : [];
  const { search, problem, goal } = setUp(`p : (i)[]\n---
    ? : (i ${idle.join(' ')} j)[i = 0 -> p(j) | i = 1 -> p(0) | j = 0 -> p(0) | j = 1 -> p(~i)${sides.join('')}]`);
  expect(showTerm(split.solve(search, problem), goal.dims)).toBe('p(~i ∧ j)');
});

test('a dimension that no term mentions is kept if its ends differ', () => {
  const dims = range(20).map((n) => `v${n}`);
  const { search, problem, goal } = setUp(`p : (i)[]\n---\n? : (${dims.join(' ')})[v7 = 0 -> p(1) | v7 = 1 -> p(0)]`);
  expect(showTerm(split.solve(search, problem), goal.dims)).toBe('p(~v7)');
});

test('the clock is read while the faces of a huge cell are listed', () => {
  const dims = range(24).map((n) => `v${n}`);
  const tower = dims.map((last, n) => {
    const below = `p${n}(${dims.slice(0, n)})`.replace('()', '');
    return `p${n + 1} : (${dims.slice(0, n + 1).join(' ')})[${last} = 0 -> ${below} | ${last} = 1 -> ${below}]`;
  });
  const { search, problem } = setUp(`p0 : ()[] ${tower.join('\n')}\n---\n? : (i)[i = 0 -> p0]`);
  const late = { ...search, cells: search.cells.slice(-1), meter: new Meter(() => true) };
  expect(() => split.solve(late, problem)).toThrow(OutOfTime);
});
