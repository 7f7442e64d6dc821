import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './workbench.js';

const markOf = (page) => page.getByRole('status', { name: 'Mark' });

async function answer(page, proof) {
  await page.getByRole('textbox', { name: 'Your proof' }).clear();
  await page.keyboard.type(proof);
  await page.keyboard.press('Enter');
}

test('an exercise is marked by the kernel, and work and progress outlast a reload', async ({ bench, page }) => {
  await bench.open();
  await bench.tab('Lessons');
  await page.getByRole('button', { name: 'Connections and reversal' }).click();
  await answer(page, 'p(');
  await expect(markOf(page)).toContainText('Expected');
  await answer(page, 'p(i)');
  await expect(markOf(page)).toContainText('i = 0');
  await answer(page, 'p(~i \\/ ~i)');
  await expect(markOf(page)).toContainText('Right.');
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  await bench.click('Next');
  await page.reload();
  await bench.click('Back');
  await expect(page.getByRole('textbox', { name: 'Your proof' })).toHaveValue('p(~i \\/ ~i)');
  await bench.click('All lessons');
  await expect(page.getByRole('button', { name: 'Connections and reversal' })).toContainText('2/4');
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
  await expect(step).toContainText('The smaller of two');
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
  await expect(step.locator('img, script, iframe')).toHaveCount(0);
  expect(await step.locator('a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    'https://example.org/',
  ]);
  await step.getByText('run').last().click();
  await answer(student, 'x');
  await expect(markOf(student)).toContainText('Right.');
  expect(await student.evaluate(() => window.ran)).toBeUndefined();
  await student.close();
});
