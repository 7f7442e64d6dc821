import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './workbench.js';

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ bench, page }) => {
    const audit = async () => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    };
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await bench.open();
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await audit();
    await bench.face('i = 0').click();
    await expect(page.getByRole('option').first()).toBeVisible();
    await audit();
    await bench.source();
    await bench.solve();
    await audit();
    await bench.typeAtEnd('clash : (i j)[i = 0 -> p(j, j) | j = 0 -> hcomp (k)[] x]');
    await audit();
    await bench.typeAtEnd(' broken');
    await audit();
    for (const dialog of ['Help', 'Commands', 'Share']) {
      await bench.click(dialog);
      await audit();
      await page.keyboard.press('Escape');
    }
  });
}
