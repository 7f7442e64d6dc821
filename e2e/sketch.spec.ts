import { examples, expect, test } from './workbench.js';

test('the inverse of a path is built and solved by pointer alone', async ({ bench }) => {
  await bench.open('');
  await bench.click('Add a path');
  await bench.click('Add a path goal');
  await bench.put('i = 0', 'p(1)');
  await bench.put('i = 1', 'p(0)');
  await bench.solve();
  expect(await bench.source()).toBe('p : (i)[]\n---\ngoal : (i)[i = 0 -> p(1) | i = 1 -> p(0)]\n');
});

test('associativity is built and solved by pointer alone', async ({ bench }) => {
  await bench.open('');
  await bench.click('Add a path');
  for (const start of ['p(1)', 'q(1)']) {
    await bench.click('Add a path');
    await bench.put('i = 0', start);
  }
  await bench.click('Add a square goal');
  await bench.drag('p', 'i = 0');
  await bench.menu('Compose a path after', 'p ∙ q');
  await bench.menu('Compose a path after', '(p ∙ q) ∙ r');
  await bench.put('j = 0', 'p(0)');
  await bench.put('j = 1', 'r(1)');
  await bench.put('i = 1', '(p ∙ (q ∙ r))(j)');
  await bench.solve();
  expect(await bench.source()).toContain(
    '[i = 0 -> ((p ∙ q) ∙ r)(j) | i = 1 -> (p ∙ (q ∙ r))(j) | j = 0 -> p(0) | j = 1 -> r(1)]',
  );
});

test(
  'the Eckmann-Hilton cube is built and solved in at most 25 pointer actions',
  { tag: '@webgl' },
  async ({ bench }) => {
    await bench.open('');
    await bench.click('Add a point');
    for (let spheres = 0; spheres < 2; spheres++) {
      await bench.click('Add a square');
      await bench.clickInScene('i = 0');
      await bench.click('Put x on every free face');
    }
    await bench.click('Add a cube goal');
    await bench.put('i = 0', 'α(j, k)');
    await bench.put('i = 1', 'α(j, k)');
    await bench.drag('β', 'j = 0');
    await bench.drag('β', 'j = 1');
    await bench.put('k = 0', 'x');
    await bench.put('k = 1', 'x');
    await bench.solve();
    expect(bench.pointerActions).toBeLessThanOrEqual(25);
    expect(await bench.source()).toContain(
      'i = 1 -> α(j, k) | j = 0 -> β(i, k) | j = 1 -> β(i, k) | k = 0 -> x | k = 1 -> x]',
    );
  },
);

test('a square is built and solved by keyboard alone', async ({ bench, page }) => {
  const { keyboard } = page;
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(40);
      await keyboard.press('Tab');
    }
  };
  const field = page.getByRole('combobox', { name: 'Term for this face' });
  await bench.open('');
  await tabTo(bench.button('Add a path'));
  await keyboard.press('Enter');
  await keyboard.press('ControlOrMeta+k');
  await keyboard.type('square goal');
  await keyboard.press('Enter');
  await tabTo(bench.face('i = 0'));
  await keyboard.press('Enter');
  await expect(field).toBeFocused();
  await keyboard.press('Tab');
  await expect(bench.face('i = 1')).toHaveAttribute('aria-expanded', 'true');
  for (const [part, typed] of [
    ['i = 1', 'p(1)'],
    ['j = 0', 'p'],
    ['j = 1', 'p(1)'],
    ['i = 0', 'p(j)'],
  ]) {
    await expect(bench.face(part)).toHaveAttribute('aria-expanded', 'true');
    await expect(field).toBeFocused();
    await keyboard.type(typed);
    await keyboard.press('Enter');
  }
  await keyboard.press('ControlOrMeta+Enter');
  await expect(bench.result).toHaveText(/^Solved/);
  await expect(page.getByRole('group', { name: 'Agda module' })).toContainText('goal i j = p (i ∨ j)');
});

