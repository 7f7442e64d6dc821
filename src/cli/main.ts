import { loadCommands } from './compiled.js';

const dist = new URL('.', import.meta.url);

// A reader such as head may stop early, which is no fault.
process.stdout.on('error', () => process.exit());

process.exitCode = await loadCommands(dist).commands.run(process.argv.slice(2), dist);
