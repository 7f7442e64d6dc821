import { readFile } from 'node:fs/promises';
import { examples, expect, test, Workbench } from './workbench.js';

const nameField = (page) => page.getByRole('textbox', { name: 'Document name' });

test('a reload loses nothing, also after arriving by a link', async ({ bench, page }) => {
  await bench.open(examples.inverse);
  await bench.typeAtEnd('-- mine');
  await nameField(page).fill('My inverse');
  await bench.solve();
  await page.reload();
  await expect(nameField(page)).toHaveValue('My inverse');
  await expect(bench.result).toHaveText(/^Solved/);
  expect(await bench.source()).toBe(`${examples.inverse}-- mine`);
});

test('opening an example or a link never overwrites work', async ({ bench, page }) => {
  await bench.open();
  await bench.typeAtEnd('-- mine');
  await bench.menu('Examples', 'The Eckmann-Hilton cube');
  await expect(nameField(page)).toHaveValue('The Eckmann-Hilton cube 2');
  await bench.open('y : ()[]');
  await expect(bench.editor).toHaveText('y : ()[]');
  await bench.menu('File', 'The Eckmann-Hilton cube');
  expect(await bench.source()).toMatch(/-- mine$/);
});

test('two tabs share one document, and keep different ones apart', async ({ bench, page, context }) => {
  await bench.open(examples.inverse);
  const other = new Workbench(await context.newPage());
  await other.open();
  await other.typeAtEnd('-- from the second\n');
  await expect.poll(() => bench.source()).toContain('-- from the second');
  await bench.typeAtEnd('-- from the first');
  await expect.poll(() => other.source()).toBe(`${examples.inverse}-- from the second\n-- from the first`);

  await other.menu('File', 'New document');
  await other.typeAtEnd('z : ()[]');
  await Promise.all([page.reload(), other.page.reload()]);
  expect(await bench.source()).toContain('-- from the first');
  expect(await other.source()).toBe('z : ()[]');
});

test('a shared link opens the same document, goal and view elsewhere', async ({ bench, page, browser }) => {
  await bench.open(examples.associativity.replace('---\n', '---\nfirst : (i)[]  -- ∧ é 𝔸\n'));
  await bench.item('assoc').click();
  await bench.solve();
  await page.getByRole('button', { name: 'Side j = 1' }).click();
  await bench.click('Box');
  await page.getByRole('slider', { name: 'Pull apart' }).fill('0.5');
  const source = await bench.source();
  await bench.click('Share');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await expect.poll(bench.clipboard).toBe(link);

  const elsewhere = new Workbench(await (await browser.newContext()).newPage());
  await elsewhere.page.goto(link);
  await expect(elsewhere.page.getByRole('navigation')).toHaveText('assoc›j = 1');
  await expect(elsewhere.result).toHaveText(/^Solved/);
  await expect(elsewhere.page.getByRole('slider')).toHaveValue('0.5');
  expect(await elsewhere.source()).toBe(source);

  await elsewhere.page.goto(link.slice(0, -20));
  await expect(elsewhere.page.getByRole('alert')).toContainText('cut short');
  expect(await elsewhere.source()).toBe(source);
});

test('a file is opened by picker or drop, and downloaded', async ({ bench, page }) => {
  await bench.open();
  const choosing = page.waitForEvent('filechooser');
  await bench.menu('File', 'Open a .cube or Agda file…');
  const buffer = Buffer.from(`\uFEFF${examples.diagonal.replaceAll('\n', '\r\n')}`, 'utf16le');
  await (await choosing).setFiles({ name: 'windows.cube', mimeType: 'text/plain', buffer });
  await expect(nameField(page)).toHaveValue('windows');
  expect(await bench.source()).toBe(examples.diagonal);

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.cube'));
    return transfer;
  }, examples.inverse);
  await bench.editor.dispatchEvent('drop', { dataTransfer });
  await expect(nameField(page)).toHaveValue('dropped');

  const downloading = page.waitForEvent('download');
  await bench.menu('File', 'Download');
  const file = await downloading;
  expect([file.suggestedFilename(), await readFile(await file.path(), 'utf8')]).toEqual([
    'dropped.cube',
    examples.inverse,
  ]);
});

test('blocked storage gives a warning, and the page still works', async ({ bench, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  });
  await bench.open(examples.inverse);
  await expect(page.getByRole('alert')).toContainText('storage is full or blocked');
  await bench.solve();
  await bench.menu('File', 'New document');
  await bench.menu('File', 'The inverse of a path');
  await expect(bench.result).toHaveText(/^Solved/);
});

test('a damaged entry is kept aside, and can be downloaded', async ({ bench, page }) => {
  const damaged = '{"version":1,"source":"x : ()';
  await bench.open();
  await page.evaluate((text) => localStorage.setItem('kanvas.document.old', text), damaged);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('kept aside');
  await bench.menu('File', 'Documents…');
  const downloading = page.waitForEvent('download');
  await bench.click('Download damaged entry 1');
  expect(await readFile(await (await downloading).path(), 'utf8')).toBe(damaged);
});

test('a file past the limit is refused at its line, and the open document stays', async ({ bench, page }) => {
  await bench.open(examples.inverse);
  const choosing = page.waitForEvent('filechooser');
  await bench.menu('File', 'Open a .cube or Agda file…');
  const buffer = Buffer.from('-- x\n'.repeat(1_000_000));
  await (await choosing).setFiles({ name: 'huge.cube', mimeType: 'text/plain', buffer });
  await expect(page.getByText(/huge.cube, line 800001: The text may have/)).toBeVisible();
  expect(await bench.source()).toBe(examples.inverse);
});
