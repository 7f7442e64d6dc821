import { readFileSync } from 'node:fs';
import { HOMEWORK, SOLUTIONS } from '../test-support/homework.js';
import { readFragment } from '../src/app/persistence/share-link.js';
import { expectAccessible } from './axe.js';
import { expect, test, Workbench } from './workbench.js';

const markOf = (page) => page.getByRole('status', { name: 'Mark' });

const editorOf = (page) => page.getByRole('textbox', { name: 'Your proof' });

async function answer(page, proof) {
  await editorOf(page).press('ControlOrMeta+a');
  await page.keyboard.type(proof);
  await page.keyboard.press('Enter');
}

test('an answer is drawn as it is typed, and drafts and progress outlast a reload', async ({ bench, page }) => {
  await page.goto('/#lesson=paths/3');
  await editorOf(page).click();
  await page.keyboard.type('\\alpha(i \\and j, j)');
  await expect(editorOf(page)).toHaveText('α(i ∧ j, j)');
  await expect(page.getByRole('note')).toContainText('your term gives p(j)the goal’s face i = 0 gives r(j)');
  await page.keyboard.press('Enter');
  await expect(markOf(page)).toContainText('At i = 0');
  await expect(bench.button('Work by hand')).toBeVisible();
  await expectAccessible(page);

  await bench.click('Next');
  await bench.solve();
  await bench.click('Keep as lemma');
  await expect(markOf(page)).toHaveText(/^Right\..* You used the solver\.$/);
  await page.reload();
  await bench.click('Back');
  await expect(editorOf(page)).toHaveText('α(i ∧ j, j)');
  await answer(page, 'λ a b → α b a');
  await expect(markOf(page)).toHaveText('Right. The kernel accepts your proof.');
  await bench.click('All lessons');
  await expect(page.getByRole('button', { name: 'Paths and squares' })).toContainText('2/5');
  await expect(bench.button('A square in the mirror: proved on your own')).toBeVisible();
  await expect(bench.button('The diagonal: proved with the solver')).toBeVisible();
  await expectAccessible(page);
});

test('associativity is built by hand from lemmas, after a false start', async ({ bench, page }) => {
  await page.goto('/#lesson=associativity/6');
  await expect(page.getByRole('list', { name: 'Given' })).toContainText('lent until you prove The wall');
  await answer(page, 'x');
  await bench.click('Work by hand');
  await bench.click('Leave this side out');
  await bench.click('Leave this side out');
  await expect(page.getByRole('option')).toHaveCount(0);
  await bench.click('Show suggestions');
  await bench.choose('x');
  await bench.click('Clear j = 0');
  await expect(editorOf(page)).toHaveText('hcomp (k)[j = 0 -> ? | j = 1 -> ?] ?');
  await bench.choose('x');
  await bench.choose('wall(i, k)');
  await expect(page.getByRole('option', { selected: true })).toHaveText('floor(i, j)');
  await expectAccessible(page);
  await bench.choose('floor(i, j)');
  await expect(markOf(page)).toHaveText(/^Right\..* You used suggestions\.$/);
  await page.getByText('Read it as Agda').click();
  await expect(page.getByRole('group', { name: 'Your proof as Agda' })).toContainText('wall i k');
});

