// Remakes docs/pictures by following docs/first-proof.md in the built page. Run `npm run build` first.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser } from './browser.js';

/** Long enough for the camera to come to rest and for the parts of the page that load late. */
const MS_TO_SETTLE = 1500;

/** By this step the search has begun to choose the sides of its box. */
const STEP_TO_SHOW = 9;

async function takePictures(page) {
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const picture = page.locator('.picture');
  const openFace = (face) => page.getByRole('button', { name: `Face ${face}:` }).click();

  /** The page opens the next empty face by itself, so only the first needs a click. */
  async function put(face, term) {
    await page.getByRole('heading', { name: `What fits at ${face}` }).waitFor();
    await page.getByRole('option', { name: term, exact: true }).click();
    await page.getByRole('button', { name: `Face ${face}: ${term}` }).waitFor();
  }

  async function save(name, part = page) {
    // A face stays lit while it has the pointer or the focus.
    await page.getByRole('heading', { name: 'Kanvas' }).click();
    await page.waitForTimeout(MS_TO_SETTLE);
    await part.screenshot({ path: `docs/pictures/${name}.png` });
  }

  await click('File');
  await page.getByRole('menuitem', { name: 'New document' }).click();
  await click('Add a point');
  await click('Add a point');
  await click('Add a path');
  await openFace('i = 0');
  await put('i = 0', 'x');
  await put('i = 1', 'y');
  await save('path');

  await click('Add a square goal');
  await openFace('i = 0');
  await page.getByRole('combobox', { name: 'Term for this face' }).fill('p * sym p');
  await page.keyboard.press('Enter');
  for (const face of ['i = 1', 'j = 0', 'j = 1']) await put(face, 'x');
  await save('goal');
  await save('goal-alone', picture);

  await click('Solve');
  await page.getByRole('status', { name: 'Result' }).getByText('Solved').waitFor();
  await save('proof');
  await save('proof-alone', picture);
  await click('Box');
  await save('box', picture);

  await click('Step through');
  await page.getByText('Natural filler on side').waitFor();
  for (let step = 1; step < STEP_TO_SHOW; step++) await page.keyboard.press('ArrowRight');
  await save('stepper');
}

const server = spawn(process.execPath, ['dist/cli.js', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
let browser;
try {
  const [greeting] = await once(server.stdout, 'data');
  browser = await chromium.launch(await findBrowser());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  await page.goto(/http:\S+/.exec(greeting)[0]);
  await takePictures(page);
} finally {
  await browser?.close();
  server.kill();
}
