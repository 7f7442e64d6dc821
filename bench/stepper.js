// Measures the page while it records an endless search for ten seconds, and then while that is scrubbed.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser } from '../scripts/browser.js';

const SECONDS = 10;
const ENDLESS = `-- theory: dedekind
x : ()[]
p : (i)[i = 0 -> x | i = 1 -> x]
q : (i)[i = 0 -> x | i = 1 -> x]
---
commute : (i j)[i = 0 -> (p ∙ q)(j) | i = 1 -> (q ∙ p)(j) | j = 0 -> x | j = 1 -> x]`;

const server = spawn(process.execPath, ['dist/cli.js', '--port', '0']);
const browser = await chromium.launch(await findBrowser());
try {
  const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const devtools = await page.context().newCDPSession(page);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const timeline = page.getByRole('slider', { name: 'Timeline' });

  await page.goto(`${address}#cube=${encodeURIComponent(ENDLESS)}`);
  await button('Settings').click();
  await page.getByRole('menuitemradio', { name: '1 minute' }).click();
  await button('Step through').click();
  await page.locator('.stepper [data-scene="webgl"]').waitFor();
  await page.waitForTimeout(1000);
  await page.evaluate(() => {
    window.longestTask = 0;
    const note = (list) =>
      list.getEntries().forEach(({ duration }) => (window.longestTask = Math.max(window.longestTask, duration)));
    new PerformanceObserver(note).observe({ type: 'longtask' });
  });

  let peak = 0;
  const measure = async (phase, rounds, act) => {
    for (let round = 0; round < rounds; round++) {
      await act(round);
      const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
      peak = Math.max(peak, usedSize + backingStorageSize);
    }
    const longest = await page.evaluate(() => [window.longestTask, (window.longestTask = 0)][0]);
    console.log(
      `${phase}: longest task ${longest ? `${Math.round(longest)} ms` : 'under 50 ms'}, peak heap ${Math.round(peak / 1e6)} MB`,
    );
  };

  await measure('searching', 4 * SECONDS, () => page.waitForTimeout(250));
  await button('Stop').click();
  const steps = Number(await timeline.getAttribute('max'));
  await measure(`scrubbing ${steps} steps`, 40, (round) =>
    timeline.fill(`${1 + Math.floor((steps * ((round * 17) % 40)) / 40)}`),
  );
} finally {
  await browser.close();
  server.kill();
}
