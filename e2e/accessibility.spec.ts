import { expectAccessible } from './axe.js';
import { examples, expect, test } from './workbench.js';

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ bench, page }) => {
    const audit = () => expectAccessible(page);
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await bench.open(`${examples['eckmann-hilton-cube']}-- theory: dedekind\n`);
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await audit();
    await bench.face('i = 0').click();
    await expect(page.getByRole('option').first()).toBeVisible();
    await audit();
    await bench.source();
    await bench.solve();
    await audit();
    await bench.click('Step through');
    for (const view of ['PPM', 'CSP', 'Tree', 'Build']) {
      await bench.tab(view);
      await audit();
    }
    await bench.click('PPM playground');
    await page.getByRole('group', { name: 'Corner 01' }).getByRole('button', { name: '00' }).click();
    await audit();
    await bench.click('Back');
    await bench.click('Back');
    await bench.typeAtEnd('clash : (i j)[i = 0 -> p(j, j) | j = 0 -> hcomp (k)[] x]');
    await audit();
    await bench.typeAtEnd(' broken');
    await audit();
    for (const dialog of ['Help', 'Commands', 'Share']) {
      await bench.click(dialog);
      await audit();
      await page.keyboard.press('Escape');
    }
    await page.goto(`/?embed#cube=${encodeURIComponent(examples.associativity)}`);
    await bench.solve();
    await audit();
  });
}

test('axe finds nothing serious among the controls for types and families', async ({ bench, page }) => {
  await bench.open(examples['retract-of-a-set']);
  await bench.click(bench.item('r'));
  await expect(page.getByRole('group', { name: 'Signature of r' })).toBeVisible();
  await expectAccessible(page);
});
