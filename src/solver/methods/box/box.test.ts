import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples, searchOver, setUp } from '../../../../test-support/problems.js';
import { boundaryOf, randomFaces, randomTerm, SEED } from '../../../../test-support/random-terms.js';
import { checkProof } from '../../../kernel/check/check.js';
import { THEORIES } from '../../../kernel/interval/theory.js';
import { facets } from '../../../kernel/terms/face.js';
import { headsWithin } from '../../../kernel/terms/term.js';
import { problemFromFaces } from '../../core/boundary-problem.js';
import { box, searchBoxes } from './box.js';

function fillersIn(source, theory?) {
  const { search, problem, goal } = setUp(source, theory);
  const term = box.solve(search, problem);
  expect(checkProof(search, goal.dims.length, goal.faces, term)).toBeUndefined();
  return [...headsWithin([term])].filter((head) => head.kind === 'filler').length;
}

test('the Eckmann-Hilton cube is one box', () => {
  expect(fillersIn(examples['eckmann-hilton-cube'])).toBe(1);
});

test('associativity takes three fillers with reversal', () => {
  expect(fillersIn(examples.associativity)).toBe(3);
});

test.each(THEORIES)('associativity is proved in the %s theory', (theory) => {
  expect(fillersIn(examples.associativity, theory)).toBeGreaterThan(0);
});

test('a goal with a face missing is filled directly', () => {
  const source = 'p : (i)[] q : (i)[i = 0 -> p(1)]\n---\n? : (i j)[i = 0 -> p(j) | j = 1 -> q(i) | j = 0 -> p(0)]';
  expect(fillersIn(source, 'cartesian')).toBe(1);
});

test('a goal that gives only two corners is solved', () => {
  const source = 'p : (i)[] q : (i)[i = 0 -> p(1)]\n---\n? : (i j)[i = 0, j = 0 -> p(0) | i = 1, j = 1 -> q(1)]';
  expect(fillersIn(source)).toBeGreaterThan(0);
});

test.each(THEORIES)('the boundaries of random terms get answers that pass the kernel, in the %s theory', (theory) => {
  const { cells } = setUp(examples['square-to-composites']).search;
  const goals = fc.tuple(randomTerm(cells.slice(1), 2, 1, theory), fc.oneof(fc.constant(facets(2)), randomFaces(2)));
  const answers = fc.sample(goals, { seed: SEED, numRuns: 30 }).flatMap(([term, wheres]) => {
    const faces = boundaryOf(term, wheres);
    const search = searchOver(theory, cells);
    const answer = search.meter.within(100_000, () => box.solve(search, problemFromFaces(search.index, 2, faces)));
    if (answer) expect(checkProof(search, 2, faces, answer)).toBeUndefined();
    return answer ?? [];
  });
  expect(answers.length).toBeGreaterThanOrEqual(27);
});

test.each([
  ['associativity', 8],
  ['connection-by-filling', 12],
])('a search for %s that has had to forget tasks still assembles its proof', (name, maxTasks) => {
  const { search, problem, goal } = setUp(examples[name], 'cartesian');
  const term = searchBoxes(search, problem, { maxTasks });
  expect(checkProof(search, 2, goal.faces, term)).toBeUndefined();
  // Had it forgotten nothing, it would have taken the same steps as a search with no limit.
  const unlimited = setUp(examples[name], 'cartesian');
  searchBoxes(unlimited.search, unlimited.problem, { maxTasks: Infinity });
  expect(search.meter.steps).not.toBe(unlimited.search.meter.steps);
});
