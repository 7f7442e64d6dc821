import { examples, expect, test, Workbench } from './workbench.js';

const dedekind = (name) => `${examples[name]}-- theory: dedekind\n`;

const sentence = (page) => page.getByRole('status', { name: 'Current step' });
const timeline = (page) => page.getByRole('slider', { name: 'Timeline' });

async function stepThrough(bench, source) {
  await bench.open(source);
  await bench.click('Step through');
  await expect(bench.button('Path to the answer')).toHaveAttribute('aria-pressed', 'true');
}

/** Steps on until the sentence matches, or to the end, and gives the sentences passed on the way. */
async function readOn(bench, until?) {
  const read = [await sentence(bench.page).textContent()];
  while (!until?.test(read.at(-1)) && (await bench.button('Next step').isEnabled())) {
    await bench.click('Next step');
    read.push(await sentence(bench.page).textContent());
  }
  if (until) expect(read.at(-1)).toMatch(until);
  return read;
}

const valuesKept = (page) =>
  page
    .locator('.ppm-source .corner')
    .evaluateAll((corners) =>
      corners
        .map(
          (corner) =>
            `${corner.firstChild.textContent}: ${[...corner.querySelectorAll('.kept')].map((value) => value.textContent)}`,
        )
        .join('  '),
    );

test('square to cube: 400 maps, then 10, and in the end the formula', async ({ bench, page }) => {
  await stepThrough(bench, examples['square-to-cube']);
  await expect(page.getByRole('combobox', { name: 'Theory' })).toHaveText('Dedekind');
  await readOn(bench, /400 maps in all/);
  await readOn(bench, /a contortion of s itself/);
  await expect(page.locator('.ppm-arrows path[d]')).toHaveCount(4);
  await expect(page.locator('.aside')).toContainText('A slip in the paper');
  await readOn(bench, /leaves 10 of 400 maps/);
  await expect(page.locator('.opened')).toHaveAttribute('data-lit', 'i = 0');
  await expect(page.getByRole('group', { name: 'Corner 000' }).getByTitle('11: removed by the face')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Corner 111' }).getByTitle('00: removed by monotonicity')).toBeVisible();
  await expect(page.locator('.steps .current b')).toHaveText('400 → 10');
  await expect(page.locator('.pseudo-code [aria-current]').first()).toContainText(
    'keep only values that give the face',
  );
  await readOn(bench, /unfold the 10 maps/);
  await expect(page.getByRole('list', { name: 'Struck out' }).locator('del')).toHaveCount(4);
  await readOn(bench, /As a formula/);
  await expect(page.locator('.readout')).toContainText('The first digit is 1 from 011 on, so it is j ∧ k.');
  expect((await readOn(bench)).at(-1)).toBe('The answer is s(j ∧ k, i ∨ j ∨ k).');
});

test('Eckmann-Hilton: 7 variables, 9 contortions of p, and the whole box at the end', async ({ bench, page }) => {
  await stepThrough(bench, examples['eckmann-hilton-cube']);
  await readOn(bench, /7 variables/);
  await expect(page.locator('.domains tbody tr')).toHaveCount(7);
  await readOn(bench, /^Side i = 0 .* to 9 contortions of p\.$/);
  await expect(page.locator('.in-hand .total')).toHaveText('801 9');
  await expect(page.getByRole('list', { name: 'Kept' })).toContainText('p(j, k ∧ l)gives p(j, k)');
  await expect(page.getByRole('list', { name: 'Struck out' })).toContainText('q(j, k)');
  await bench.label('i = 0').click();
  await expect(page.locator('.tally')).toContainText('9 maps left for p, of 400 in all');
  expect(await valuesKept(page)).toBe(
    '000: 00  001: 00  010: 00,01  011: 01  100: 00,10  101: 10  110: 00,01,10,11  111: 11',
  );
  await page.keyboard.press('End');
  await expect(sentence(page)).toContainText('This is the whole box');
  await expect(page.locator('.label.face')).toHaveCount(7);
});

for (const name of ['associativity', 'square-to-composites']) {
  test(`${name}: the tree shows open sides, natural fillers and subgoals, each subgoal with its box`, async ({
    bench,
    page,
  }) => {
    await stepThrough(bench, dedekind(name));
    await bench.tab('Tree');
    const tree = page.getByRole('list', { name: 'Search tree' });
    await expect(tree).toContainText('Open sides:');
    await expect(tree).toContainText('Natural filler');
    const subgoal = tree.getByRole('button', { name: 'Subgoal:' }).first();
    const part = (await subgoal.textContent()).replace(/Subgoal: (side|the) /, '');
    await subgoal.click();
    await expect(page.locator('.breadcrumb')).toContainText(`› ${part}`);
    await expect(bench.label('base')).toBeVisible();
    await expect(page.locator('[data-scene]')).toBeVisible();
  });
}

test('going back to a step gives just the state that it had going forward', async ({ bench, page }) => {
  await stepThrough(bench, dedekind('square-to-composites'));
  await bench.click('Whole search');
  await timeline(page).fill('30');
  await timeline(page).blur();
  const state = () =>
    page
      .locator('.sentence, .step-view, .label, .pseudo-code, .counter')
      .evaluateAll((all) => all.map((each) => each.textContent));
  const forward = [];
  for (let steps = 0; steps < 25; steps++) {
    forward.push(await state());
    await page.keyboard.press('ArrowRight');
  }
  expect(new Set(forward.map(String)).size).toBe(25);
  for (const expected of forward.reverse()) {
    await page.keyboard.press('ArrowLeft');
    expect(await state()).toEqual(expected);
  }
});

test('play, step over and step into move along the timeline', async ({ bench, page }) => {
  await stepThrough(bench, dedekind('square-to-cube'));
  await bench.click('Next step');
  await expect(page.locator('.aside')).toContainText('Skipped 2 steps before this one, in which x was tried');
  await bench.click('Previous step');
  await bench.click('Step into');
  await expect(sentence(page)).toContainText('Try the point x');
  await expect(bench.button('Whole search')).toHaveAttribute('aria-pressed', 'true');
  await bench.click('Step over');
  await expect(sentence(page)).toHaveText(
    'x alone cannot fill the goal: no way to contort it survives the face i = 0.',
  );
  await page.getByRole('combobox', { name: 'Speed' }).click();
  await page.getByRole('option', { name: '16×' }).click();
  await bench.click('Play');
  await expect(sentence(page)).toContainText('The answer is');
  await expect(bench.button('Play')).toBeVisible();
});

test('De Morgan doubles the variables, and the two small theories list their candidates', async ({ bench, page }) => {
  await stepThrough(bench, examples.reversal);
  await readOn(bench, /168 maps/);
  await expect(page.locator('.ppm-source')).toContainText('(i j ~i ~j)');
  await expect(page.locator('.ppm-source .corner')).toHaveCount(16);
  await expect(page.locator('.ppm-source .consistent b')).toHaveText(['00 11', '01 10', '10 01', '11 00']);

  for (const theory of ['cartesian', 'disjunctive']) {
    await stepThrough(bench, `${examples.diagonal}-- theory: ${theory}`);
    await readOn(bench, /leaves 4 of 9 candidates/);
    await expect(page.locator('.candidates del')).toHaveCount(5);
  }
});

test('the method that Solve uses can be stepped through too', async ({ bench }) => {
  await stepThrough(bench, examples.associativity);
  await bench.click('The full solver');
  await expect(sentence(bench.page)).toContainText('working back from the faces');
  await expect(bench.button('Path to the answer')).toHaveAttribute('aria-pressed', 'true');
  expect((await readOn(bench)).join(' ')).toMatch(
    /look for an open box.*That forces.*stays open.*Start box 1.*Start the outer box.*whole box/,
  );
});

test('a link points at a step', async ({ bench, page, browser }) => {
  await stepThrough(bench, examples['eckmann-hilton-cube']);
  const said = (await readOn(bench, /^Choose/)).at(-1);
  await bench.click('Share');
  const elsewhere = new Workbench(await (await browser.newContext()).newPage());
  await elsewhere.page.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(sentence(elsewhere.page)).toHaveText(said);
});

test('an endless search is stopped and scrubbed, and its dead ends explain themselves', async ({ bench, page }) => {
  await bench.open(examples['square-to-composites'].replace(/^α[^]*?\]\n/m, ''));
  await bench.menu('Settings', '10 minutes');
  await bench.click('Step through');
  await expect.poll(async () => Number(await timeline(page).getAttribute('max'))).toBeGreaterThan(5000);
  await bench.click('Stop');
  await expect(page.locator('.standing-note')).toContainText('Stopped after');
  await timeline(page).fill('4000');
  await expect(page.locator('.counter')).toContainText('4,000 /');
  const rows = page.getByRole('list', { name: 'Steps' }).getByRole('listitem');
  await expect(rows).not.toHaveCount(0);
  expect(await rows.count()).toBeLessThan(40);
  await timeline(page).fill('1');
  await readOn(bench, /^Dead end\. Side .* must (end in the goal’s face|agree with)/);
  await bench.click('Step through the full solver');
  await expect(page.locator('.standing-note')).toContainText('Impossible');
});

