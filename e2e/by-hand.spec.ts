import { examples, expect, test } from './workbench.js';

const LEFT_UNIT = `x : ()[]
y : ()[]
p : (i)[i = 0 -> x | i = 1 -> y]
---
unit : (i j)[i = 0 -> (refl x ∙ p)(j) | i = 1 -> p(j) | j = 0 -> x | j = 1 -> y]`;

const BY_HAND = /^Solved by the proof in the source/;

const advice = (page) => page.getByRole('status', { name: 'Advice' });
const expectHole = (page, place) =>
  expect(page.getByRole('heading', { name: `Hole at ${place}`, exact: true })).toBeVisible();

async function type(page, term) {
  await page.getByRole('combobox', { name: 'Term for this hole' }).fill(term);
  await expect(page.getByRole('option', { selected: true })).toHaveText(term);
  await page.keyboard.press('Enter');
}

test('the left unit law is proved by hand, without the solver', async ({ bench, page }) => {
  await bench.open(LEFT_UNIT);
  await bench.click('Work by hand');
  await expect(page.getByRole('list', { name: 'Forced boundary' })).toContainText('k = 1 → (refl x ∙ p)(j)');
  await bench.click('Natural filler');
  await expectHole(page, 'i = 1');
  await type(page, 'p(k)');
  await expect(advice(page)).toHaveText('The edge k = 1 must be p(j), but this gives y.');
  await type(page, 'p(j ∧ k)');
  await expectHole(page, 'j = 0');
  await expect(page.getByRole('combobox', { name: 'Term for this hole' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('button', { name: 'Side i = 1: ?' })).toBeVisible();
  await bench.click('Redo');
  await bench.choose('x');
  await bench.choose('p(k)');
  await expectHole(page, 'base');
  await bench.choose('x');
  await expect(bench.result).toHaveText(BY_HAND);
  await bench.click('Undo');
  await expectHole(page, 'base');
  expect(await bench.source()).toContain('i = 1 -> p(j ∧ k) | j = 0 -> x | j = 1 -> p(k)] ?');
});

test('associativity is proved with the solver filling one hole', async ({ bench, page }) => {
  await bench.open(examples.associativity);
  await bench.click('Work by hand');
  await bench.click('Natural filler');
  await bench.click('Natural filler');
  await bench.choose('w');
  await page.mouse.click(...(await bench.pixelOn('base')));
  await expectHole(page, 'base');
  await bench.click('Natural filler');
  await expectHole(page, 'j = 1');
  await expect(advice(page)).toContainText('No contortion fits the side j = 1 now.');
  for (const hint of ['Start from something that is nearly right', 'One side', 'The whole']) {
    await expect(advice(page)).not.toContainText(hint);
    await bench.click('Hint');
    await expect(advice(page)).toContainText(hint);
  }
  await bench.click('Put it in the hole');
  await expect(bench.result).toHaveText(BY_HAND);
});

test('boxes nest, and starting over makes the goal one hole', async ({ bench, page }) => {
  await bench.open(LEFT_UNIT);
  await bench.click('Work by hand');
  await bench.click('Wrap in a box');
  await expectHole(page, 'i = 0 › j = 0');
  await bench.click('Next hole');
  await type(page, 'y');
  await expectHole(page, 'i = 0 › k = 0');
  await bench.click('Start over');
  await expect(page.getByRole('heading', { name: 'The whole goal' })).toBeVisible();
  await bench.click('Solve this hole');
  await expect(bench.result).toHaveText(BY_HAND);
});
