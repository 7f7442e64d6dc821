import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const SOURCE = new URL('../src/app/persistence/offline/service-worker.js', import.meta.url);

/** Writes a service worker that keeps every file now in the folder. Its text changes whenever one of them does. */
export function writeServiceWorker(site) {
  const files = readdirSync(site, { recursive: true })
    .filter((file) => statSync(join(site, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(site, file)));
  const build = JSON.stringify({ version: hash.digest('hex').slice(0, 16), files });
  writeFileSync(join(site, 'service-worker.js'), `const BUILD = ${build};\n${readFileSync(SOURCE, 'utf8')}`);
}