test('a link opens a step on a phone, whose generator reads its answer back', async ({ bench, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto('/#lesson=boxes/1');
  await expect(bench.button('Box')).toHaveAttribute('aria-pressed', 'true');
  await page.goto('/#lesson=hardness/3');
  await expect(page.getByRole('textbox', { name: 'Formula' })).toBeVisible();
  const stage = page.getByRole('region', { name: 'Stage' });
  await expect(page.getByRole('article').getByRole('heading').first()).toBeInViewport({ ratio: 1 });
  await bench.button('Back').scrollIntoViewIfNeeded();
  await expect(stage).toBeInViewport({ ratio: 0.99 });
  await page.getByRole('textbox', { name: 'Formula' }).fill('(u | v) & ~u');
  await expect(page.getByRole('status', { name: 'Reading' })).toContainText('u = false, v = true');
  await page.keyboard.press('Enter');
  expect(await bench.source()).toContain('(u ∨ v) ∧ u′');
});

test('in a lecture, the clicker goes through a lesson, and a hole is worked beside the term', async ({
  bench,
  page,
}) => {
  await page.goto('/#lesson=connections');
  const step = page.getByRole('article');
  await expect(step).toContainText('Going backwards');
  await page.keyboard.press('l');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.label', { hasText: 'p(~i)' })).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(step).toContainText('Upside down');

  await page.goto('/#lesson=kan/4');
  await expect(step).toContainText('Finish a box');
  await page.keyboard.press('t');
  await page.keyboard.press('h');
  const term = page.getByRole('group', { name: 'Proof term' });
  await expect(term).toContainText('i = 1 -> ?');
  await expectAccessible(page);
  await page.getByRole('combobox', { name: 'Term for this hole' }).fill('r(k)');
  await bench.choose('r(k)');
  await expect(term).toContainText('i = 1 -> r(k)');
  await expect(bench.result).toHaveText(/^Solved/);
  await bench.click('Undo');
  await expect(term).toContainText('i = 1 -> ?');
});

const HOSTILE = `# Mine <b>too</b>

## <img src=x onerror="window.ran = true">

<script>window.ran = true</script>

<iframe src="/elsewhere"></iframe>

[run](javascript:window.ran=true) [data](data:text/html,x) ![a picture](/picture.png) <a href="javascript:1">raw</a>
[fine](https://example.org/)

\`\`\`cube exercise
x : ()[]
---
stay : (i)[i = 0 -> x] = x
\`\`\`
`;

test('a lecturer’s own lesson travels by link, and its HTML and scripts stay text', async ({
  bench,
  page,
  browser,
}) => {
  await bench.open();
  await bench.tab('Lessons');
  const chooser = page.waitForEvent('filechooser');
  await bench.click('Open your own lesson…');
  await (await chooser).setFiles({ name: 'mine.md', mimeType: 'text/markdown', buffer: Buffer.from(HOSTILE) });
  await bench.click('Copy a link to this step');

  const student = await browser.newPage();
  await student.goto(await bench.clipboard());
  const step = student.getByRole('article');
  await expect(step).toContainText('<script>window.ran = true</script>');
  await expect(step.locator('img:not(.cm-widgetBuffer), script, iframe')).toHaveCount(0);
  expect(await step.locator('a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    'https://example.org/',
  ]);
  await step.getByText('run').last().click();
  await answer(student, 'x');
  await expect(markOf(student)).toContainText('Right.');
  expect(await student.evaluate(() => window.ran)).toBeUndefined();
  await student.close();
});

async function downloaded(bench, button) {
  const download = bench.page.waitForEvent('download');
  await bench.click(button);
  return readFileSync(await (await download).path(), 'utf8');
}

/** Tries every way to the solver, does the corner, and gives the hand-in. */
async function doHomework(student, link) {
  const { page } = student;
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      sessionStorage.asked += ` ${request.kind}`;
      post.call(this, request);
    };
  });
  await page.goto(link);
  await page.getByRole('article').getByRole('button', { name: 'Solve' }).click();
  await page.getByRole('button', { name: 'the stepper' }).click();
  await expect(page.getByText('This homework is to be done without the solver.')).toBeVisible();
  await page.keyboard.press('l');
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('article')).toContainText('A corner');
  await page.keyboard.press('Escape');
  await student.face('i = 0').click();
  await expect(page.getByText('This homework has no suggestions.')).toBeVisible();
  await page.keyboard.press('Escape');
  await answer(page, 'p(j /\\ i)');
  await student.click('Next');
  await expect(page.getByRole('group', { name: 'Hole at' })).toBeVisible();
  await expect(page.getByRole('button', { name: /^(Show (a |sugg)|Edit this)/ })).toHaveCount(0);
  for (const name of ['Solve', 'Step through', 'Solve this hole', 'Hint'])
    await expect(student.button(name)).toBeDisabled();

  await page.reload();
  await student.tab('Source');
  for (const keys of ['Enter', 'Shift+Enter', 'k']) await page.keyboard.press(`ControlOrMeta+${keys}`);
  await expect(page.getByRole('option', { name: 'Help' })).toBeVisible();
  await expect(page.getByRole('option', { name: /^(Solve|Step through|Hint)/ })).toHaveCount(0);
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => sessionStorage.asked ?? '')).not.toMatch(/solve|trace|hole|outlook|fits/);

  await student.tab('Lessons');
  await answer(page, 'p(i)');
  await student.click('Hand in…');
  await page.getByLabel('Your name').fill('=Zoë <b>');
  await expect(page.getByRole('list', { name: 'Your answers' })).toHaveText(/no answer.*right.*wrong/);
  await expectAccessible(page);
  return downloaded(student, 'Download the hand-in');
}

