// Runs the built command in a new process, so that every time is from a cold start.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

if (!existsSync(COMMAND)) {
  console.error('There is nothing to measure yet. Run npm run build first.');
  process.exit(2);
}

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function solveOnce(source, flags) {
  const args = ['--import', REPORT_MEMORY, COMMAND, 'solve', '-', '--json', ...flags];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    input: source,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status > 1 || !stdout) return { error: stderr.split('\n')[0].replace('<stdin>:', '') };
  return { goals: JSON.parse(stdout).goals, megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024 };
}

/** A row for each goal, with the medians of so many runs. Memory is the peak resident size of the whole process. */
export function solveCold(source, flags = [], runs = 1) {
  const results = Array.from({ length: runs }, () => solveOnce(source, flags));
  const [{ goals, error }] = results;
  if (error) throw new Error(error);
  return goals.map(({ name, status, defs = [], term = '' }, index) => ({
    name,
    status,
    ms: median(results.map((result) => result.goals[index].ms)),
    MB: Math.round(median(results.map((result) => result.megabytes))),
    fillers: [...defs, term].join(' ').match(/\b(hcomp|fill)\b/g)?.length ?? 0,
  }));
}
