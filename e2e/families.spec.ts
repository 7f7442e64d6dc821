import { examples, expect, test } from './workbench.js';

test('cong over a composite is built from an empty document and solved by pointer alone', async ({ bench }) => {
  await bench.open('');
  await bench.click('Add a type');
  await bench.click('Add a type');
  await bench.menu('Add a function', 'A → B');
  await bench.menu('Add a path', 'in A');
  await bench.menu('Add a path', 'in A');
  await bench.put('i = 0', 'p(1)');
  await bench.menu('Add a square goal', 'in B');
  await bench.put('i = 0', 'f(p ∙ q)(j)');
  await bench.put('i = 1', '(f(p) ∙ f(q))(j)');
  await bench.put('j = 0', 'f(p)(0)');
  await bench.put('j = 1', 'f(q)(1)');
  await bench.solve();
  expect(await bench.source()).toBe(`type A
type B
f(a : A) : B
p : A (i)[]
q : A (i)[i = 0 -> p(1)]
---
goal : B (i j)[i = 0 -> f(p ∙ q)(j) | i = 1 -> (f(p) ∙ f(q))(j) | j = 0 -> f(p)(0) | j = 1 -> f(q)(1)]
`);
});

test('an impossible goal is solved once its type is marked as a set', async ({ bench, page }) => {
  await bench.open(`x : ()[]
p : (i)[i = 0 -> x | i = 1 -> x]
---
goal : (i j)[i = 0 -> p(j) | i = 1 -> x | j = 0 -> x | j = 1 -> x]`);
  await bench.click('Solve');
  await expect(bench.result).toHaveText(/^Impossible/);
  await bench.menu('Give the type an h-level', 'set');
  await expect(bench.result).toHaveText('');
  await bench.solve();
  await expect(page.getByRole('list', { name: /^Key to/ })).toHaveText('A : set');
  await page.getByRole('combobox', { name: 'H-level of A' }).click();
  await page.getByRole('option', { name: 'groupoid' }).click();
  await expect(bench.result).toHaveText('');
});

test('a homotopy is added by button, and a type is renamed and a point moved to it', async ({ bench, page }) => {
  await bench.open('type A\ntype B\nf(a : A) : B\ng(a : A) : B\n');
  await bench.menu('Add a homotopy', 'from f to g');
  await bench.menu('Options for the type B', 'Rename');
  await page.getByRole('textbox', { name: 'New name for B' }).fill('Y');
  await page.keyboard.press('Enter');
  await bench.menu('Add a point', 'in A');
  await page.getByRole('combobox', { name: 'Type of x' }).click();
  await bench.choose('Y');
  expect(await bench.source()).toBe(
    'type A\ntype Y\nf(a : A) : Y\ng(a : A) : Y\nx : Y\nH(a : A) : Y (i)[i = 0 -> f(a) | i = 1 -> g(a)]\n',
  );
});

test('what is typed reaches the list after a click on the face that is open already', async ({ bench, page }) => {
  await bench.open(`${examples.cong.split('---')[0]}---\ngoal : B (i j)[]`);
  await bench.click(bench.face('i = 0'));
  await bench.choose('f(x)');
  await expect(bench.face('i = 1')).toHaveAttribute('aria-expanded', 'true');
  await bench.click(bench.face('i = 1'));
  await expect(page.getByRole('combobox', { name: 'Term for this face' })).toBeFocused();
  await page.keyboard.type('f(p)');
  await page.keyboard.press('Enter');
  await expect(bench.face('i = 1')).toHaveAccessibleName('Face i = 1: f(p)(j)');
});

for (const name of ['cong', 'naturality', 'retract-of-a-set', 'pushout', 'half-adjoint']) {
  test(`${name} is stepped through, and proved by hand with a hint`, async ({ bench, page }) => {
    await bench.open(examples[name]);
    await bench.click('Step through');
    await expect(page.getByRole('tab', { name: 'Build' })).toBeEnabled();
    for (const view of ['Tree', 'Build']) {
      await bench.tab(view);
      await expect(page.getByRole('region', { name: 'Picture of the step' })).toBeVisible();
    }
    await bench.click('Back');
    await bench.click('Work by hand');
    await bench.click('Start over');
    await bench.click('Hint');
    await expect(page.getByRole('status', { name: 'Advice' })).toHaveText(
      /^(Start from something|As \w goes from 0 to 1)/,
    );
    await bench.click('Solve this hole');
    await expect(bench.result).toHaveText(/^Solved by the proof in the source/);
  });
}

test('the paper’s algorithms are stepped through among instances, with the PPM of one at a filler', async ({
  bench,
  page,
}) => {
  await bench.open(examples.cong);
  await bench.click('Step through');
  await bench.click(page.getByText('The paper’s algorithms', { exact: true }).first());
  await bench.click(page.getByRole('combobox', { name: 'Theory' }));
  await bench.click(page.getByRole('option', { name: 'De Morgan' }));
  await expect(page.getByRole('tab', { name: 'Build' })).toBeEnabled();
  await bench.tab('CSP');
  await bench.click(page.getByTitle('Show the PPM of f(a filler) #1 on this side').first());
  await expect(page.locator('.tally')).toContainText('maps left for f(a filler) #1');
});

test('a dependent composite is set up by pointer, and its picture says what each face lies over', async ({
  bench,
  page,
}) => {
  await bench.open(examples['dependent-composition'].replace(/^compose .*/m, 'compose : (i)[]'));
  await bench.menu('Add a type that varies', 'a point in each type of B');
  await expect(bench.item('f')).toContainText('A → B(a)');
  await bench.click(bench.item('compose'));
  await bench.click(page.getByRole('combobox', { name: 'Type of compose' }));
  await bench.choose('B((p ∙ q)(i))');
  await expect(bench.label('i = 1')).toContainText('in B(z)');
  await bench.click(bench.face('i = 0'));
  await bench.choose('u');
  await expect(page.getByRole('option', { name: 'subst(B, q, v)', exact: true })).toBeVisible();
  await bench.choose('w');
  await bench.solve();
  await expect(bench.label('base')).toContainText('over B(p(i))');
  await expect(bench.label('i = 1')).toContainText('over B(q(k))');
});
