// Measures the page while it records an endless search for ten seconds, and then while that is scrubbed.
import { allowAMinute, button, inBrowser, watchTasks } from './browser.js';
import { COMMUTING_LOOPS } from './problems.js';

const SECONDS = 10;

await inBrowser(async (open) => {
  const page = await open(`-- theory: dedekind\n${COMMUTING_LOOPS}`);
  const devtools = await page.context().newCDPSession(page);
  const timeline = page.getByRole('slider', { name: 'Timeline' });

  await allowAMinute(page);
  await button(page, 'Step through').click();
  await page.locator('.stepper [data-scene="webgl"]').waitFor();
  await page.waitForTimeout(1000);
  const longestTask = await watchTasks(page);

  let peak = 0;
  const measure = async (phase, rounds, act) => {
    for (let round = 0; round < rounds; round++) {
      await act(round);
      const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
      peak = Math.max(peak, usedSize + backingStorageSize);
    }
    console.log(`${phase}: longest task ${await longestTask()}, peak heap ${Math.round(peak / 1e6)} MB`);
  };

  await measure('searching', 4 * SECONDS, () => page.waitForTimeout(250));
  await button(page, 'Stop').click();
  const steps = Number(await timeline.getAttribute('max'));
  await measure(`scrubbing ${steps} steps`, 40, (round) =>
    timeline.fill(`${1 + Math.floor((steps * ((round * 17) % 40)) / 40)}`),
  );
});
