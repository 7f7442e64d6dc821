import { beforeEach, expect, test, vi } from 'vitest';
import { FakeStorage, InlineWorker } from '../../../test-support/browser.js';
import { examples } from '../../../test-support/problems.js';
import { facets } from '../../kernel/terms/face.js';
import { fileAnswer, fingerprintsOf, resultsOf } from './answers.js';
import { openText, storage as documents, startSaving } from './documents.js';
import { select, setSource, undo } from './editing.js';
import { followRoute, showPicture } from './pointing.js';
import { setFaces } from './sketching.js';
import { solve } from './solving.js';
import { dismiss, getState, setState, store } from './store.js';
import { subjectOf } from './subject.js';

let storage;

beforeEach(() => {
  storage = new FakeStorage();
  vi.stubGlobal('localStorage', storage);
  vi.stubGlobal('Worker', InlineWorker);
  setState(store.getInitialState(), true);
  return startSaving();
});

test('a burst of typing is undone in one step, and a sketch in another', () => {
  openText('Test', 'x : ()[]\n---\ng : (i)[]');
  const start = getState().source;
  for (const [typedAt, text] of [
    [0, ' -'],
    [200, ' --'],
    [400, ' -- hi'],
  ])
    setSource(start + text, { typedAt });
  setFaces(facets(1), 'x');
  undo();
  expect(getState().source).toBe(`${start} -- hi`);
  undo();
  expect(getState().source).toBe(start);
});

test('an answer survives a new comment, but not a new boundary', () => {
  openText('Test', examples.inverse);
  solve();
  setSource(`-- more\n${examples.inverse}`);
  expect(resultsOf(getState()).proved).toEqual([true]);
  setFaces(facets(1), 'p(0)');
  expect(resultsOf(getState()).proved).toEqual([false]);
});

test.each(['p(i)', 'nonsense(', '?'])('a stored answer %s that the kernel does not pass is never shown', (term) => {
  openText('Test', examples.inverse);
  fileAnswer(fingerprintsOf(getState().document)[0], {
    name: 'inverse',
    status: 'solved',
    method: 'split',
    ms: 1,
    defs: [],
    term,
    agda: '',
  });
  expect(resultsOf(getState())).toMatchObject({ proved: [false], reports: [undefined] });
  expect(subjectOf(getState()).hasProof).toBe(false);
});

test('a clash in one goal does not keep another from being solved', () => {
  openText('Test', `${examples.inverse}bad : (i j)[i = 0 -> p(0) | j = 0 -> p(1)]`);
  solve();
  expect(resultsOf(getState()).proved).toEqual([true, false]);
});

test('when two tabs write at once, both texts are kept', () => {
  openText('Test', 'x : ()[]');
  const { id } = getState();
  documents.write(id, { ...documents.read(id), source: 'theirs : ()[]' });
  setSource('mine : ()[]');
  expect(
    documents
      .list()
      .map(({ source }) => source)
      .sort(),
  ).toEqual(['mine : ()[]', 'theirs : ()[]']);
});

test('full storage warns once, and saving resumes when there is room', () => {
  openText('Test', 'x : ()[]');
  storage.isFull = true;
  setSource('y : ()[]');
  expect(getState().notices).toMatchObject([{ isWarning: true }]);
  dismiss(getState().notices[0]);
  setSource('w : ()[]');
  expect(getState().notices).toEqual([]);
  storage.isFull = false;
  setSource('z : ()[]');
  expect(storage.getItem(`kanvas.document.${getState().id}`)).toContain('z : ()[]');
});

test('version 1 of a stored document opens, and a later version is left alone', () => {
  storage.setItem(
    'kanvas.document.a',
    '{"version":1,"name":"Old","source":"x : ()[]","savedAt":5,"selected":0,"answers":{}}',
  );
  storage.setItem('kanvas.document.b', '{"version":2,"parts":[]}');
  expect(documents.setAsideDamaged()).toBe(0);
  expect(storage.getItem('kanvas.document.b')).toBe('{"version":2,"parts":[]}');
  expect(documents.list()).toMatchObject([{ id: 'a', name: 'Old', source: 'x : ()[]' }]);
});

test('an undo that turns the entered box back into a hole shows the box around it', () => {
  const sketch = (side) =>
    `p : (i)[]\n---\n? : (i)[i = 0 -> p(0) | i = 1 -> p(1)] = hcomp (k)[i = 0 -> p(0) | i = 1 -> ${side}] ?`;
  setSource(sketch('hcomp (l)[k = 1 -> ?] ?'));
  select(1);
  showPicture('proof');
  followRoute(['i = 1']);
  expect(subjectOf(getState()).route).toEqual(['i = 1']);
  setSource(sketch('?'));
  const { route, rows } = subjectOf(getState());
  expect([route, rows.map(({ part }) => part)]).toEqual([[], ['i = 0', 'i = 1', 'base']]);
});