const CORNER = `-- Two paths.
x : ()[]
y : ()[]   -- the far end
p : (i)[i = 0 -> x | i = 1 -> y]
---
corner : (i j)
  [ i = 0 -> p(j)   -- along p
  | j = 0 -> x ]
`;

test('a clash is shown on its edge, Solve points at it, and it can be fixed', async ({ bench, page }) => {
  await bench.open(CORNER);
  await bench.drag('x', 'j = 1');
  await expect(page.locator('.label.clash')).toContainText('y ≠ x');
  await expect(page.locator('.legend')).toHaveText(
    'Clash at i = 0, j = 1: the face i = 0 gives y, but the face j = 1 gives x.',
  );
  await bench.click('Solve');
  await expect(page.getByRole('alert')).toContainText('Fix corner first');
  await expect(bench.result).toBeEmpty();
  await bench.clickInScene('j = 1');
  await expect(page.getByRole('option').first()).toHaveText('y');
  await expect(page.getByRole('option', { name: 'x', exact: true })).toHaveCount(0);
  await bench.choose('y');
  await expect(page.locator('.label.clash')).toHaveCount(0);
  await bench.solve();
});

test('comments and layout survive a sketch', async ({ bench }) => {
  await bench.open(CORNER);
  await bench.put('j = 1', 'y');
  await bench.put('j = 0', 'p(i)');
  await bench.click('Add a point');
  expect(await bench.source()).toBe(
    CORNER.replace('j = 0 -> x', 'j = 0 -> p(i) | j = 1 -> y').replace('p :', 'z : ()[]\np :'),
  );
});

test('a dropped cell is turned to fit, and can be flipped and turned', { tag: '@webgl' }, async ({ bench }) => {
  await bench.open(CORNER);
  await bench.drag('p', 'j = 1');
  await expect(bench.face('j = 1')).toHaveAccessibleName('Face j = 1: p(~i)');
  await bench.click('Flip i');
  await expect(bench.face('j = 1')).toHaveAccessibleName('Face j = 1: p(i), clashes');

  await bench.open(examples['eckmann-hilton-cube']);
  await bench.clickInScene('i = 1');
  await bench.click('Turn');
  await expect(bench.face('i = 1')).toHaveAccessibleName('Face i = 1: p(k, ~j)');
  await bench.click('Clear');
  await expect(bench.face('i = 1')).toHaveAccessibleName('Face i = 1: empty');
});

test('cells are renamed, reordered and deleted, unless that would break the text', async ({ bench, page }) => {
  await bench.open(CORNER);
  await bench.menu('Options for y', 'Rename');
  await expect(page.getByRole('textbox', { name: 'New name for y' })).toBeFocused();
  await page.keyboard.type('end\n');
  await bench.menu('Options for end', 'Move up');
  await bench.menu('Options for p', 'Move up');
  await expect(page.getByRole('alert').last()).toHaveText('p uses x, so it has to stay below it.');
  await bench.menu('Options for x', 'Delete');
  await expect(page.getByRole('alert').last()).toHaveText('x cannot be deleted: it is used by p and corner.');
  await bench.menu('Options for corner', 'Delete');
  expect(await bench.source()).toMatch(
    /^-- Two paths.\nend : \(\)\[\] +-- the far end\nx : \(\)\[\]\np : .*i = 1 -> end\]\n---\n -- along p\n$/,
  );
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1024, height: 768 } });

  test('faces are filled by touch', async ({ bench, page }) => {
    await bench.open(CORNER);
    await bench.label('j = 1').tap();
    await page.getByRole('option', { name: 'y', exact: true }).tap();
    await bench.button('Solve').tap();
    await expect(bench.result).toHaveText(/^Solved/);
    await bench.button('Boundary').tap();
    await expect(bench.label('j = 1')).toHaveText('j = 1y');
  });
});
