import { at } from '../../kernel/collections.js';
import { goalsOf } from '../../kernel/problem.js';
import { faultBefore, declarationAt, type CubeDocument } from '../../syntax/cube/document.js';
import type { Diagnostic } from '../../syntax/diagnostic.js';
import { embed, fileAnswer, fingerprintsOf, goalNumber, resultsOf } from './answers.js';
import { editableDocument, select } from './editing.js';
import { showPicture } from './pointing.js';
import { getState, notify, setState } from './store.js';
import { solver } from './workers.js';

/** Files the goal in hand as given up, for the stated reason. Set while a run is on. */
let abandon: ((reason: string) => void) | undefined;

function pointAt(document: CubeDocument, fault: Diagnostic): void {
  const item = declarationAt(document.syntax, fault.span.from);
  select(item);
  showPicture('statement');
  setState({ reveal: fault.span });
  notify(`Mend ${document.problem.items[item]?.name ?? 'this'} first. ${fault.message}`);
}

/** The lemmas that the wanted goal may need, then that goal, then the other open goals. */
function orderOfWork(document: CubeDocument, wanted: number): number[] {
  const { proved } = resultsOf(getState());
  const { items } = document.problem;
  const goals = goalsOf(document.problem);
  const isSound = (goal: number) => !faultBefore(document, items.indexOf(at(goals, goal)));
  const open = [...goals.keys()].filter((goal) => goal !== wanted && !proved[goal] && isSound(goal));
  const first = open.filter((goal) => goal < wanted && at(goals, goal).lemma);
  return [...first, wanted, ...open.filter((goal) => !first.includes(goal))];
}

export function solve({ keepsView = false } = {}): void {
  const document = editableDocument();
  if (!document) return;
  const goals = goalsOf(document.problem);
  if (goals.length === 0) return notify('There is no goal yet. Add one under Goals.');
  const { proved, reports } = resultsOf(getState());
  const selected = goalNumber(document, getState().selected);
  const wanted = selected >= 0 ? selected : Math.max(proved.indexOf(false), 0);
  const item = document.problem.items.indexOf(at(goals, wanted));
  const fault = faultBefore(document, item);
  if (fault) return pointAt(document, fault);

  select(item);
  setState({ face: undefined, running: { goal: at(goals, wanted).name } });
  const fingerprints = fingerprintsOf(document);
  const { method, timeout } = getState().preferences;
  const { source } = embed(document, reports.with(wanted, undefined));
  let current = wanted;
  const hasProof = [...proved];
  abandon = (reason) => {
    const { ms = 0 } = getState().running?.progress ?? {};
    // A goal that was being solved afresh keeps the proof that it had.
    if (!hasProof[current])
      fileAnswer(at(fingerprints, current), { name: at(goals, current).name, status: 'unknown', ms, reason });
  };
  solver.send({ kind: 'solve', source, goals: orderOfWork(document, wanted), method, timeout }, (reply) => {
    if (reply.kind === 'started') {
      current = reply.goal;
      setState({ running: { goal: at(goals, current).name } });
    } else if (reply.kind === 'progress') {
      setState({ running: { goal: reply.progress.goal, progress: reply.progress } });
    } else if (reply.kind === 'report') {
      if (hasProof[reply.goal] && reply.report.status !== 'solved') {
        return notify(`${reply.report.reason} The earlier proof is kept.`);
      }
      hasProof[reply.goal] = reply.report.status === 'solved';
      fileAnswer(at(fingerprints, reply.goal), reply.report);
      const now = getState();
      const isOnStage = now.document === document && goalNumber(document, now.selected) === reply.goal && !now.face;
      if (isOnStage && !keepsView && reply.report.status === 'solved') showPicture('proof');
    } else finish(reply.kind === 'failed' ? `The solver crashed: ${reply.message}. A new one is ready.` : undefined);
  });
}

function finish(failure: string | undefined): void {
  if (failure) abandon?.(failure);
  abandon = undefined;
  setState({ running: undefined });
}

export function stop(): void {
  const { running } = getState();
  if (!running) return;
  solver.cancel();
  finish(`Stopped after ${((running.progress?.ms ?? 0) / 1000).toFixed(1)} s.`);
}
