import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { FakeStorage, InlineWorker } from '../../../test-support/browser.js';
import { examples } from '../../../test-support/problems.js';
import { countAllOf, countPool } from '../../stepping/counts.js';
import { headlineOf } from '../../stepping/headlines.js';
import { listingOf } from '../../stepping/pseudo-code.js';
import { noteIn } from '../../stepping/remarks.js';
import { sentenceOf } from '../../stepping/sentences.js';
import { skippedBetween } from '../../stepping/skipped.js';
import { shrinkingOf } from '../../stepping/specimens.js';
import { showTerm } from '../../syntax/cube/print.js';
import { termReader } from '../../syntax/cube/read-term.js';
import { cached, range } from '../../util/collections.js';
import { ACTIONS } from '../actions/actions.js';
import { openLink } from '../actions/links.js';
import { sceneOf } from '../features/stepper/scene-of.js';
import { openText } from './documents.js';
import { select } from './editing.js';
import { proofText, shareLink } from './exports.js';
import { restartStepping } from './stepping.js';
import { getState } from './store.js';
import { currentStep, goTo, timelineOf } from './timeline.js';

vi.stubGlobal('localStorage', new FakeStorage());
vi.stubGlobal('sessionStorage', new FakeStorage());
vi.stubGlobal('location', { hash: '', origin: '', pathname: '', search: '' });
vi.stubGlobal('history', { replaceState() {} });
vi.stubGlobal('Worker', InlineWorker);

// The clock goes by how often the search reads it, so the usual ten seconds end at the same step on every machine.
let now = 0;
vi.spyOn(performance, 'now').mockImplementation(() => (now += getState().stepping?.method === 'paper' ? 8 : 0.05));
afterAll(() => (vi.restoreAllMocks(), vi.unstubAllGlobals()));

function played() {
  const { stepping } = getState();
  const timeline = timelineOf(stepping);
  const steps = range(Math.min(timeline.length, stepping.answer ? Infinity : 100)).map(timeline.at);
  return { ...stepping, steps, said: steps.map(sentenceOf), read: termReader(stepping.problem) };
}

/** Does just what a user does: opens the text, perhaps picks a goal, and clicks the button. */
function stepThrough(source, item?) {
  openText('Stepped', source);
  if (item !== undefined) select(item);
  ACTIONS.stepThrough.run();
  return played();
}

const usualRuns = new Map();

/** Several tests look at the search for an example's first goal, and some of those searches are long. */
const usually = (name) => cached(usualRuns, name, () => stepThrough(examples[name]));

function withFullSolver(source) {
  stepThrough(source);
  restartStepping({ method: 'auto' });
  return played();
}

function expectExplained({ steps, said, read, answer }) {
  steps.forEach((step, position) => {
    expect(said[position]).toMatch(/^(?!.*(undefined|NaN|about about|at most about| of the base of )).+\.$/);
    expect(headlineOf(step).label).not.toMatch(/undefined|^$/);
    expect(listingOf(step).marked).toContain(true);
    expect(sceneOf(step, read, answer?.goal).termView).toBeDefined();
    if (step.kind === 'restrict') expect(shrinkingOf(step, read).wanted).not.toHaveLength(0);
  });
}

