import { examples, expect, test } from './workbench.js';

test('typing redraws the picture, and broken text leaves the last one dimmed', async ({ bench, page }) => {
  await bench.open(examples.inverse);
  await bench.typeAtEnd('fold : (i j)[j = 1 -> p(i)]');
  await expect(bench.label('j = 1')).toContainText('p(i)');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.insertText(' | j = 0 -> nope | k = 0 -> p(0)');
  await expect(page.locator('.source-fault')).toHaveText([
    'Line 7, column 39: nope is not declared.',
    /The dimension k is not in scope/,
  ]);
  await expect(page.locator('.cm-lintRange-error')).toHaveText(['nope', 'k']);
  await expect(page.locator('.picture')).toHaveClass(/stale/);
  await expect(bench.label('j = 1')).toContainText('p(i)');
});

test('one undo history covers the text and the picture', async ({ bench, page }) => {
  const start = 'p : (i)[]\n---\ngoal : (i)[]\n';
  const sketched = start.replace('goal : (i)[]', 'goal : (i)[i = 0 -> p(1)]');
  await bench.open(start);
  await bench.put('i = 0', 'p(1)');
  await bench.typeAtEnd('-- a note');
  await bench.put('i = 1', 'p(0)');
  await bench.click('Undo');
  expect(await bench.source()).toBe(`${sketched}-- a note`);
  await bench.editor.press('ControlOrMeta+z');
  expect(await bench.source()).toBe(sketched);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(bench.face('i = 0')).toHaveAccessibleName('Face i = 0: empty');
  await expect(bench.button('Undo')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(bench.label('i = 0')).toContainText('p(1)');
});

test('an edit hides an answer, and undoing it brings the answer back', async ({ bench }) => {
  await bench.open(examples.inverse);
  await bench.solve();
  await bench.click('Boundary');
  await bench.put('i = 0', 'p(0)');
  await expect(bench.result).toBeEmpty();
  await bench.click('Undo');
  await expect(bench.result).toHaveText(/^Solved/);
});

test('a typed term that makes no sense says why, and changes nothing', async ({ bench, page }) => {
  await bench.open(examples.inverse);
  await bench.face('i = 0').click();
  await page.getByRole('combobox', { name: 'Term for this face' }).fill('p(0)] evil : ()[');
  await expect(page.locator('.picker')).toContainText('Expected the end of the term, but found "]".');
  await page.keyboard.press('Enter');
  expect(await bench.source()).toBe(examples.inverse);
});

test('markup in a document stays text', async ({ bench, page }) => {
  await bench.open('-- <img src=x onerror=alert(1)>\nx : ()[]\n<b>');
  await expect(page.getByRole('textbox', { name: 'Document name' })).toHaveValue('<img src=x onerror=alert(1)>');
  await expect(page.locator('.source-fault')).toContainText('found "<"');
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

test(
  'the picture follows each key, and is drawn by WebGL again once typing stops',
  { tag: '@webgl' },
  async ({ bench, page }) => {
    await bench.open('p : (i)[]\n---\n? : (i j)[i = 0 -> p(j)]');
    await bench.source();
    await expect(page.locator('[data-scene="webgl"]')).toBeVisible();
    await bench.editor.click();
    await page.keyboard.press('ControlOrMeta+End');
    for (let left = 0; left < 3; left++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('~');
    await expect(page.locator('.label', { hasText: 'p(~j)' })).toBeVisible();
    await expect(page.locator('[data-scene="svg"]')).toHaveCount(0);
    await expect(page.locator('[data-scene="webgl"]')).toBeVisible();
  },
);
