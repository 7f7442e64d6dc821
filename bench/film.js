// How fast the proof of Eckmann-Hilton plays: while its frames are still being painted, and again once they are kept.
import { readFileSync } from 'node:fs';
import { button, inBrowser, watchTasks } from './browser.js';
import { median } from './cold.js';

const RUNS = 3;

const source = readFileSync(new URL('../examples/15-eckmann-hilton.cube', import.meta.url), 'utf8');

/** Notes each of the browser's frames in which the film's canvas was drawn again. */
function countFrames() {
  const { clearRect } = CanvasRenderingContext2D.prototype;
  let isDrawn = false;
  window.shown = [];
  CanvasRenderingContext2D.prototype.clearRect = function (...area) {
    isDrawn ||= this.canvas.dataset.painted === 'true';
    clearRect.apply(this, area);
  };
  const look = (now) => {
    if (isDrawn) window.shown.push(now);
    isDrawn = false;
    requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

async function played(page, start) {
  await page.evaluate(() => (window.shown = []));
  await button(page, start).click();
  await button(page, 'Pause the film').waitFor();
  await button(page, 'Play the film').waitFor();
  const times = await page.evaluate(() => window.shown);
  const inSecondFrom = (from) => times.filter((time) => from <= time && time < from + 1000).length;
  return {
    mean: (1000 * (times.length - 1)) / (times.at(-1) - times[0]),
    worst: Math.min(...times.filter((time) => time + 1000 <= times.at(-1)).map(inSecondFrom)),
  };
}

function report(title, runs) {
  const [mean, worst] = ['mean', 'worst'].map((figure) => median(runs.map((run) => run[figure])));
  console.log(`  ${title}: ${mean.toFixed(1)} frames a second, and ${worst} in its slowest second.`);
}

await inBrowser(async (open) => {
  for (const layout of ['the workbench', 'lecture mode']) {
    const [first, again, tasks] = [[], [], []];
    for (let run = 0; run < RUNS; run++) {
      const page = await open(source, (fresh) => fresh.addInitScript(countFrames));
      await page.locator('[data-scene="webgl"]').waitFor();
      if (layout === 'lecture mode') await page.keyboard.press('l');
      await page.waitForTimeout(1000);
      first.push(await played(page, layout === 'lecture mode' ? 'Go forward in the lecture' : 'Solve'));
      const longestTask = await watchTasks(page);
      again.push(await played(page, 'Play the film'));
      tasks.push(await longestTask());
      await page.close();
    }
    console.log(`Eckmann-Hilton in ${layout}, median of ${RUNS} runs:`);
    report('First showing', first);
    report('Played again', again);
    console.log(`  Longest task while it is played again: ${tasks.join(', ')}.`);
  }
});
