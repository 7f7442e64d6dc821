import { setFlagsFromString } from 'node:v8';
import { loadCommands } from './compiled.js';

const dist = new URL('.', import.meta.url);

// A reader such as head may stop early, which is no fault.
process.stdout.on('error', () => process.exit());

const { commands } = loadCommands(dist);

// Left alone, V8 lets garbage pile up to several times what a search keeps. Saved bytecode is good only for the flags
// that it was made under, so this comes after loading.
setFlagsFromString('--heap-growing-percent=60');

process.exitCode = await commands.run(process.argv.slice(2), dist);
