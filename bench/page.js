// The script that the page needs before it paints, the time from a key to the picture, and its tasks while it solves.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { allowAMinute, button, inBrowser, watchTasks } from './browser.js';
import { median } from './cold.js';
import { ENDLESS, FAMILIES, HUNDRED_CELLS } from './problems.js';

const KEYSTROKES = 60;

const inRepository = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

async function settled(page) {
  await page.locator('[data-scene="webgl"]').waitFor();
  await page.waitForTimeout(1000);
  return page;
}

/** Every script that the HTML does not name is held back, so a picture shows that the rest is enough. */
async function firstPaint(open) {
  const named = inRepository('dist/index.html').match(/assets\/[^"]+\.js/g);
  const holdBack = (page) =>
    page.route('**/*.js', (route) => named.some((name) => route.request().url().endsWith(name)) && route.continue());
  const page = await open(HUNDRED_CELLS, holdBack);
  await page.locator('.picture svg').first().waitFor();
  await page.close();
  const bytes = named.reduce((sum, name) => sum + gzipSync(inRepository(`dist/${name}`)).length, 0);
  console.log(`Script before the first picture: ${Math.round(bytes / 1000)} kB gzipped.`);
}

/** From each key going down to the end of the first frame in which the picture's labels have changed. */
function timeKeys() {
  let pressed;
  window.latencies = [];
  addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { capture: true });
  new MutationObserver(() => {
    const since = pressed;
    pressed = undefined;
    if (!since) return;
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.latencies.push(performance.now() - since);
      port2.postMessage('');
    });
  }).observe(document.querySelector('.picture'), { subtree: true, childList: true, characterData: true });
}

async function typing(open) {
  const source = `${HUNDRED_CELLS}edited : (i j k)[i = 0 -> c1(j, k) | i = 1 -> c6(j, k)]`;
  const page = await open(source);
  await page.getByRole('tab', { name: 'Source' }).click();
  await page.getByRole('textbox', { name: 'Source' }).click();
  await page.keyboard.press('Control+End');
  for (let left = 0; left < 'k)]'.length; left++) await page.keyboard.press('ArrowLeft');
  await settled(page);
  await page.evaluate(timeKeys);
  for (let key = 0; key < KEYSTROKES; key++) {
    await page.keyboard.press(key % 2 ? 'Backspace' : '~');
    await page.waitForTimeout(150);
  }
  const times = (await page.evaluate(() => window.latencies)).map(Math.round).sort((a, b) => a - b);
  if (times.length < KEYSTROKES) throw new Error(`Only ${times.length} keys changed the picture.`);
  const mostWithin = times[Math.floor(0.95 * times.length) - 1];
  console.log(
    `Key to picture, 100 cells: median ${median(times)} ms, 95% within ${mostWithin} ms, worst ${times.at(-1)} ms.`,
  );
  await page.close();
}

async function solving(open, title, source, seconds) {
  const page = await settled(await open(source));
  await allowAMinute(page);
  await page.waitForTimeout(500);
  const longestTask = await watchTasks(page);
  await button(page, 'Solve').click();
  if (seconds) await page.waitForTimeout(1000 * seconds);
  else await page.locator('[role="status"]', { hasText: /^Solved/ }).waitFor();
  await page.waitForTimeout(1000);
  console.log(`Longest task while solving ${title}: ${await longestTask()}.`);
  await page.close();
}

await inBrowser(async (open) => {
  await firstPaint(open);
  await typing(open);
  await solving(open, 'an endless word problem for 10 s', ENDLESS['a word problem'].source, 10);
  await solving(open, 'among 100 cells, and showing the proof', HUNDRED_CELLS);
  await solving(open, 'the syllepsis, and showing the proof', inRepository('examples/16-syllepsis.cube'));
  await solving(open, '40 paths rebracketed, and showing the proof', FAMILIES['paths rebracketed'].make(40));
});
