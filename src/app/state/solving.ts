import type { GoalReport } from '../../engine/report.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import { faultBefore, declarationAt, type CubeDocument } from '../../syntax/cube/document.js';
import type { Diagnostic } from '../../syntax/diagnostic.js';
import type { Help } from '../../teaching/help.js';
import { at } from '../../util/collections.js';
import type { Reply } from '../../worker/messages.js';
import { embed, fileAnswer, fingerprintsOf, goalNumber, resultsOf } from './answers.js';
import { editableDocument, select } from './editing.js';
import { allows, noteHelp } from './lesson-store.js';
import { showPicture } from './pointing.js';
import { cancel, run, stop } from './running.js';
import { fillersIn, shortenAfterwards, tellShortened } from './shortening.js';
import { closeFace } from './sketching.js';
import { getState, notify, setPreferences, setState, store } from './store.js';
import { shortener } from './workers.js';

function pointAt(document: CubeDocument, fault: Diagnostic): void {
  const item = declarationAt(document.syntax, fault.span.from);
  select(item);
  showPicture('statement');
  setState({ reveal: fault.span });
  notify(`Fix ${document.problem.items[item]?.name ?? 'this'} first. ${fault.message}`);
}

/** The lemmas that the wanted goal may need, then that goal, then the other open goals. */
function orderOfWork(document: CubeDocument, wanted: number): number[] {
  const { proved, reports } = resultsOf(getState());
  const { items } = document.problem;
  const goals = goalsOf(document.problem);
  const isSound = (goal: number) => !faultBefore(document, items.indexOf(at(goals, goal)));
  const open = [...goals.keys()].filter(
    (goal) => goal !== wanted && !proved[goal] && reports[goal]?.status !== 'impossible' && isSound(goal),
  );
  const first = open.filter((goal) => goal < wanted && at(goals, goal).lemma);
  return [...first, wanted, ...open.filter((goal) => !first.includes(goal))];
}

/** The goal that Solve or Step through is meant for, now selected. Nothing, with the reason shown, if none can be run. */
export function goalToRun(
  help: Help = 'solver',
): { document: CubeDocument; wanted: number; source: string } | undefined {
  if (!allows(help, getState())) return void notify('This homework is to be done without the solver.');
  const document = editableDocument();
  if (!document) return undefined;
  const goals = goalsOf(document.problem);
  if (goals.length === 0) return void notify('There is no goal yet. Add one under Goals.');
  const { proved, reports } = resultsOf(getState());
  const selected = goalNumber(document, getState().selected);
  const wanted = selected >= 0 ? selected : Math.max(proved.indexOf(false), 0);
  const item = document.problem.items.indexOf(at(goals, wanted));
  const fault = faultBefore(document, item);
  if (fault) return void pointAt(document, fault);
  select(item);
  closeFace();
  setPreferences({ hintDismissed: true });
  noteHelp(help);
  return { document, wanted, source: embed(document, reports.with(wanted, undefined)).source };
}

export function solve({ timeout = getState().preferences.timeout, shorten = false } = {}): void {
  const target = goalToRun();
  if (!target) return;
  const { document, wanted, source } = target;
  const goals = goalsOf(document.problem);
  const fingerprints = fingerprintsOf(document);
  const hasProof = [...resultsOf(getState()).proved];
  const earlier = resultsOf(getState()).reports[wanted];
  let current = wanted;

  const record = (report: GoalReport): void => {
    // A goal that was being solved afresh keeps the proof that it had.
    if (hasProof[current] && report.status !== 'solved') return notify(`${report.reason} The earlier proof is kept.`);
    if (shorten && fillersIn(report) >= fillersIn(earlier)) return notify('No shorter proof was found.');
    if (shorten) tellShortened(earlier, report);
    hasProof[current] = report.status === 'solved';
    fileAnswer(at(fingerprints, current), report);
    if (current === wanted && !shorten) shortenAfterwards(request, wanted, at(fingerprints, wanted), report);
    // Checking a proof and drawing it each take a while, and the page should breathe in between.
    // A goal that the user turns to meanwhile opens on its boundary, so it must be on stage both now and then.
    const goal = current;
    if (report.status === 'solved' && isOnStage(goal)) setTimeout(() => isOnStage(goal) && showPicture('proof'));
  };
  const isOnStage = (goal: number): boolean => {
    const now = getState();
    return now.document === document && goalNumber(document, now.selected) === goal && !now.face;
  };
  const onReply = (reply: Reply): void => {
    if (reply.kind === 'report') record(reply.report);
    if (reply.kind !== 'started') return;
    current = reply.goal;
    setState({ running: { goal: at(goals, current).name } });
  };
  const method = shorten ? 'auto' : getState().preferences.method;
  const request = {
    kind: 'solve',
    source,
    goals: shorten ? [wanted] : orderOfWork(document, wanted),
    method,
    timeout,
    effort: shorten ? 'great' : 'none',
  } as const;
  stop();
  shortener.cancel();
  // An edit that changes the goal in hand makes the search pointless.
  const unsubscribe = store.subscribe((state, previous) => {
    if (!state.running && previous.running) unsubscribe();
    else if (!fingerprintsOf(state.document).includes(at(fingerprints, current))) cancel();
  });
  run(at(goals, wanted).name, request, onReply, (reason, ms) => {
    if (!hasProof[current]) record({ name: at(goals, current).name, status: 'unknown', ms, reason });
  });
}