/** Each part that Build names stands in the printed answer, up to where a long one is cut short. */
function expectBuiltAsPrinted({ answer }) {
  const printed = proofText(getState().document.problem, answer.goal, 'proof', Infinity).text;
  const uncut = (text) => text.split(/ ?\[?…/)[0];
  for (const step of answer.build.filter(({ kind }) => kind === 'place')) {
    const { part, text, isBox } = step.piece.rows[step.placed - 1];
    expect(sentenceOf(step)).toContain(text);
    expect(printed).toContain((part === 'base' ? '] ' : `${part} -> `) + (isBox ? '' : uncut(text)));
    expect(printed).toContain(uncut(step.piece.opening));
  }
}

describe('with no setting touched', () => {
  const gaveUp = [];

  test.each(Object.keys(examples))(
    'every goal of %s is stepped through to its answer',
    (name) => {
      openText(name, examples[name]);
      const goals = getState().document.problem.items.flatMap(({ kind }, item) => (kind === 'goal' ? item : []));
      expect(goals).not.toHaveLength(0);
      for (const item of goals) {
        let run = stepThrough(examples[name], item);
        if (item === goals[0]) usualRuns.set(name, run);
        if (!run.answer) {
          expectExplained(run);
          expect(run).toMatchObject({
            hasGivenUp: true,
            ending: expect.stringMatching(/^The paper’s algorithms gave up/),
          });
          gaveUp.push(name);
          restartStepping({ method: 'auto' });
          run = played();
        }
        expectExplained(run);
        expectBuiltAsPrinted(run);
        expect(run.said.at(-1)).toContain('The answer is');
      }
    },
    60_000,
  );

  test('the paper’s algorithms give up on just those of its examples that it leaves unsolved', () => {
    expect(gaveUp.filter((name) => examples[name].includes('-- Section'))).toEqual(['eckmann-hilton', 'syllepsis']);
  });

  test.each([
    ['inverse', 'demorgan'],
    ['diagonal', 'cartesian'],
    ['connection', 'disjunctive'],
    ['entailment', 'dedekind'],
    ['connection-by-filling', 'cartesian'],
  ])('%s is stepped in the %s theory', (name, theory) => {
    expect(usually(name).theory).toBe(theory);
  });

  test('square to cube has 400 maps, 10 after one face, and one in the end', () => {
    const { said, steps } = usually('square-to-cube');
    expect(said.join(' ')).toMatch(
      /400 maps in all.*of s itself.*leaves 10 of 400 maps.*unfold the.*The one map that is left/,
    );
    expect(said.at(-1)).toBe('The answer is s(j ∧ k, i ∨ j ∨ k).');
    expect(steps.map(headlineOf)).toContainEqual({ label: 'Face i = 0', count: '400 → 10' });
    expect(noteIn(examples['square-to-cube'])).toContain('s(i ∧ j, i ∨ j ∨ k)');
  });

  test('in six dimensions fewer than 16,000 of 61,283,126,349,316 maps are unfolded', () => {
    const { steps } = usually('square-to-cube-6');
    expect(countPool(steps.findLast(({ kind }) => kind === 'contort').pool)).toEqual({ value: 61_283_126_349_316n });
    const unfolded = steps.reduce((total, { outcome }) => total + (outcome?.maps ?? 0), 0);
    expect(unfolded).toBeGreaterThan(7581);
    expect(unfolded).toBeLessThan(16_000);
  });

  test('a reversal is one of 168 maps, in a PPM with 16 entries', () => {
    const { pool } = usually('reversal').steps.find(({ kind }) => kind === 'contort');
    expect([countPool(pool).value, pool.values.length]).toEqual([168n, 16]);
  });

  test('the Eckmann-Hilton cube has 7 variables, and its first face leaves 9 of the 400 contortions of p', () => {
    const { said, steps, read } = usually('eckmann-hilton-cube');
    expect(said.join(' ')).toContain('7 variables');
    const step = steps.find(({ kind }) => kind === 'restrict');
    expect(sentenceOf(step)).toMatch(/^Side i = 0 .* from 801 contortions of x, p and q to 9 contortions of p\.$/);
    expect(countAllOf(step.box.sides[0].domain[0]).value).toBe(400n);
    expect(sceneOf(step, read).notes.get('i = 0').content).toEqual(['9 left']);
    const { wanted, kept, struck, names, ridgeNames } = shrinkingOf(step, read);
    const onRidge = (contenders) => new Set(contenders.map((each) => showTerm(each.onRidge, ridgeNames)));
    expect([wanted.map((term) => showTerm(term, ridgeNames)), [...onRidge(kept)]]).toEqual([['p(j, k)'], ['p(j, k)']]);
    expect(kept).toHaveLength(9);
    expect(kept.map(({ term }) => showTerm(term, names))).toContain('p(j, k ∧ l)');
    expect(onRidge(struck)).toContain('q(j, k)');
    expect(onRidge(struck)).not.toContain('p(j, k)');
  });

  test('a square becomes two composites at depth 3, in the Dedekind theory', () => {
    const { theory, steps, recording } = usually('square-to-composites');
    const position = steps.findIndex(({ kind }) => kind === 'deepen');
    expect([theory, steps[position].depth]).toEqual(['dedekind', 3]);
    expect(skippedBetween(steps[position - 1], steps[position], recording.nodes)).toMatch(
      / and 2 depths with no answer\.$/,
    );
  });

  test('associativity has reversals, and so 168 contortions of a path for each side', () => {
    const { theory, steps } = usually('associativity');
    const { domain } = steps.find(({ kind }) => kind === 'csp').box.sides.find((side) => side.domain);
    expect([theory, countPool(domain.find(({ cell }) => cell === 'q')).value]).toEqual(['demorgan', 168n]);
  });
});

test('a theory that the document or the user sets is used, and a stronger one leaves the document alone', () => {
  const source = `-- theory: cartesian\n${examples.inverse}`;
  expect(stepThrough(source).said.at(-1)).toContain('hcomp');
  restartStepping({ theory: 'demorgan' });
  expect([played().said.at(-1), getState().source]).toEqual(['The answer is p(~i).', source]);
  expect(stepThrough(examples['square-to-cube']).theories).toEqual(['dedekind', 'demorgan']);
});

test('the full solver says what forces each side, and why one stays open', () => {
  const run = withFullSolver(examples.associativity);
  expectExplained(run);
  expect(run.said.join('\n')).toMatch(
    /make it the lid of a box[^]*That forces[^]*Side j = 1 stays open, because no contortion[^]*is now a goal of its own[^]*its lid fills the goal/,
  );
  const { conflict, demands } = run.steps.find(({ kind }) => kind === 'box-open');
  expect(conflict.length).toBeLessThan(demands.length);
});

function follow(link) {
  location.hash = link;
  openLink();
  return currentStep(getState());
}

test('a link opens the step, the method and the theory that it was made at', () => {
  const { steps } = stepThrough(examples['square-to-cube']);
  goTo(steps.findIndex(({ kind }) => kind === 'unfold'));
  const [link, step] = [shareLink(getState()), currentStep(getState())];
  stepThrough(examples.inverse);
  expect(follow(link)).toEqual(step);
});

// Links that name no theory, each with the step that it showed when it was made. The file is never edited.
const LINKS = JSON.parse(readFileSync('test-support/step-links.json', 'utf8'));

test.each(LINKS)('a released link into $example still shows its step: $said', ({ link, kind, said, part, route }) => {
  const step = follow(link);
  expect(step.kind).toBe(kind);
  if (kind === 'restrict') {
    // Only the way in which the counts are put has changed.
    const gist = (sentence) => [sentence.split(' from ')[0], /from ([\d,]+)/.exec(sentence)?.[1]];
    expect(gist(sentenceOf(step))).toEqual(gist(said));
  } else if (kind === 'place' || kind === 'close') {
    expect(step.piece.use?.part).toBe(route.at(-1));
    if (!step.piece.signature) expect(step.piece.rows[step.placed - 1]?.part).toBe(part);
  } else expect(sentenceOf(step)).toBe(said);
});
