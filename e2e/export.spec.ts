import { readFileSync } from 'node:fs';
import { decodeFrames } from 'modern-gif';
import { agdaComplaint, hasAgda } from '../test-support/agda.js';
import { hasLatex, printedByLatex } from '../test-support/latex.js';
import { examples, expect, test } from './workbench.js';

async function downloaded(bench, exhibit, format, what = `the ${exhibit}`) {
  const [download] = await Promise.all([
    bench.page.waitForEvent('download'),
    bench.menu(`Export the ${exhibit}`, `Download ${what} as ${format}`),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** What the browser reads as text in an SVG file. */
const textsIn = (page, { bytes }) =>
  page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return Array.from(parsed.querySelectorAll('text, parsererror'), (element) => element.textContent);
  }, bytes.toString());

async function copied(bench, entry) {
  await bench.menu('More ways to copy', entry);
  return bench.clipboard();
}

test('a proof is copied for the 1Lab, as a module or a term, and as LaTeX', async ({ bench, page }) => {
  await bench.open(examples.concatenation);
  await bench.solve();
  await page.getByRole('combobox', { name: 'Agda format' }).click();
  await page.getByRole('option', { name: '1Lab' }).click();
  expect(await copied(bench, 'Copy the Agda module')).toContain('filler i j = ∙-filler p q j i');
  expect(await copied(bench, 'Copy the term as Agda')).toBe('p ∙ q');
  await page.getByRole('button', { name: /^Boxes/ }).click();
  const module = await copied(bench, 'Copy the Agda module');
  expect(module).toContain('hcomp (∂ i) λ where');
  if (hasAgda) expect(await agdaComplaint(module)).toBe('');
  expect(await copied(bench, 'Copy the term as Agda')).toMatch(/^λ i → hcomp \(∂ i\) λ \{.*\}$/);
  const latex = await copied(bench, 'Copy the term as LaTeX');
  expect(latex).toContain('\\mathsf{hcomp}');
  if (hasLatex) expect(printedByLatex(latex)).toContain('hcomp');
});

test('the link in a copied module opens the proof again', async ({ bench, page, browser }) => {
  await bench.open(examples.concatenation);
  await bench.solve();
  await bench.click('More ways to copy');
  await page.getByRole('menuitemcheckbox', { name: 'Add a link back in a comment' }).click();
  await page.getByRole('menuitem', { name: 'Copy the Agda module' }).click();
  const module = await bench.clipboard();
  if (hasAgda) expect(await agdaComplaint(module)).toBe('');
  const other = await browser.newPage();
  await other.goto(/^-- Open in Kanvas: (\S+)$/m.exec(module)[1]);
  await expect(other.getByRole('status', { name: 'Result' })).toHaveText(/^Solved/);
  await other.close();
});

test('the picture is downloaded with its labels as SVG, PNG and TikZ', async ({ bench, page }) => {
  await bench.open("a_b : (i)[]\nα₁' : (i)[i = 0 -> a_b(1)]\n---\ng : (i)[i = 0 -> a_b(0) | i = 1 -> α₁'(1)]");
  await bench.solve();
  const onScreen = await page.locator('.label').evaluateAll((all) => all.map((each) => each.lastChild.textContent));
  expect(onScreen.join()).toContain('a_b(');
  expect(await textsIn(page, await downloaded(bench, 'picture', 'SVG'))).toEqual(expect.arrayContaining(onScreen));

  const png = await downloaded(bench, 'picture', 'PNG');
  expect(png.name).toMatch(/\.png$/);
  expect(png.bytes.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(900);

  const tikz = (await downloaded(bench, 'picture', 'TikZ')).bytes.toString();
  expect(tikz).toContain('\\begin{tikzpicture}');
  if (hasLatex) expect(printedByLatex(tikz)).toContain('a_b(');
});

test('with less motion a film waits, and it is exported as an animation and as a strip', async ({ bench, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await bench.open(examples['square-to-cube']);
  await bench.solve();
  await expect(page.locator('[data-painted="true"]')).toBeVisible();
  await expect(bench.button('Play the film')).toBeEnabled();
  await expect(page.locator('.name-tag', { hasText: 's' })).toBeVisible();

  const strip = await textsIn(page, await downloaded(bench, 'picture', 'SVG', 'a strip of frames'));
  expect(strip.filter((text) => text.startsWith('i = '))).toHaveLength(8);
  expect(strip.join()).toContain('s(j ∧ k, j ∨ k) is deformed into x');

  const gif = await downloaded(bench, 'picture', 'GIF', 'the film');
  expect(gif.name).toBe('Square to cube.gif');
  const frames = decodeFrames(new Uint8Array(gif.bytes));
  const bluePixels = ({ data }) => data.filter((red, n) => n % 4 === 0 && data[n + 2] - red > 50).length;
  expect(frames.length).toBeGreaterThan(50);
  expect(bluePixels(frames[0])).toBeGreaterThan(10_000);
  expect(bluePixels(frames.at(-1))).toBeLessThan(100);
});

test('a PPM is exported from its menu, and the palette offers only what is on show', async ({ bench, page }) => {
  const search = async (words) => {
    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.type(words);
  };
  await bench.open(examples.concatenation);
  await search('playground');
  await page.keyboard.press('Enter');
  expect(await textsIn(page, await downloaded(bench, 'PPM', 'SVG'))).toContain('Corners of the goal (i j)');
  await search('copy tikz');
  await expect(page.getByRole('option')).toHaveText(['Copy the PPM as TikZ']);
  await page.keyboard.press('Enter');
  await expect.poll(bench.clipboard).toContain('{Corners of the goal (i j)};');
});

for (const name of ['naturality', 'retract-of-a-set']) {
  test(`the proof of ${name} is exported in every format`, async ({ bench, page }) => {
    await bench.open(examples[name]);
    await bench.solve();
    await expect(page.getByRole('heading', { name: 'Sides of the box' })).toBeVisible();
    await expect(page.locator('[data-painted="true"]')).toBeVisible();
    expect(await textsIn(page, await downloaded(bench, 'picture', 'SVG'))).toContainEqual(
      expect.stringMatching(/^\w\(/),
    );
    expect((await downloaded(bench, 'picture', 'PNG')).bytes.toString('latin1', 1, 4)).toBe('PNG');
    const tikz = (await downloaded(bench, 'picture', 'TikZ')).bytes.toString();
    expect(tikz).toContain('tikzpicture');
    if (hasLatex) expect(printedByLatex(tikz)).toContain('From left to right');
    expect(await copied(bench, 'Copy the term as .cube text')).toContain('hcomp');
    expect(await copied(bench, 'Copy the term as Agda')).toContain('hcomp');
    const latex = await copied(bench, 'Copy the term as LaTeX');
    if (hasLatex) expect(printedByLatex(latex)).toContain('hcomp');
    const module = await copied(bench, 'Copy the Agda module');
    if (hasAgda) expect(await agdaComplaint(module)).toBe('');
  });
}
