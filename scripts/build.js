// Writes the page, the library and the command to dist/. Each is bundled with what it uses, so the package needs nothing.
import { readdirSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { writeServiceWorker } from './offline.js';

const forNode = (input, output, license = false) =>
  build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true },
    build: { ssr: true, target: 'node20', emptyOutDir: false, license, rolldownOptions: { input, output } },
  });

await build({ logLevel: 'warn' });
// At this point dist/ holds the page and nothing else.
writeServiceWorker('dist');
await forNode({ index: 'src/api.ts' }, {}, { fileName: 'licenses/library.md' });
await forNode(
  { commands: 'src/cli/commands.ts' },
  { format: 'cjs', entryFileNames: 'lib/[name].cjs' },
  { fileName: 'licenses/command.md' },
);
await forNode(
  { cli: 'src/cli/main.ts', 'lib/compiled': 'src/cli/compiled.ts' },
  { chunkFileNames: 'lib/shared.js', banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : '') },
);

// V8 compiles a function when it is first called, so the examples are run before the bytecode is saved.
const dist = new URL('../dist/', import.meta.url);
const { cacheIn, loadCommands } = await import(new URL('lib/compiled.js', dist));
const { commands, script } = loadCommands(dist);
process.stdout.write = () => true;
for (const example of readdirSync('examples')) await commands.run(['solve', `examples/${example}`], dist);
writeFileSync(cacheIn(dist), script.createCachedData());
