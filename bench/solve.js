// npm run bench -- [FOLDER...] [--peer PATH] [--timeout SECONDS]
// Solves each .cube file in a new process, so every time is from a cold start. PATH is the paper's `dedekind` binary.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { peer: { type: 'string' }, timeout: { type: 'string', default: '10' } },
});

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

const run = (command, args) => spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });

function ours(file) {
  const { stdout, stderr, status } = run(process.execPath, [
    '--import',
    REPORT_MEMORY,
    'dist/cli.js',
    'solve',
    file,
    '--json',
    '-t',
    values.timeout,
  ]);
  if (status > 1 || !stdout) throw new Error(stderr);
  const megabytes = Math.round(Number(/peak (\d+)/.exec(stderr)[1]) / 1024);
  return JSON.parse(stdout).goals.map(({ name, status: verdict, ms, defs = [], term = '' }) => ({
    goal: `${basename(file, '.cube')}: ${name}`,
    status: verdict,
    ms,
    'MB (file)': megabytes,
    fillers: [...defs, term].join(' ').match(/\b(hcomp|fill)\b/g)?.length ?? 0,
  }));
}

/** For each goal its time in ms, or nothing if the peer did not solve it. */
function peers(file) {
  const { stdout, error } = run(values.peer, ['-f', file, '-t', `${Math.ceil(values.timeout)}`]);
  if (error) throw error;
  return stdout
    .split('SOLVING')
    .slice(1)
    .map((part) => /SOLVED IN (\d+)/.exec(part)?.[1]);
}

const files = (positionals.length ? positionals : ['examples']).flatMap((folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.cube') ? join(folder, name) : [])),
);
const rows = files.flatMap((file) => {
  const times = values.peer && peers(file);
  return ours(file).map((row, index) =>
    times ? { ...row, 'peer ms': times[index] ? Number(times[index]) : 'unsolved' } : row,
  );
});
const total = (column) => Math.round(rows.reduce((sum, row) => sum + (Number(row[column]) || 0), 0));

console.table(rows);
console.log(
  `${rows.filter(({ status }) => status !== 'unknown').length} of ${rows.length} decided in ${total('ms')} ms, with ${total('fillers')} fillers.`,
);
if (values.peer) console.log(`The peer took ${total('peer ms')} ms for those that it solved.`);
