import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function installed() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // The headless shell opens a page in a third of the time, because it builds no window around it.
  const onPath = ['chromium-headless-shell', 'chromium', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.KANVAS_CHROMIUM ?? [...onPath, chromium.executablePath()].find(existsSync);
}

/** The Chromium inside an npm package, with the libraries that it needs on a bare Linux. */
async function packaged() {
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: bundle } = await import(entry);
  // The package unpacks its libraries only on AWS, and does not export the means. Its version is pinned for this.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const bin = join(dirname(fileURLToPath(entry)), '../../bin');
  const libraries = join(await inflate(join(bin, 'al2023.tar.br')), 'lib');
  const executablePath = await bundle.executablePath();
  const fonts = join(dirname(executablePath), 'fonts');
  return { executablePath, env: { FONTCONFIG_PATH: fonts, ...process.env, LD_LIBRARY_PATH: libraries } };
}

/** Launch options for a Chromium, which is installed first if there is none. */
export async function findBrowser() {
  const executablePath = installed();
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packaged();
  spawnSync('npx playwright install chromium', { shell: true, stdio: 'inherit' });
  return { executablePath: chromium.executablePath() };
}
