// Serves the built page, and opens it in Chromium.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser } from '../scripts/browser.js';
import { COMMAND } from './cold.js';

/** `measure` gets a function that opens a text in a fresh profile, and the page's address. */
export async function inBrowser(measure) {
  const server = spawn(process.execPath, [COMMAND, '--port', '0']);
  const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  const browser = await chromium.launch(await findBrowser());
  const open = async (source, prepare) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await prepare?.(page);
    await page.goto(`${address}#cube=${encodeURIComponent(source)}`);
    return page;
  };
  try {
    await measure(open, address);
  } finally {
    await browser.close();
    server.kill();
  }
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export async function allowAMinute(page) {
  await button(page, 'Settings').click();
  await page.getByRole('menuitemradio', { name: '1 minute' }).click();
}

/** Gives a function that tells of the longest task on the main thread since it was last asked. */
export async function watchTasks(page) {
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries())).observe({ type: 'longtask' });
  });
  return async () => {
    const longest = await page.evaluate(() => Math.max(0, ...window.tasks.splice(0).map(({ duration }) => duration)));
    return longest ? `${Math.round(longest)} ms` : 'under 50 ms';
  };
}
