// npm run bench -- [FOLDER or FILE...] [--peer PATH] [--timeout SECONDS] [--runs N]
// The time, memory and proof size of each goal. PATH is the paper's `dedekind` binary.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMAND, median, solveCold } from './cold.js';

/** Below this, nobody notices which solver is faster. */
const NOTICEABLE_MS = 20;
/** An answer that comes sooner is there by the next frame. */
const FRAME_MS = 16;

/** In one process, every file is solved this many times, and each goal's median is taken. */
const PASSES = 5;

/** What a command prints, and how long its whole process takes. */
function timed(command, args) {
  const start = performance.now();
  const { stdout, error } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (error) throw new Error(`${basename(command)} did not run: ${error.message}`);
  return { stdout, ms: performance.now() - start };
}

const peerTimes = ({ stdout }) =>
  stdout
    .split('SOLVING')
    .slice(1)
    .map((part) => Number(/SOLVED IN (\d+)/.exec(part)?.[1] ?? Infinity));

function measureFile(file, { peer, timeout, runs }) {
  const repeated = (command, args) => Array.from({ length: Number(runs) }, () => timed(command, args));
  const peerRuns = peer && repeated(peer, ['-f', file, '-t', `${Math.ceil(timeout)}`]);
  const source = readFileSync(file, 'utf8');
  const rows = solveCold(source, ['--timeout', timeout], Number(runs)).map(({ name, ...row }, index) => {
    const theirs = peerRuns && median(peerRuns.map((run) => peerTimes(run)[index] ?? Infinity));
    const beside = peer ? { 'peer ms': theirs < Infinity ? theirs : 'unsolved' } : {};
    return { goal: `${basename(file, '.cube')}: ${name}`, ...row, ...beside };
  });
  // A file with an undecided goal would only measure the timeout.
  if (rows.some(({ status }) => status === 'unknown')) return { rows };
  const ownRuns = repeated(process.execPath, [COMMAND, 'solve', file, '--json', '--timeout', timeout]);
  const [ms, peerMs] = [ownRuns, peerRuns].map((each) => each && median(each.map((run) => run.ms)));
  return { rows, source, ms, peerMs };
}

/** Adds each goal's time in one running process, as the page's worker and a user of the library have it. */
async function addWarmTimes(files, timeout) {
  const { parse, solve } = await import('../dist/index.js');
  const passes = Array.from({ length: PASSES }, () =>
    files.map(({ source }) => solve(parse(source), { timeout: Number(timeout) }).goals),
  );
  for (const [place, { rows }] of files.entries())
    for (const [index, row] of rows.entries()) row['warm ms'] = median(passes.map((pass) => pass[place][index].ms));
}

const total = (rows, column) => Math.round(rows.reduce((sum, row) => sum + row[column], 0));

function sideBySide(what, ours, theirs) {
  const ratio = ours ? `, which is ${(theirs / ours).toFixed(1)} times as long` : '';
  console.log(`${what}: Kanvas takes ${ours} ms and the peer ${theirs} ms${ratio}.`);
}

function compare(files) {
  const isShared = (row) => row.status === 'solved' && row['peer ms'] !== 'unsolved';
  const shared = files.filter(({ rows }) => rows.every(isShared));
  const both = shared.flatMap(({ rows }) => rows);
  console.log(`Both solve all ${both.length} goals of ${shared.length} files.`);
  sideBySide('Whole processes', total(shared, 'ms'), total(shared, 'peerMs'));
  sideBySide('The goals, in new processes', total(both, 'ms'), total(both, 'peer ms'));
  sideBySide('The goals, in one process', total(both, 'warm ms'), total(both, 'peer ms'));
  const slower = both.filter((row) => row.ms > Math.max(row['peer ms'], NOTICEABLE_MS)).map(({ goal }) => goal);
  console.log(`Slower than both the peer and ${NOTICEABLE_MS} ms: ${slower.join(', ') || 'none'}.`);
}

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => (name.endsWith('.cube') ? join(path, name) : []))
    : [path];

async function measure({ values, positionals }) {
  if (!(Number(values.runs) >= 1)) throw new Error('--runs takes a number from 1 up.');
  const files = (positionals.length ? positionals : ['examples']).flatMap(filesIn).map((file) => {
    try {
      return measureFile(file, values);
    } catch (error) {
      throw new Error(`${file}: ${error.message}`, { cause: error });
    }
  });
  const finished = files.filter(({ source }) => source !== undefined);
  await addWarmTimes(finished, values.timeout);
  const [rows, warm] = [files, finished].map((list) => list.flatMap((file) => file.rows));
  const decided = rows.filter(({ status }) => status !== 'unknown');
  console.table(rows);
  console.log(
    `${decided.length} of ${rows.length} decided, in ${total(decided, 'ms')} ms and with ${total(rows, 'fillers')} fillers in all.`,
  );
  const quick = warm.filter((row) => row['warm ms'] < FRAME_MS).length;
  console.log(
    `The ${finished.length} files with no undecided goal take ${total(finished, 'ms')} ms as whole processes.`,
  );
  console.log(
    `In one process their goals take ${total(warm, 'warm ms')} ms, and ${quick} take under ${FRAME_MS} ms each.`,
  );
  if (values.peer) compare(files);
}

try {
  const options = {
    peer: { type: 'string' },
    timeout: { type: 'string', default: '10' },
    runs: { type: 'string', default: '1' },
  };
  await measure(parseArgs({ allowPositionals: true, options }));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
