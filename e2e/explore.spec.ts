import { FAMILIES } from '../bench/problems.js';
import { examples, expect, test } from './workbench.js';

const FIVE_DIMENSIONS = `x : ()[]
c : (i j k l)[]
---
goal : (i j k l m)[i = 0 -> c(j, k, l, m) | i = 1 -> c(j, k, l, m) | m = 1 -> c(j, k, l, 1)]`;

test('an answer is an open box that can be pulled apart and entered', { tag: '@webgl' }, async ({ bench, page }) => {
  await bench.open(examples.associativity);
  await bench.solve();
  // It opens painted whole, and a region lights the subterm that it shows.
  await expect(page.locator('.name-tag')).toHaveCount(4);
  await page.locator('.name-tag', { hasText: 'r' }).hover({ force: true });
  await expect(page.locator('.spotlight')).toHaveAttribute('data-lit', /^j = 1 › /);
  await expect(page.locator('.code .lit')).toContainText('r ');
  await expect(page.locator('.legend')).toHaveText(/^At j = 1 › .* the proof is r\(/);

  await bench.click('Box');
  await expect(bench.label('base')).toHaveText('basefiller of p ∙ q');
  await page.getByRole('checkbox', { name: 'Label edges' }).check();
  await expect(page.locator('.label.edge')).toHaveCount(8);
  await page.keyboard.press('Tab');
  await page.keyboard.press('e');
  await expect(page.locator('.label.edge')).toHaveCount(0);
  const before = await bench.label('j = 0').boundingBox();
  await page.getByRole('slider', { name: 'Pull apart' }).fill('0.4');
  await expect.poll(() => bench.label('j = 0').boundingBox()).not.toEqual(before);

  const crumbs = page.getByRole('navigation', { name: 'Place in the proof' });
  await page.mouse.dblclick(...(await bench.pixelOn('j = 1')));
  await expect(crumbs).toHaveText('assoc›j = 1');
  await expect(bench.label('k = 1')).toContainText('r(l)');
  await crumbs.getByRole('button', { name: 'assoc' }).click();
  await expect(bench.label('j = 0')).toContainText('w');
});

test('a side, its subterm and its line of Agda light up together', { tag: '@webgl' }, async ({ bench, page }) => {
  await bench.open(examples['eckmann-hilton-cube']);
  await bench.tab('Source');
  await bench.pixelOn('j = 1');
  await expect(page.locator('.editor .lit')).toHaveText('j = 1 -> q(i, k)');
  await bench.solve();
  await bench.click('Box');
  await bench.label('k = 0').hover();
  await expect(page.locator('.code .lit')).toHaveText('(k = i0) → x');
  await page.locator('.code .own', { hasText: '(i = i1)' }).hover();
  await expect(bench.label('i = 1')).toHaveClass(/lit/);
  await bench.tab('Term');
  await page.locator('.code .own', { hasText: 'j = 0 ->' }).hover();
  await expect(page.locator('.hovered')).toHaveAttribute('data-lit', 'j = 0');
});

test('from four dimensions up, each axis is shown or held', async ({ bench, page }) => {
  await bench.open(FIVE_DIMENSIONS);
  await expect(page.locator('.legend')).toContainText('Showing the slice l = ½, m = ½');
  await bench.click('Hold l at 0');
  await bench.click('Hold m at 1');
  await expect(bench.label('i = 0')).toContainText('c(j, k, 0, 1)');
  await bench.click('Show m');
  await bench.click('Hold k at 0');
  await expect(bench.label('m = 1')).toContainText('c(j, 0, 0, 1)');
  await expect(page.locator('.legend')).toContainText('Showing the face k = 0, l = 0');

  // A pinch on a trackpad zooms the picture, and is kept from the page.
  const before = await bench.label('m = 1').boundingBox();
  const reachesPage = await page
    .locator('.picture')
    .evaluate((picture) =>
      picture.dispatchEvent(new WheelEvent('wheel', { ctrlKey: true, deltaY: 20, cancelable: true })),
    );
  expect(reachesPage).toBe(false);
  await expect.poll(() => bench.label('m = 1').boundingBox()).not.toEqual(before);
});

test(
  'a cube’s proof plays as a film, which keys and links can stop anywhere',
  { tag: '@webgl' },
  async ({ bench, page, browser }) => {
    const scrubber = (where = page) => where.getByRole('slider', { name: 'Moment of the film' });
    await bench.open(examples['eckmann-hilton']);
    await bench.solve();
    await expect(scrubber()).toHaveAttribute('aria-valuetext', 'i = 1, showing p, q and x');
    await scrubber().press('Home');
    await expect(scrubber()).toHaveAttribute('aria-valuetext', 'i = 0, showing p, q and x');
    await bench.click('Play along k');
    await expect(bench.label('i = 1')).toContainText('qp(j, k)');
    await expect(scrubber()).not.toHaveValue('0');
    await scrubber().fill('40');
    await bench.click('Share');
    const link = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();

    const embedded = await browser.newPage();
    await embedded.goto(/src="([^"]+)"/.exec(link)[1]);
    await expect(scrubber(embedded)).toHaveValue('40');
    await expect(scrubber(embedded)).toHaveAttribute('aria-valuetext', /^k = 0\./);
    await embedded.getByRole('button', { name: 'Play the film' }).press('Enter');
    await expect(scrubber(embedded)).not.toHaveValue('40');
    await embedded.close();
  },
);

