import { expect, test } from './workbench.js';

const TWO_GOALS = `p : (i)[]
---
inverse : (i)[i = 0 -> p(1) | i = 1 -> p(0)]
corner : (i j)[i = 0 -> p(0) | i = 1 -> p(j) | j = 0 -> p(0) | j = 1 -> p(i)]
`;

const picture = (page, name) => page.getByRole('img', { name: `Picture of ${name}` });
const labelSize = (page) =>
  page
    .locator('.label')
    .first()
    .evaluate((label) => parseFloat(getComputedStyle(label).fontSize));
const isFullScreen = (page) => page.evaluate(() => !!document.fullscreenElement);

test('a clicker goes from a boundary to its proof to the next goal, and back', async ({ bench, page }) => {
  await bench.open(TWO_GOALS);
  const usualSize = await labelSize(page);
  await page.keyboard.press('l');
  await expect(bench.button('Share')).toHaveCount(0);
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await expect.poll(() => labelSize(page)).toBeGreaterThan(1.2 * usualSize);

  for (const [key, goal, isProof] of [
    ['PageDown', 'inverse', true],
    ['ArrowRight', 'corner', false],
    ['PageDown', 'corner', true],
    ['PageDown', 'corner', true],
    ['PageUp', 'corner', false],
    ['ArrowLeft', 'inverse', true],
    ['PageUp', 'inverse', false],
  ]) {
    await page.keyboard.press(key);
    await expect(picture(page, goal)).toBeVisible();
    await expect(bench.result.filter({ hasText: /^Solved/ })).toHaveCount(isProof ? 1 : 0);
  }

  await page.keyboard.press('Escape');
  await expect(bench.button('Share')).toBeVisible();
  await expect.poll(() => isFullScreen(page)).toBe(false);
});

test('a lecture goes on past an impossible goal, and ends with full screen', async ({ bench, page }) => {
  await bench.open(
    'x : ()[]\ny : ()[]\n---\napart : (i)[i = 0 -> x | i = 1 -> y]\nstay : (i)[i = 0 -> x | i = 1 -> x]',
  );
  await page.keyboard.press('l');
  await page.keyboard.press('PageDown');
  await expect(bench.result).toHaveText(/^Impossible/);
  await page.keyboard.press('PageDown');
  await expect(picture(page, 'stay')).toBeVisible();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await page.evaluate(() => document.exitFullscreen());
  await expect(bench.button('Share')).toBeVisible();
});

test('in the stepper a clicker turns the steps', async ({ bench, page }) => {
  await bench.open(TWO_GOALS);
  await page.keyboard.press('l');
  await expect(bench.button('Leave the lecture')).toBeVisible();
  await bench.click('Step through');
  await expect(bench.button('Path to the answer')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.counter')).toHaveText(/^3 \//);
  await page.keyboard.press('PageUp');
  await expect(page.locator('.counter')).toHaveText(/^2 \//);
});

test('the embed code shows a picture that solves, and leaves saved documents alone', async ({ bench, page }) => {
  const name = `"><b>Tom & Jerry's</b>`;
  await bench.open(`-- ${name}\n${TWO_GOALS}`);
  await bench.click('Share');
  const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();

  await page.route('/course', (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body: code }));
  const stored = () => page.evaluate(() => [{ ...localStorage }, { ...sessionStorage }]);
  const before = await stored();
  await page.goto('/course');
  await expect(page.locator('iframe')).toHaveAttribute('title', `${name} · Kanvas`);
  await expect(page.locator('b')).toHaveCount(0);

  const frame = page.frameLocator('iframe');
  await expect(picture(frame, 'inverse')).toBeVisible();
  await frame.getByRole('button', { name: 'Solve', exact: true }).click();
  await expect(frame.getByRole('status', { name: 'Result' })).toHaveText(/^Solved/);
  await expect(frame.getByRole('alert')).toHaveCount(0);
  expect(await stored()).toEqual(before);

  const opening = page.context().waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in Kanvas' }).click();
  const workbench = await opening;
  await expect(workbench.getByRole('button', { name: 'Share' })).toBeVisible();
  await expect(workbench.getByRole('status', { name: 'Result' })).toHaveText(/^Solved/);
});
