import { readdirSync, readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { FakeStorage, InlineWorker } from '../test-support/browser.js';
import { check, parse, print, solve } from './api.js';
import { sentenceOf } from './stepping/sentences.js';
import { mark } from './teaching/marking.js';

// What each release wrote, as it wrote it. Users still have such files and links, so these are never edited.
const FOLDER = 'test-support/released';

const DOCUMENT = 'kanvas.document.';

/** Starts the page's state afresh, as a browser with this storage would at this address. */
async function loadPage({ stored = {}, hash = '', open = undefined }) {
  vi.resetModules();
  const [local, session] = [new FakeStorage(), new FakeStorage()];
  for (const [key, value] of Object.entries(stored)) local.setItem(key, value);
  if (open) session.setItem('kanvas.open', open);
  vi.stubGlobal('localStorage', local);
  vi.stubGlobal('sessionStorage', session);
  vi.stubGlobal('location', { hash, pathname: '/', search: '' });
  vi.stubGlobal('history', { replaceState() {} });
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('Worker', InlineWorker);
  const page = {
    ...(await import('./app/actions/files.js')),
    ...(await import('./app/actions/start-up.js')),
    ...(await import('./app/state/answers.js')),
    ...(await import('./app/state/course.js')),
    ...(await import('./app/state/lesson-store.js')),
    ...(await import('./app/state/store.js')),
    ...(await import('./app/state/subject.js')),
    ...(await import('./app/state/timeline.js')),
  };
  page.startUp();
  return page;
}

/** A link's content, read without the code under test. */
const contentOf = (link) => JSON.parse(inflateRawSync(Buffer.from(link.slice('#v1='.length), 'base64url')).toString());

function expectOpenWhole(page, { name, source, selected, answers }) {
  const state = page.getState();
  expect(state).toMatchObject({ name, source, selected, error: undefined, notices: [] });
  expect(state.document.diagnostics).toEqual([]);
  // A report is given only if it is still filed under its goal, and the kernel has passed its proof.
  expect(page.resultsOf(state).reports.filter(Boolean)).toEqual(Object.values(answers));
}

afterEach(() => vi.unstubAllGlobals());

describe.each(readdirSync(FOLDER))('what release %s wrote', (release) => {
  const read = (file) => readFileSync(`${FOLDER}/${release}/${file}`, 'utf8');
  const { storage: stored, links } = JSON.parse(read('browser.json'));
  const documents = Object.keys(stored)
    .filter((key) => key.startsWith(DOCUMENT))
    .map((key) => ({ id: key.slice(DOCUMENT.length), ...JSON.parse(stored[key]) }));
  const progress = JSON.parse(stored['kanvas.lessons']);
  const [cube, report] = [read('undo.cube'), JSON.parse(read('report.json'))];

  test('is all opened by the tests here', () => {
    expect(readdirSync(`${FOLDER}/${release}`).sort()).toEqual(['browser.json', 'report.json', 'undo.cube']);
    expect(Object.keys(links).sort()).toEqual(['lesson', 'proof', 'step']);
    const others = Object.keys(stored).filter((key) => !key.startsWith(DOCUMENT));
    expect(others.sort()).toEqual(['kanvas.lessons', 'kanvas.preferences']);
    expect(documents.flatMap(({ answers }) => Object.values(answers))).toMatchObject([{ status: 'solved' }]);
  });

  test.each(documents)('the stored document $name opens whole', async (document) => {
    const page = await loadPage({ stored, open: document.id });
    expect(page.getState().id).toBe(document.id);
    expectOpenWhole(page, document);
  });

  test('every stored document is listed, and the latest is opened', async () => {
    const state = (await loadPage({ stored })).getState();
    const latestFirst = documents.toSorted((a, b) => b.savedAt - a.savedAt);
    expect(state.id).toBe(latestFirst[0].id);
    expect(state.documents.map(({ name }) => name).sort()).toEqual(documents.map(({ name }) => name).sort());
  });

  test('the preferences are kept', async () => {
    const { preferences } = (await loadPage({ stored })).getState();
    expect({ version: 1, ...preferences }).toMatchObject(JSON.parse(stored['kanvas.preferences']));
  });

  test('the open lesson and the progress are kept', async () => {
    const { id, step } = progress.open;
    const page = await loadPage({ stored, open: progress.documents[`${id}/${step}`] });
    expect(page.lessonStore.getState()).toMatchObject({ ...progress, isShown: true });
    expect(page.placeOf(page.lessonStore.getState())).toMatchObject({ id, number: step });
  });

  test.each(Object.entries(progress.documents))('the step %s opens its work, marked as before', async (key, id) => {
    const page = await loadPage({ stored });
    const [lesson, step] = key.split('/');
    page.openLesson(lesson, Number(step));
    expectOpenWhole(
      page,
      documents.find((document) => document.id === id),
    );
    const { exhibit } = page.placeOf(page.lessonStore.getState()).step;
    expect(mark(exhibit.source, page.getState().source).verdict).toBe(progress.done[key] ? 'right' : 'open');
  });

  test('a link to a proof shows that proof, in its view', async () => {
    const [page, content] = [await loadPage({ hash: links.proof }), contentOf(links.proof)];
    expectOpenWhole(page, content);
    expect(page.getState().view).toEqual(content.view);
    expect(page.subjectOf(page.getState()).isProof).toBe(true);
  });

  test('a link to a step opens the stepper there', async () => {
    const [page, content] = [await loadPage({ hash: links.step }), contentOf(links.step)];
    const { method, showsAll } = content.step;
    expectOpenWhole(page, content);
    expect(page.getState()).toMatchObject({ view: content.view, stepping: { method, showsAll } });
    expect(sentenceOf(page.currentStep(page.getState()))).toMatch(/^Face i = 0 .* 10 of 400 maps/);
  });

  test('a link to a lesson opens it at its exercise', async () => {
    const [page, { markdown, step }] = [await loadPage({ hash: links.lesson }), contentOf(links.lesson).lesson];
    await vi.waitFor(() => expect(page.lessonStore.getState().isShown).toBe(true));
    const lessons = page.lessonStore.getState();
    expect([lessons.own[lessons.open.id], lessons.open.step]).toEqual([markdown, step]);
    expectOpenWhole(
      page,
      documents.find(({ id }) => id === progress.documents[`${progress.open.id}/${step}`]),
    );
  });

  test('the .cube file opens in the page', async () => {
    const page = await loadPage({});
    await page.openFile(new File([cube], 'undo.cube'));
    expectOpenWhole(page, { name: 'undo', source: cube, selected: 5, answers: {} });
  });

  test('the report still proves the .cube file, and a new report has all its fields', () => {
    const problem = parse(cube);
    expect(check(problem)).toEqual([]);
    const proved = print(problem, report, { format: 'cube' });
    const unspaced = (text) => text.replace(/\s/g, '');
    expect(unspaced(proved)).toBe(unspaced(`${cube} = ${report.goals[0].term}`));
    expect(solve(parse(proved)).goals).toMatchObject([{ status: 'solved', method: 'given' }]);
    const typesOf = (goal) => Object.fromEntries(Object.entries(goal).map(([field, value]) => [field, typeof value]));
    expect(solve(problem, { timeout: 100 }).goals.map(typesOf)).toMatchObject(report.goals.map(typesOf));
  });
});
