import { goalsOf } from '../kernel/problem.js';
import type { Theory } from '../kernel/theory.js';
import { METHOD_NAMES, type GoalReport } from '../library/report.js';
import { Run, type RunOptions } from '../library/run.js';
import { writeUp, type Format } from '../library/write-up.js';
import type { Trace } from '../solver/trace.js';
import { nameOf, readProblem } from './input.js';

export interface SolveFlags extends Pick<RunOptions, 'method' | 'timeout'> {
  readonly theory?: Theory;
  readonly format: Format;
  readonly json?: boolean;
  readonly verbose?: boolean;
}

const exitStatus = (reports: readonly GoalReport[]): number =>
  reports.every(({ status }) => status === 'solved') ? 0 : 1;

const narrate =
  (say: (line: string) => void): Trace =>
  (event) => {
    if (event.kind === 'method') say(`  Trying ${METHOD_NAMES[event.method]}.`);
    if (event.kind === 'deepen') say(`  Nesting fillers ${event.depth} deep.`);
  };

export async function solveCommand(file: string, flags: SolveFlags): Promise<number> {
  const document = await readProblem(file, flags.theory);
  const { method, timeout, verbose } = flags;
  const run = new Run(document.problem, { method, timeout, trace: verbose ? narrate(console.error) : undefined });
  const goals = goalsOf(document.problem).map((goal) => {
    if (verbose) console.error(`${goal.name}:`);
    const report = run.solve(goal);
    if (report.status !== 'solved' && !flags.json) console.error(`${nameOf(file)}: ${goal.name}: ${report.reason}`);
    return report;
  });
  if (goals.length === 0) console.error(`${nameOf(file)}: There are no goals. They go below a line of three dashes.`);
  process.stdout.write(flags.json ? `${JSON.stringify({ goals }, null, 2)}\n` : writeUp(document, goals, flags.format));
  return exitStatus(goals);
}

/** Speaks as the paper's solver `dedekind` does, for scripts that were written for it. */
export async function dedekindCommand(file: string, flags: Omit<SolveFlags, 'format' | 'json'>): Promise<number> {
  const { problem } = await readProblem(file, flags.theory);
  const run = new Run(problem, { ...flags, trace: flags.verbose ? narrate(console.log) : undefined });
  const reports = goalsOf(problem).map((goal, index) => {
    console.log(`SOLVING problem ${index + 1}...`);
    const report = run.solve(goal);
    if (report.status !== 'solved') console.log('TIMEOUT');
    else {
      const details = flags.verbose ? [...report.defs, report.term] : [];
      console.log([`SOLVED IN ${Math.round(report.ms)}ms`, ...details, report.agda].join('\n'));
    }
    return report;
  });
  return exitStatus(reports);
}

export async function checkCommand(file: string, { theory }: Pick<SolveFlags, 'theory'>): Promise<number> {
  const goals = goalsOf((await readProblem(file, theory)).problem);
  const proved = goals.filter(({ proof }) => proof && !proof.head.hasHoles).length;
  console.log(`${nameOf(file)}: ok, ${goals.length} ${goals.length === 1 ? 'goal' : 'goals'}, ${proved} with a proof`);
  return 0;
}
