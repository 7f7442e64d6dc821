import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { agdaComplaint, goalDisplays, hasAgda } from '../test-support/agda.js';
import { expect, test } from './workbench.js';

const FILE = `{-# OPTIONS --cubical #-}
module Proof where
open import Cubical.Foundations.Prelude
private variable
  A : Type
  w x y z : A
associate : (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) → p ∙ q ∙ r ≡ (p ∙ q) ∙ r
associate p q r a b = ?
`;

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test('a real goal display is pasted and solved, and Agda accepts the copied term in its hole', async ({
  bench,
  page,
}) => {
  test.skip(!hasAgda);
  await bench.open();
  await paste(page, (await goalDisplays(FILE))[0]);
  await bench.click('Open goal');
  await bench.solve();
  await page.reload();
  await bench.click('Copy');
  expect(await agdaComplaint(FILE.replace('?', await bench.clipboard()))).toBe('');
});

const LOOP = 'loop : {A : Type} {x : A} (p : x ≡ x) → isSet A → p ≡ refl';
const PRELUDE = FILE.slice(0, FILE.indexOf('private'));
const DISTRIBUTE = `distribute : {A B : Type} (f : A → B) {x y z : A} (p : x ≡ y) (q : y ≡ z)
  → cong f (p ∙ q) ≡ cong f p ∙ cong f q`;

for (const [what, text, name, around] of [
  ['a signature that assumes a set', LOOP, 'loop', `${LOOP}\nloop = `],
  ['a bare type that assumes a set', 'isSet A → p ≡ refl', 'goal', `${LOOP}\nloop p = `],
  ['a signature with a function', DISTRIBUTE, 'distribute', `${DISTRIBUTE}\ndistribute = `],
]) {
  test(`${what} is pasted and solved, and Agda accepts the copied term`, async ({ bench, page }) => {
    await bench.open();
    await paste(page, text);
    await bench.click(`Open ${name}`);
    await bench.solve();
    await page.reload();
    await bench.click('Copy');
    const term = await bench.clipboard();
    expect(term).toMatch(/^λ /);
    if (hasAgda) expect(await agdaComplaint(`${PRELUDE}${around}${term}\n`)).toBe('');
  });
}

test('a dropped file lists its goals, and points at what is outside the fragment', async ({ bench, page }) => {
  await bench.open();
  const text = `${FILE}moved : (p : x ≡ y) → transport refl p ≡ p\r\nmoved p = ?\n`;
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'Proof.agda'));
    return transfer;
  }, text);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await bench.click('Line 9, column 23');
  const field = page.getByRole('textbox', { name: 'Agda' });
  expect(await field.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toBe('transport');
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  await bench.click('Open associate');
  await bench.solve();
});

test('the reading of Square is shown, and can be switched', async ({ bench, page }) => {
  await bench.open();
  await bench.tab('Source');
  await bench.editor.press('ControlOrMeta+End');
  await paste(page, 'slide : {A : Type} {x y z : A} (p : x ≡ y) (q : y ≡ z) → Square refl p (p ∙ q) q');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('i = 0, i = 1, j = 0, j = 1');
  await expect(dialog.getByRole('button', { name: 'Open slide' })).toHaveCount(0);
  await page.getByRole('combobox', { name: 'Written for' }).click();
  await page.getByRole('option', { name: '1Lab' }).click();
  await expect(dialog).toContainText('j = 0, i = 0, i = 1, j = 1');
  await bench.click('Open slide');
  await bench.solve();
  await expect(page.getByRole('group', { name: 'Term for the hole' })).toContainText(/λ p q i j →\s+hfill \(∂ j\)/);
});

test('a goal with a hypothesis that is no cell is never called impossible', async ({ bench, page }) => {
  await bench.open();
  await paste(page, 'flat : {A : Type} {x : A} (p : x ≡ x) → isProp (x ≡ x) → p ≡ refl');
  await bench.click('Open flat');
  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await expect(page.getByText('Gave up. It does not follow from the hypotheses').first()).toBeVisible();
  await page.reload();
  await expect(page.getByText('it may still hold in Agda').first()).toBeVisible();
  await expect(page.getByText('Impossible.')).toHaveCount(0);
});

test('a boundary alone is pasted and solved', async ({ bench, page }) => {
  await bench.open();
  await paste(page, readFileSync('test-support/displays/boundary-only.txt', 'utf8'));
  await bench.click('Open goal');
  await bench.solve();
  await expect(page.getByRole('group', { name: 'Term for the hole' })).toContainText('road (m ∨ n)');
});
