import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { writeServiceWorker } from '../scripts/offline.js';
import { test as base, expect, Workbench } from './workbench.js';

const FOLDER = 'courses/cubes/';

/** Replaces the site with a build in which every script has a new name, as after a change to the code. */
function publishUpdate(site) {
  rmSync(site, { recursive: true });
  mkdirSync(join(site, 'assets'), { recursive: true });
  const assets = readdirSync('dist/assets');
  const scripts = assets.filter((name) => name.endsWith('.js'));
  const renamed = (text) => scripts.reduce((result, name) => result.replaceAll(name, `new-${name}`), text);
  for (const file of ['index.html', 'icon.svg', ...assets.map((name) => `assets/${name}`)]) {
    const content = readFileSync(join('dist', file));
    writeFileSync(join(site, renamed(file)), /\.(js|html)$/.test(file) ? renamed(content.toString()) : content);
  }
  writeServiceWorker(site);
}

/** A static host with the site under a sub-path. Stopping it cuts off workers too, which emulation may not. */
const test = base.extend({
  host: async ({ page }, use, { outputDir }) => {
    const site = join(outputDir, FOLDER);
    cpSync('dist', site, { recursive: true });
    const server = createServer(sirv(outputDir, { dev: true }));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}/${FOLDER}`;
    const stop = () => server.close().closeAllConnections();
    const visit = async () => {
      await page.goto(`${url}#cube=${encodeURIComponent(readFileSync('examples/14-associativity.cube', 'utf8'))}`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
    };
    await use({ url, visit, stop, update: () => publishUpdate(site) });
    stop();
  },
});

test.use({ serviceWorkers: 'allow' });

const keptBuilds = (page) => page.evaluate(async () => (await caches.keys()).length);

async function expectToStep(bench) {
  await bench.click('Step through');
  await expect(bench.page.getByRole('status', { name: 'Current step' })).not.toBeEmpty();
}

test('the site runs under a sub-path and asks for nothing outside it', async ({ bench, context, host }) => {
  const strays = [];
  context.on('response', (response) => {
    if (response.status() >= 400 || !response.url().startsWith(host.url)) strays.push(response.url());
  });
  await host.visit();
  await bench.solve();
  await bench.click('Share');
  expect(await bench.page.getByRole('textbox', { name: 'Embed code' }).inputValue()).toContain(`${host.url}?embed#v1=`);
  expect(strays).toEqual([]);
});

test(
  'after one visit the site reloads, solves and steps with no host',
  { tag: '@webgl' },
  async ({ bench, page, host }) => {
    await host.visit();
    host.stop();
    await page.reload();
    await expect(page.locator('[data-scene="webgl"]')).toBeVisible();
    await bench.solve();
    await expect(page.locator('[data-painted="true"]')).toBeVisible();
    expect(await page.evaluate(async () => (await document.fonts.load('13px "DejaVu Mono"')).length)).toBe(1);
    await expectToStep(bench);
  },
);

test('an update leaves an open tab working, and arrives with a reload', async ({ bench, page, context, host }) => {
  await host.visit();
  await bench.solve();
  await page.evaluate(() =>
    navigator.serviceWorker.addEventListener('controllerchange', () => (window.isUpdated = true)),
  );
  host.update();

  const other = new Workbench(await context.newPage());
  await other.page.goto(host.url);
  await expect(other.page.locator('script[src*="new-"]')).toHaveCount(1);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(() => page.evaluate(() => window.isUpdated)).toBe(true);
  await other.page.reload();
  await expect(other.result).toHaveText(/^Solved/);
  await other.page.close();

  await expectToStep(bench);
  expect(await keptBuilds(page)).toBe(2);

  host.stop();
  await page.reload();
  await expect(page.locator('script[src*="new-"]')).toHaveCount(1);
  await expect(bench.result).toHaveText(/^Solved/);
  await expect.poll(() => keptBuilds(page)).toBe(1);
});