test('homework is written in the page, done without the solver, handed in and marked', async ({
  bench,
  page,
  browser,
}) => {
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await page.goto('/#lesson=paths');
  await bench.click('All lessons');
  expect(loaded.join()).not.toMatch(/Formula|KaTeX/);
  await bench.click('Write a lesson…');
  await expect(page.getByRole('region', { name: 'Preview' }).locator('.katex')).toHaveCount(2);
  await bench.click('Make it homework');
  const [text, warnings] = [page.getByLabel('Lesson text'), page.getByRole('status', { name: 'Warnings' })];
  await expect(text).toHaveValue(/^# My lesson\n\n```homework/);
  await text.fill(HOMEWORK.replace(SOLUTIONS[1], 'p(i ∨ j)').replace('$p^{-1}$', '$\\href{https://example.org}{p}$'));
  await expect(warnings).toHaveText(/^Line \d+ The model answer is wrong/);
  await text.press('ControlOrMeta+Home');
  await expect(page.locator('.katex')).toHaveCount(1);
  await expect(page.locator('.katex [href]')).toHaveCount(0);
  await warnings.getByRole('button').click();
  await expectAccessible(page);
  await text.fill(HOMEWORK.replace('cube exercise', 'cube exercize'));
  await bench.click('Copy the link for students');
  await expect(page.getByText('No link was made')).toBeVisible();
  await text.fill(HOMEWORK);
  await text.press('ControlOrMeta+Home');
  await bench.click('Save and open');
  await bench.click('Copy a link to this step');
  const link = await bench.clipboard();
  const sent = readFragment(new URL(link).hash).lesson.markdown;
  for (const secret of [...SOLUTIONS, 'Climb']) expect(sent).not.toContain(secret);

  const context = await browser.newContext({ colorScheme: 'dark', reducedMotion: 'reduce', serviceWorkers: 'block' });
  const handIn = await doHomework(new Workbench(await context.newPage()), link);
  await context.close();

  const files = {
    'zoe.json': handIn,
    'cut.json': handIn.slice(0, 60),
    'easier.md': HOMEWORK.replace(' | i = 1 -> z]\n  =', ']\n  ='),
  };
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content] of Object.entries(files)) dataTransfer.items.add(new File([content], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, files);
  await expect(page.getByRole('status', { name: 'Summary' })).toHaveText(
    '1 hand-in marked. 2 files could not be marked.',
  );
  await expect(page.getByRole('row', { name: '=Zoë <b>' })).toContainText('1/3');
  await bench.click('3. Composition: wrong');
  await expect(page.getByRole('status', { name: 'Answer' })).toContainText('At i = 1');
  await expectAccessible(page);
  expect(await downloaded(bench, 'Download CSV')).toContain(`"'=Zoë <b>","zoe.json",1,3,blank,right,wrong`);

  await bench.click('Close');
  await bench.click('All lessons');
  await bench.click('Remove Week 1');
  await bench.click('Remove it and your answers');
  await expect(page.getByRole('region', { name: 'Your own lessons' })).toHaveCount(0);
  expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain('Week 1');
});
