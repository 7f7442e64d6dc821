import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './workbench.js';

const markOf = (page) => page.getByRole('status', { name: 'Mark' });

const editorOf = (page) => page.getByRole('textbox', { name: 'Your proof' });

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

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

test('a link opens a step, whose generator reads its answer back', async ({ bench, page }) => {
  await page.goto('/#lesson=hardness/3');
  await page.getByRole('textbox', { name: 'Formula' }).fill('(u | v) & ~u');
  await expect(page.getByRole('status', { name: 'Reading' })).toContainText('u = false, v = true');
  await page.keyboard.press('Enter');
  expect(await bench.source()).toContain('(u ∨ v) ∧ u′');
});

test('in a lecture, the clicker goes through a lesson', async ({ page }) => {
  await page.goto('/#lesson=connections');
  const step = page.getByRole('article');
  await expect(step).toContainText('Going backwards');
  await page.keyboard.press('l');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.label', { hasText: 'p(~i)' })).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(step).toContainText('Upside down');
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