test('a large proof is checked by a worker before it is shown', async ({ bench, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/checker-*.js', (route) => released.then(() => route.continue()));
  await bench.open(FAMILIES['paths rebracketed'].make(60));
  await bench.click('Solve');
  await expect(page.getByText('Checking the proof…')).toBeVisible();
  await expect(bench.result).toHaveText('');
  await expect(bench.button('Proof')).toHaveCount(0);
  release();
  await expect(bench.result).toHaveText(/^Solved/);
  await expect(page.locator('[data-painted="true"]')).toBeVisible();
});

test('an idle page draws no frames', { tag: '@webgl' }, async ({ bench, page }) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => ((window.frames_ = (window.frames_ ?? 0) + 1), request(callback));
  });
  await bench.open();
  await bench.pixelOn('k = 1');
  const drawnInHalfASecond = () =>
    page.evaluate(async () => {
      const before = window.frames_;
      await new Promise((resolve) => setTimeout(resolve, 500));
      return window.frames_ - before;
    });
  await expect.poll(drawnInHalfASecond).toBe(0);
});

test(
  'without WebGL the picture is drawn as SVG, and faces can still be clicked',
  { tag: '@webgl' },
  async ({ bench, page }) => {
    await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
    await bench.open();
    await bench.clickInScene('i = 1', 'svg');
    await bench.choose('p(j, k)');
    await bench.solve();
    await expect(page.locator('[data-scene="webgl"]')).toHaveCount(0);
  },
);

test('losing the WebGL context loses nothing', { tag: '@webgl' }, async ({ bench, page }) => {
  await bench.open();
  await bench.pixelOn('i = 1');
  await page
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await bench.clickInScene('i = 1', 'svg');
  await bench.solve();
});

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
  { width: 390, height: 800 },
]) {
  test(`at ${viewport.width}x${viewport.height} every face has a label, and none overlaps or is clipped`, async ({
    bench,
    page,
  }) => {
    const trouble = () =>
      page.evaluate(() => {
        const frame = document.querySelector('.picture').getBoundingClientRect();
        const labels = [...document.querySelectorAll('.label')];
        return labels
          .filter((label) => {
            const a = label.getBoundingClientRect();
            const meets = (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
            const isOutside =
              a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom;
            const spills = label.scrollWidth > label.clientWidth || label.scrollHeight > label.clientHeight;
            return (
              isOutside || spills || labels.some((other) => other !== label && meets(other.getBoundingClientRect()))
            );
          })
          .map((label) => label.textContent);
      });
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    for (const [source, faces] of [
      [examples.inverse, 2],
      [examples.associativity, 4],
      [examples['eckmann-hilton-cube'], 6],
      [FIVE_DIMENSIONS, 6],
    ]) {
      await bench.open(source);
      await expect(page.locator('.label[data-part]')).toHaveCount(faces);
      expect(await trouble()).toEqual([]);
      await bench.solve();
      await expect(page.getByRole('button', { name: 'Proof', exact: true, pressed: true })).toBeVisible();
      await expect(page.locator('.label').first()).toBeVisible();
      await expect.poll(trouble).toEqual([]);
      if (faces === 2) continue;
      await page.getByRole('button', { name: /^(Box|Faces)$/ }).click();
      await expect(page.getByRole('slider', { name: 'Pull apart' })).toBeVisible();
      await expect.poll(trouble).toEqual([]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  });
}

test('a first visit says what the goal means, and leads to the course and to Agda', async ({ bench, page }) => {
  await bench.open();
  await expect(page.locator('.legend.hint')).toContainText('It says that the spheres p and q commute.');
  await bench.click('Take the course');
  await expect(page.getByRole('tab', { name: 'Lessons' })).toHaveAttribute('aria-selected', 'true');
  await bench.click('bring a goal from Agda');
  await expect(page.getByRole('dialog')).toContainText('Agda');
});
