import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examples } from '../../test-support/problems.js';
import { SEED } from '../../test-support/random-terms.js';
import { Run } from '../engine/run.js';
import { THEORIES } from '../kernel/interval/theory.js';
import { goalsOf } from '../kernel/terms/problem.js';
import { countPpm, totalPpm, updatePpm } from '../solver/methods/paper/ppm.js';
import { readDocument } from '../syntax/cube/document.js';
import { termReader } from '../syntax/cube/read-term.js';
import { range } from '../util/collections.js';
import { countMaps, DEDEKIND_NUMBERS, showCount } from './counts.js';
import { PageWriter, Recording } from './pages.js';
import { listingOf } from './pseudo-code.js';
import { Recorder } from './recorder.js';
import { sentenceOf } from './sentences.js';

function record(source, theory, method = 'paper') {
  const { problem } = readDocument(source, theory);
  const goal = goalsOf(problem).at(-1);
  const [steps, recording] = [[], new Recording()];
  const writer = new PageWriter((page) => recording.add(page));
  const sink = { step: (step) => (steps.push(step), writer.step(step)), node: (node) => writer.node(node) };
  const recorder = new Recorder(problem, goal, sink);
  const report = new Run({ problem }, { method, timeout: 100 }).solve(goal, recorder.trace);
  writer.flush();
  return { problem, steps, recording, report, path: recorder.path };
}

test.each(THEORIES.flatMap((theory) => ['paper', 'auto'].map((method) => [theory, method])))(
  'every step in the %s theory by %s has a sentence, a line and readable terms',
  (theory, method) => {
    const { problem, steps } = record(
      examples[theory === 'cartesian' ? 'connection-by-filling' : 'square-to-composites'],
      theory,
      method,
    );
    const read = termReader(problem);
    expect(steps).not.toHaveLength(0);
    for (const step of steps.slice(0, 1500)) {
      expect(sentenceOf(step)).toMatch(/^(?!.*undefined).+\.$/);
      expect(listingOf(step).marked).toContain(true);
      for (const { text } of step.goal.faces) read(text, step.goal.names);
      for (const { text } of step.box?.sides ?? []) if (text) read(text, step.box.names);
    }
  },
);

const WITH_FAMILIES = ['cong', 'naturality', 'retract-of-a-set', 'pushout', 'half-adjoint'];

test.each([...WITH_FAMILIES.map((name) => [name, 'auto']), ['cong', 'paper']])(
  'every step of %s by %s has a sentence and readable terms, and the path is that of the last round',
  (name, method) => {
    const { problem, steps, path, report } = record(examples[name], 'demorgan', method);
    const read = termReader(problem);
    expect(report.status).toBe('solved');
    for (const step of [...steps.slice(0, 1500), ...path]) {
      expect(sentenceOf(step)).toMatch(/^(?!.*(undefined|too large)).+\.$/);
      for (const { text } of step.goal.faces) read(text, step.goal.names);
      if (step.text && step.kind !== 'narrow' && !step.box) read(step.text, step.goal.names);
      for (const { text } of step.box?.sides ?? []) if (text) read(text, step.box.names);
    }
    expect(path.filter(({ round }) => round)).toEqual([steps.findLast(({ round }) => round)]);
  },
);

test('a face that is found before an h-level is used is said to be one, and has its own dimensions', () => {
  const { path } = record(
    'type A : set\np : (i)[]\n---\ng : (i j)[i = 0 -> p(j) | i = 1 -> p(j) | j = 0 -> p(0)]',
    'demorgan',
    'auto',
  );
  expect([sentenceOf(path[0]), path[0].goal.names]).toEqual([
    expect.stringContaining('a face that was left empty'),
    ['i'],
  ]);
  expect(sentenceOf(path.at(-1))).toMatch(/^At this dimension the h-level/);
});

test('pages give back every step, in any order', () => {
  const { steps, recording } = record(examples['connection-by-filling'], 'cartesian');
  expect(steps.length).toBeGreaterThan(1000);
  for (const index of fc.sample(fc.nat(steps.length - 1), { seed: SEED, numRuns: 40 })) {
    expect(recording.at(index)).toEqual(steps[index]);
  }
});

test('the path to the answer keeps its order, drops what was taken back, and ends in the whole box', () => {
  const { steps, path } = record(examples['connection-by-filling'], 'cartesian');
  expect(path.map(({ index }) => index)).toEqual(path.map(({ index }) => index).sort((a, b) => a - b));
  expect(steps.some(({ kind }) => kind === 'backtrack')).toBe(true);
  expect(path.filter((step) => /Dead end|take back|nothing more/.test(sentenceOf(step)))).toEqual([]);
  expect(path.at(-1).box.sides.every(({ text }) => text)).toBe(true);
});

test('the table of Dedekind numbers agrees with counting, as far as counting is quick', () => {
  expect(range(6).map((arity) => countPpm(totalPpm(arity, 1, false)))).toEqual(DEDEKIND_NUMBERS.slice(0, 6));
});

test('a count is exact, or else is marked as a bound and is one', () => {
  const strikes = fc.array(fc.tuple(fc.nat(15), fc.bigInt(1n, 15n)), { maxLength: 3 });
  const holds = (kept) => {
    const ppm = updatePpm(totalPpm(4, 2, false), kept);
    fc.pre(!!ppm);
    const [{ value, bound }, exact] = [countMaps(ppm), countPpm(ppm)];
    return bound ? value >= exact : value === exact;
  };
  fc.assert(fc.property(strikes, holds), { seed: SEED, numRuns: 40 });
  expect(countMaps(updatePpm(totalPpm(4, 2, true), [[15, 0b1011n]])).bound).toBe('at most');
});

test.each([
  [4, 3, 3, 0b10010111n],
  [4, 3, 15, 0b01111111n],
  [5, 2, 7, 0b0110n],
])('where counting would take too long, the bound holds (%#)', (arity, cellArity, corner, values) => {
  const ppm = updatePpm(totalPpm(arity, cellArity, false), [[corner, values]]);
  const { value, bound } = countMaps(ppm);
  expect(bound).toBe('at most');
  expect(value).toBeGreaterThanOrEqual(countPpm(ppm));
});

test.each([
  [7828354n ** 2n, undefined, 'about 6.1 × 10¹³'],
  [1_290_000_000n, 'at most', 'at most 1.3 × 10⁹'],
  [1_200_000_001n, 'at most', 'at most 1.3 × 10⁹'],
  [1_200_000_000n, 'at most', 'at most 1.2 × 10⁹'],
  [9_900_000_001n, 'at most', 'at most 1.0 × 10¹⁰'],
  [1_299_999_999n, 'more than', 'more than 1.2 × 10⁹'],
])('large counts are rounded so that a bound stays true (%#)', (value, bound, shown) => {
  expect(showCount({ value, bound })).toBe(shown);
});

test('where types vary, the steps say which types the inside of the box and each side lie over', () => {
  const said = record(examples['from-pathp'], 'demorgan', 'auto').path.map(sentenceOf);
  expect(said).toContain(
    'The inside of the box lies over L(k). Along k that runs from A, where the base is, to the goal’s type B.',
  );
  expect(said).toContain('The side i = 1 has to lie over L(k), and a contortion does: P(k).');
});
