// npm run bench -- [FOLDER or FILE...] [--peer PATH] [--timeout SECONDS] [--runs N]
// The time, memory and proof size of each goal. PATH is the paper's `dedekind` binary.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { median, solveCold } from './cold.js';

/** Below this, nobody notices which solver is faster. */
const NOTICEABLE_MS = 20;

function peerTimes(peer, file, timeout) {
  const { stdout, error } = spawnSync(peer, ['-f', file, '-t', `${Math.ceil(timeout)}`], { encoding: 'utf8' });
  if (error) throw new Error(`the peer did not run: ${error.message}`);
  return stdout
    .split('SOLVING')
    .slice(1)
    .map((part) => Number(/SOLVED IN (\d+)/.exec(part)?.[1] ?? Infinity));
}

function rowsOf(file, { peer, timeout, runs }) {
  const peerRuns = peer && Array.from({ length: Number(runs) }, () => peerTimes(peer, file, timeout));
  return solveCold(readFileSync(file), ['--timeout', timeout], Number(runs)).map(({ name, ...row }, index) => {
    const theirs = peerRuns && median(peerRuns.map((times) => times[index] ?? Infinity));
    const beside = peer ? { 'peer ms': theirs < Infinity ? theirs : 'unsolved' } : {};
    return { goal: `${basename(file, '.cube')}: ${name}`, ...row, ...beside };
  });
}

const total = (rows, column) => Math.round(rows.reduce((sum, row) => sum + row[column], 0));

function compare(rows) {
  const both = rows.filter((row) => row.status === 'solved' && row['peer ms'] !== 'unsolved');
  const [ours, theirs] = [total(both, 'ms'), total(both, 'peer ms')];
  const slower = both.filter((row) => row.ms > Math.max(row['peer ms'], NOTICEABLE_MS)).map(({ goal }) => goal);
  console.log(`On the ${both.length} that both solve, Kanvas takes ${ours} ms and the peer ${theirs} ms.`);
  if (ours) console.log(`The peer takes ${(theirs / ours).toFixed(1)} times as long.`);
  console.log(`Slower than both the peer and ${NOTICEABLE_MS} ms: ${slower.join(', ') || 'none'}.`);
}

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => (name.endsWith('.cube') ? join(path, name) : []))
    : [path];

function measure({ values, positionals }) {
  if (!(Number(values.runs) >= 1)) throw new Error('--runs takes a number from 1 up.');
  const rows = (positionals.length ? positionals : ['examples']).flatMap(filesIn).flatMap((file) => {
    try {
      return rowsOf(file, values);
    } catch (error) {
      throw new Error(`${file}: ${error.message}`, { cause: error });
    }
  });
  const decided = rows.filter(({ status }) => status !== 'unknown');
  console.table(rows);
  console.log(
    `${decided.length} of ${rows.length} decided, in ${total(decided, 'ms')} ms and with ${total(rows, 'fillers')} fillers in all.`,
  );
  if (values.peer) compare(rows);
}

try {
  const options = {
    peer: { type: 'string' },
    timeout: { type: 'string', default: '10' },
    runs: { type: 'string', default: '1' },
  };
  measure(parseArgs({ allowPositionals: true, options }));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
