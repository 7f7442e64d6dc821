import { withAnswers } from '../engine/answered.js';
import type { GoalReport } from '../engine/report.js';
import { Run, type RunOptions } from '../engine/run.js';
import { unprovedLemmas } from '../engine/unproved-lemmas.js';
import { writeUp, type Format } from '../engine/write-up.js';
import type { Theory } from '../kernel/interval/theory.js';
import { goalsOf, type Goal } from '../kernel/terms/problem.js';
import { buildSteps } from '../stepping/build.js';
import { Recorder } from '../stepping/recorder.js';
import { sentenceOf } from '../stepping/sentences.js';
import type { Step } from '../stepping/step.js';
import type { CubeDocument } from '../syntax/cube/document.js';
import type { Library } from '../syntax/cube/hole-notes.js';
import { listed } from '../syntax/names.js';
import { at } from '../util/collections.js';
import { nameOf, readProblem, readText } from './input.js';

export interface SolveFlags extends Pick<RunOptions, 'method' | 'timeout' | 'shorten'> {
  readonly theory?: Theory;
  readonly library?: Library;
  readonly format: Format;
  readonly boxes?: boolean;
  readonly json?: boolean;
  readonly verbose?: boolean;
}

export const exitStatus = (reports: readonly GoalReport[]): number =>
  reports.every(({ status }) => status === 'solved') ? 0 : 1;

/** Solves a goal and, given somewhere to say it, tells each step in the words that the workbench uses. */
export function solveAloud(
  run: Run,
  document: CubeDocument,
  goal: Goal,
  say: ((line: string) => void) | undefined,
): GoalReport {
  if (!say) return run.solve(goal);
  const tell = (step: Step) => say(`${'  '.repeat(step.level + 1)}${sentenceOf(step)}`);
  const report = run.solve(goal, new Recorder(document.problem, goal, { step: tell }).trace);
  if (report.status !== 'solved') return report;
  const number = goalsOf(document.problem).indexOf(goal);
  const answered = withAnswers(
    document,
    goalsOf(document.problem).map((each) => (each === goal ? report : undefined)),
  );
  buildSteps(at(goalsOf(answered.problem), number)).forEach(tell);
  return report;
}

export function solveCommand(file: string, source: string, flags: SolveFlags): number {
  const document = readProblem(file, source, flags.theory);
  const { verbose } = flags;
  const run = new Run(document, { ...flags, effort: 'none' });
  const goals = goalsOf(document.problem).map((goal) => {
    if (verbose) console.error(`${goal.name}:`);
    const report = solveAloud(run, document, goal, verbose ? console.error : undefined);
    if (report.status !== 'solved' && !flags.json) console.error(`${nameOf(file)}: ${goal.name}: ${report.reason}`);
    return report;
  });
  if (goals.length === 0) console.error(`${nameOf(file)}: There are no goals. They go below a line of three dashes.`);
  process.stdout.write(
    flags.json ? `${JSON.stringify({ goals }, null, 2)}\n` : writeUp(document, goals, flags.format, flags.boxes),
  );
  return exitStatus(goals);
}

/** Speaks as the paper's solver `dedekind` does, for scripts that were written for it. */
export async function dedekindCommand(file: string, flags: Omit<SolveFlags, 'format' | 'json'>): Promise<number> {
  const document = readProblem(file, await readText(file), flags.theory);
  const run = new Run(document, { ...flags, effort: 'none' });
  const reports = goalsOf(document.problem).map((goal, index) => {
    console.log(`SOLVING problem ${index + 1}...`);
    const report = solveAloud(run, document, goal, flags.verbose ? console.log : undefined);
    if (report.status === 'unknown') console.error(`${nameOf(file)}: ${goal.name}: ${report.reason}`);
    if (report.status !== 'solved')
      console.log(report.status === 'impossible' ? `IMPOSSIBLE: ${report.reason}` : 'TIMEOUT');
    else {
      const details = flags.verbose ? [...report.defs, report.term] : [];
      console.log([`SOLVED IN ${Math.round(report.ms)}ms`, ...details, report.agda].join('\n'));
    }
    return report;
  });
  return exitStatus(reports);
}

export function checkCommand(file: string, source: string, { theory }: Pick<SolveFlags, 'theory'>): number {
  const { problem } = readProblem(file, source, theory);
  const proofs = [...unprovedLemmas(problem)];
  const resting = proofs.filter(([, lemmas]) => lemmas.length);
  for (const [{ name }, lemmas] of resting) {
    const names = listed(lemmas.map((lemma) => lemma.name));
    const gap = lemmas.length > 1 ? `lemmas ${names}, which are` : `lemma ${names}, which is`;
    console.log(`${nameOf(file)}: ${name}: Its proof rests on the ${gap} not proved.`);
  }
  const { length } = goalsOf(problem);
  const counts = `${length} ${length === 1 ? 'goal' : 'goals'}, ${proofs.length - resting.length} with a proof`;
  console.log(
    `${nameOf(file)}: ${resting.length ? `${counts}, ${resting.length} resting on an unproved lemma` : `ok, ${counts}`}`,
  );
  return resting.length ? 1 : 0;
}
