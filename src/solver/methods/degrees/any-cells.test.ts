import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchOver } from '../../../../test-support/problems.js';
import { boundaryOf, randomFaces, randomTerm, SEED } from '../../../../test-support/random-terms.js';
import { checkProof } from '../../../kernel/check/check.js';
import { THEORIES } from '../../../kernel/interval/theory.js';
import { facets } from '../../../kernel/terms/face.js';
import { cellsOf } from '../../../kernel/terms/problem.js';
import { readDocument } from '../../../syntax/cube/document.js';
import { problemFromFaces } from '../../core/boundary-problem.js';
import { contractThroughFillers } from '../contract/contract.js';
import { degrees } from './degrees.js';

const RUNS = Number(process.env.KANVAS_RUNS ?? 60);

const flat = (dims) => [...dims].flatMap((dim) => [`${dim} = 0 -> x`, `${dim} = 1 -> x`]).join(' | ');
const sphere = (name, dims) => `${name} : (${[...dims]})[${flat(dims)}] `;
const equation = (name, left, right) =>
  `${name} : (i j)[i = 0 -> (${left})(j) | i = 1 -> (${right})(j) | ${flat('j')}] `;
const LOOPS = `x : ()[] ${sphere('p', 'i')}${sphere('q', 'i')}`;

const CONTEXTS = {
  'a torus and a sphere': `${LOOPS}${sphere('a', 'ij')} t : (i j)[i = 0 -> p(j) | i = 1 -> p(j) | j = 0 -> q(i) | j = 1 -> q(i)]`,
  'a loop of order 2':
    LOOPS + equation('r', 'p ∙ p', 'refl x') + equation('s', 'q ∙ p', 'p') + equation('u', 'q', 'refl x'),
  'two squares between loops': LOOPS + equation('r', 'p', 'q') + equation('s', 'inv p', 'inv q'),
  'a square on the diagonal of a sphere': `x : ()[] ${sphere('a', 'ij')} d : (i j)[i = 0 -> a(j, j) | i = 1 -> x | ${flat('j')}]`,
  'spheres of two dimensions': `x : ()[] ${sphere('a', 'ij')}${sphere('b', 'ijk')}`,
  'free faces': 's : (i j)[] c : (h i j)[h = 0 -> s(i, j) | h = 1 -> s(j, i)]',
  'a point that is the lid of a box': `${LOOPS} def y() = hcomp (t)[] x m : (i)[i = 0 -> x | i = 1 -> y]
    a : (i j)[i = 0 -> m(j) | i = 1 -> m(j) | j = 0 -> x | j = 1 -> y]`,
};

// A wrong answer would be caught by the kernel, but it would end the search before the later methods had their turn.
test.each(Object.keys(CONTEXTS))('over %s, what Degrees and Contract answer passes the kernel', (name) => {
  const cells = cellsOf(readDocument(CONTEXTS[name]).problem);
  const moving = cells.filter((cell) => cell.arity);
  let answered = 0;
  for (const theory of THEORIES) {
    for (const arity of [3, 4]) {
      const terms = fc.oneof(randomTerm(moving, arity, 0, theory), randomTerm(moving, arity, 4 - arity, theory));
      const goals = fc.tuple(terms, fc.oneof(fc.constant(facets(arity)), randomFaces(arity)));
      for (const [whole, wheres] of fc.sample(goals, { seed: SEED, numRuns: RUNS / 15 })) {
        const [search, faces] = [searchOver(theory, cells), boundaryOf(whole, wheres)];
        const problem = problemFromFaces(search.index, arity, faces);
        for (const term of [degrees, contractThroughFillers].flatMap((method) => method.solve(search, problem) ?? [])) {
          expect(checkProof(search, arity, faces, term)).toBeUndefined();
          answered++;
        }
      }
    }
  }
  expect(answered).toBeGreaterThan(0);
});
