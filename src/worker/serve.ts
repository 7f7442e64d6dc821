import { checked } from '../engine/answered.js';
import type { Progress } from '../engine/report.js';
import { Run } from '../engine/run.js';
import { solveInSketch } from '../interactive/outlook.js';
import { contextOf, goalsOf } from '../kernel/terms/problem.js';
import { weakestThatServes } from '../stepping/choose-theory.js';
import { PageWriter } from '../stepping/pages.js';
import { Recorder } from '../stepping/recorder.js';
import { readDocument } from '../syntax/cube/document.js';
import { at } from '../util/collections.js';
import { fitsFor } from './fits.js';
import type { HoleRequest, Reply, Request, SolveRequest, TraceRequest } from './messages.js';
import { lookAhead } from './outlook.js';

function solve({ source, goals, method, timeout, effort }: SolveRequest, reply: (reply: Reply) => void): void {
  const { agda, problem, proved } = checked(readDocument(source));
  const run = new Run(
    { agda, problem },
    { method, timeout, effort, onProgress: (progress) => reply({ kind: 'progress', progress }) },
    new Set(proved),
  );
  for (const goal of goals) {
    reply({ kind: 'started', goal });
    reply({ kind: 'report', goal, report: run.solve(at(goalsOf(problem), goal)) });
  }
}

function trace({ source, goal: number, method, theories, timeout }: TraceRequest, reply: (reply: Reply) => void): void {
  const { agda, problem: stated, proved } = checked(readDocument(source));
  const goal = at(goalsOf(stated), number);
  const trial =
    theories.length > 1
      ? weakestThatServes(contextOf(stated, goal, proved), goal, theories)
      : { theory: at(theories, 0) };
  reply({ kind: 'theory', ...trial });
  const problem = { ...stated, theory: trial.theory };
  const writer = new PageWriter((page) => reply(page ? { kind: 'page', page } : { kind: 'truncated' }));
  const recorder = new Recorder(problem, goal, writer);
  const onProgress = (progress: Progress) => {
    writer.flush();
    reply({ kind: 'progress', progress });
  };
  const report = new Run({ agda, problem }, { method, timeout, onProgress }, new Set(proved)).solve(
    goal,
    recorder.trace,
  );
  writer.flush();
  if (report.status === 'solved') reply({ kind: 'path', steps: recorder.path });
  reply({ kind: 'report', goal: number, report });
}

function fillHole({ source, goal, hole, guide, method, timeout }: HoleRequest, reply: (reply: Reply) => void): void {
  const onProgress = (progress: Progress) => reply({ kind: 'progress', progress });
  const report = solveInSketch(checked(readDocument(source)), goal, hole, { guide, method, timeout, onProgress });
  reply({ kind: 'report', goal, report });
}

/** Answers one request. Reports go out one by one, so that stopping the worker loses none that were finished. */
export function serve(request: Request, reply: (reply: Reply) => void): void {
  try {
    if (request.kind === 'solve') solve(request, reply);
    else if (request.kind === 'trace') trace(request, reply);
    else if (request.kind === 'hole') fillHole(request, reply);
    else if (request.kind === 'outlook') lookAhead(request, reply);
    else reply({ kind: 'fits', fits: fitsFor(request) });
    reply({ kind: 'done' });
  } catch (error) {
    reply({ kind: 'failed', message: error instanceof Error ? error.message : String(error) });
  }
}