test('in the playground, striking and pinning spread by monotonicity', async ({ bench, page }) => {
  const value = (corner, name) => page.getByRole('group', { name: `Corner ${corner}` }).getByRole('button', { name });
  const tally = page.getByRole('status', { name: 'Maps left' });
  await bench.open();
  await bench.menu('Examples', 'PPM playground');
  await expect(tally).toHaveText('36 maps left of 36');
  await expect(page.getByRole('combobox', { name: 'Theory' })).toHaveCount(1);
  await value('11', '11').click();
  await expect(page.getByTitle('11: removed by monotonicity')).toHaveCount(3);
  await bench.click('Pin');
  await value('01', '01').click();
  expect(await valuesKept(page)).toBe('00: 00,01  01: 01  10: 00,01  11: 01');
  await expect(page.getByRole('list', { name: 'Maps that are left' }).getByRole('button')).toHaveText([
    's(0, 1)',
    's(0, j)',
    's(0, i ∨ j)',
  ]);
  await page.getByRole('textbox', { name: 'Formula' }).fill('i /\\ j, j');
  await expect(page.getByText('the PPM does not hold it')).toBeVisible();

  await bench.click('A map nobody put in');
  await expect(tally).toHaveText('3 maps left of 9');
  await expect(bench.button('s(i, i)')).toBeVisible();
});
