import { agdaComplaint, hasAgda } from '../test-support/agda.js';
import { examples, expect, test } from './workbench.js';

const ENDLESS = `x : ()[]
a : (i)[i = 0 -> x | i = 1 -> x]
b : (i)[i = 0 -> x | i = 1 -> x]
---
easy : (i)[i = 0 -> x]
endless : (i j)[i = 0 -> (a ∙ b)(j) | i = 1 -> (b ∙ a)(j) | j = 0 -> x | j = 1 -> x]
`;

test('the Eckmann-Hilton cube is solved, and Agda accepts what Copy gives', async ({ bench, page }) => {
  test.skip(!hasAgda);
  await bench.open();
  await bench.menu('Examples', 'The Eckmann-Hilton cube');
  await bench.solve();
  await bench.click('Copy');
  const copied = await bench.clipboard();
  expect(copied).toMatch(/interchange i j k =\s+hcomp/);
  expect(await agdaComplaint(copied)).toBe('');

  await page.getByRole('combobox', { name: 'Agda format' }).click();
  await page.getByRole('option', { name: 'Standalone' }).click();
  await bench.click('Copy');
  const standalone = await bench.clipboard();
  expect(standalone).not.toContain('Prelude');
  expect(await agdaComplaint(standalone)).toBe('');
});

test('the page asks for nothing from another origin', async ({ bench, context, baseURL }) => {
  const origins = new Set();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  await bench.open();
  await bench.clickInScene('k = 1');
  await bench.source();
  await bench.solve();
  expect([...origins]).toEqual([baseURL]);
});

test('every example opens from the menu and is solved', async ({ bench }) => {
  await bench.open();
  for (const source of Object.values(examples)) {
    await bench.menu('Examples', /^-- (.*)/.exec(source)[1]);
    await bench.solve();
  }
});

test('the theory decides what an answer may use', async ({ bench, page }) => {
  await bench.open(examples.inverse);
  await bench.solve();
  await expect(page.getByRole('group', { name: 'Agda module' })).toContainText('inverse i = p (~ i)');
  await page.getByRole('combobox', { name: 'Theory' }).click();
  await page.getByRole('option', { name: 'Dedekind' }).click();
  await expect(bench.result).toBeEmpty();
  await bench.solve();
  await expect(page.getByRole('group', { name: 'Agda module' })).toContainText('hcomp (λ k');
  expect(await bench.source()).toContain('-- theory: dedekind');
});

test('a long run shows its progress, and Stop ends it and keeps the answers so far', async ({ bench, page }) => {
  await bench.open(ENDLESS);
  await bench.menu('Settings', '10 minutes');
  await bench.menu('Settings', 'The paper’s algorithms alone');
  await bench.click('Solve');
  await expect(page.getByRole('timer')).toHaveText(/endless: the paper’s algorithms, depth \d+, \d+\.\d s/);
  await bench.click('Stop');
  await expect(bench.result).toHaveText(/^Solved/);
  await bench.item('endless').click();
  await expect(bench.result).toHaveText(/^Gave up\. Stopped after/);
  expect(await bench.source()).toBe(ENDLESS);
});

test('a worker that crashes is replaced', async ({ bench, page }) => {
  await bench.open(examples.inverse);
  await expect.poll(() => page.workers().length).toBe(1);
  const [worker] = page.workers();
  await expect.poll(() => worker.evaluate(() => !!self.onmessage)).toBe(true);
  await worker.evaluate(() => {
    self.onmessage = () => {
      throw new Error('out of memory');
    };
  });
  page.removeAllListeners('pageerror');
  await bench.click('Solve');
  await expect(bench.result).toHaveText(/^Gave up\. The solver crashed: .*out of memory/);
  await bench.solve();
});

test('a solved goal is kept as a lemma, and a later goal uses it', async ({ bench, page }) => {
  await bench.open(`${examples.concatenation}back : (i)[i = 0 -> q(1) | i = 1 -> p(0)]\n`);
  await bench.solve();
  await expect(bench.button('Solve')).toBeVisible();
  await bench.click('Keep as lemma');
  await bench.item('back').click();
  await bench.solve();
  await expect(page.getByRole('group', { name: 'Agda module' })).toContainText('back i = concat (~ i)');
  expect(await bench.source()).toMatch(/lemma concat : .*\n {2}= hcomp/);
});

test('an impossible goal shows its reason', async ({ bench }) => {
  await bench.open(ENDLESS);
  await bench.item('endless').click();
  await bench.click('Solve');
  await expect(bench.result).toHaveText(
    /^Impossible\. Going round the boundary spells a b a⁻¹ b⁻¹\. That does not cancel in the free group/,
  );
});

test('giving up says what was tried, and offers more time, another theory or work by hand', async ({ bench, page }) => {
  await page.addInitScript(() =>
    localStorage.setItem('kanvas.preferences', '{"version":1,"method":"paper","timeout":0.2}'),
  );
  await bench.open(ENDLESS);
  await bench.item('endless').click();
  await bench.click('Solve');
  await expect(bench.result).toHaveText('Gave up. No proof was found in 0.2 s. Tried the paper’s algorithms.');
  await bench.click('Try the Dedekind theory');
  await expect(page.getByRole('combobox', { name: 'Theory' })).toHaveText('Dedekind');
  await bench.click('Try for longer');
  await expect(page.getByRole('timer')).toHaveText(/, 1\.\d s/);
  await bench.click('Stop');
  await bench.click('Work by hand');
  await expect(bench.label('base')).toContainText('?');
});

test('Shorten spends more time on a shorter proof', async ({ bench, page }) => {
  await bench.open(examples.associativity);
  await bench.menu('Settings', 'The paper’s algorithms alone');
  await bench.solve();
  await bench.click('Shorten');
  await expect(page.getByRole('alert')).toHaveText(/Shortened from \d+ fillers to [23]\./);
  await expect(bench.result).toContainText('by filling boxes');
});

test('a long proof is shortened afterwards, with no click', async ({ bench, page }) => {
  const loops = ['p', 'q', 'r', 's'].map((name) => `${name} : (i)[i = 0 -> x | i = 1 -> x]`);
  const faces = 'i = 0 -> ((p ∙ (q ∙ sym q)) ∙ (r ∙ s))(j) | i = 1 -> ((p ∙ r) ∙ s)(j) | j = 0 -> x | j = 1 -> x';
  await bench.open(['x : ()[]', ...loops, '---', `detour : (i j)[${faces}]`].join('\n'));
  await bench.solve();
  const told = page.getByRole('alert').filter({ hasText: /^Shortened/ });
  const [before, after] = (await told.innerText()).match(/\d+/g).map(Number);
  expect(after).toBeLessThan(before);
  await bench.menu('More ways to copy', 'Copy the term as .cube text');
  expect((await bench.clipboard()).match(/\b(hcomp|fill)\b/g).length).toBeLessThanOrEqual(after);
});
