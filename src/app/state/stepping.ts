import { METHOD_NAMES, type GoalReport } from '../../engine/report.js';
import { THEORIES, type Theory } from '../../kernel/interval/theory.js';
import { contextOf, goalsOf, isTouchedByFamilies, type Goal } from '../../kernel/terms/problem.js';
import type { Strategy } from '../../solver/portfolio.js';
import { buildSteps } from '../../stepping/build.js';
import { theoriesFor } from '../../stepping/choose-theory.js';
import { Recording } from '../../stepping/pages.js';
import { pathToPlay, placeOfReleased, type SteppedAnswer } from '../../stepping/released-positions.js';
import { theoryToStepIn } from '../../stepping/remarks.js';
import type { Step } from '../../stepping/step.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import { at } from '../../util/collections.js';
import type { Reply } from '../../worker/messages.js';
import { embed, resultsOf } from './answers.js';
import { cancel, run } from './running.js';
import { goalToRun } from './solving.js';
import type { Bookmark, Stepping } from './stepping-state.js';
import { FRESH_VIEW, getState, setState, store } from './store.js';

export function updateStepping(change: Partial<Stepping>): void {
  setState(({ stepping }) => ({ stepping: stepping && { ...stepping, ...change } }));
}

export function closeStepper(): void {
  if (!getState().stepping) return;
  cancel();
  setState({ stepping: undefined, view: FRESH_VIEW });
}

/** The full solver is shown as Solve runs it. Only the paper's algorithms, left to themselves, get a trial. */
function settleTheory(document: CubeDocument, goal: Goal, method: Strategy, wanted: Theory | undefined) {
  const { problem, syntax, source } = document;
  const theories = theoriesFor(document, problem.items.indexOf(goal));
  const usable = (theory: Theory | undefined) => theories.find((each) => each === theory);
  if (usable(wanted)) return { theories, theory: wanted, theoryFrom: 'user' } as const;
  const isOwn = method === 'auto' || syntax.theory || goal.proof;
  const theory = isOwn ? problem.theory : usable(theoryToStepIn(source));
  return { theories, theory, theoryFrom: theory ? 'document' : 'trial' } as const;
}

/** An answer in a weaker theory is one in the document's too, but not the other way round. */
function admitting(document: CubeDocument, theory: Theory | undefined): CubeDocument {
  const { problem } = document;
  const isStronger = theory && THEORIES.indexOf(theory) > THEORIES.indexOf(problem.theory);
  return isStronger ? { ...document, problem: { ...problem, theory } } : document;
}

function endingOf(report: Exclude<GoalReport, { status: 'solved' }>, method: Strategy): Partial<Stepping> {
  if (report.status === 'impossible') return { ending: `Impossible. ${report.reason}` };
  const start = method === 'paper' ? 'The paper’s algorithms gave up' : 'Gave up';
  return { ending: `${start}. ${report.reason.replace(` Tried ${METHOD_NAMES.paper}.`, '')}`, hasGivenUp: true };
}

/**
 * Records the search for the selected goal. The timeline can be used while it is still growing.
 * `isReleasedCount` says that the position is counted as a link with no theory counts it.
 */
export function startStepping(start: Partial<Bookmark> = {}, isReleasedCount = false): void {
  closeStepper();
  const target = goalToRun();
  if (!target) return;
  const { document, wanted, source } = target;
  const stated = at(goalsOf(document.problem), wanted);
  // The paper has no families or h-levels, and its algorithms are slow among many instances.
  const context = contextOf(document.problem, stated, new Set());
  const { method = isTouchedByFamilies(context) ? 'auto' : 'paper', showsAll = false, position = 0 } = start;
  const settled = settleTheory(document, stated, method, start.theory);
  const { reports, answered } = resultsOf(getState());
  const recording = new Recording();
  let path: readonly Step[] = [];
  let place = { showsAll, position };

  /** Goes to the step that was asked for. Someone who has set off through the whole search is left there. */
  const arrive = (answer?: SteppedAnswer): Partial<Stepping> => {
    if (getState().stepping?.position !== place.position) return answer ? { showsAll: true } : {};
    if (isReleasedCount) place = placeOfReleased({ showsAll, position }, recording.outline, answer);
    return place;
  };
  const conclude = (report: GoalReport): void => {
    if (report.status !== 'solved') return updateStepping(endingOf(report, method));
    const { problem, proved } = embed(admitting(document, settled.theory), reports.with(wanted, report));
    const goal = at(goalsOf(problem), wanted);
    if (!proved.has(goal)) return updateStepping({ ending: 'The kernel refused the answer.' });
    const answer = { path, goal, build: buildSteps(goal) };
    updateStepping({ ...arrive(answer), answer: { ...answer, path: pathToPlay(path) } });
  };
  const onReply = (reply: Reply): void => {
    if (reply.kind === 'page') {
      recording.add(reply.page);
      updateStepping({ ...arrive(), recorded: recording.outline.length });
    } else if (reply.kind === 'theory')
      updateStepping({ theory: reply.theory, ...(reply.isGuess && { theoryFrom: 'guess' }) });
    else if (reply.kind === 'truncated') updateStepping({ isTruncated: true });
    else if (reply.kind === 'path') path = reply.steps;
    else if (reply.kind === 'report') conclude(reply.report);
  };
  const fresh = { recording, recorded: 0, isTruncated: false, isPlaying: false, problem: answered.problem };
  const theories = settled.theory ? [settled.theory] : settled.theories;
  const { timeout } = getState().preferences;
  setState({
    stepping: { method, ...place, ...settled, ...fresh },
    view: FRESH_VIEW,
    hover: undefined,
    isInPlayground: false,
  });
  run(stated.name, { kind: 'trace', source, goal: wanted, method, theories, timeout }, onReply, (ending) =>
    updateStepping({ ending, hasGivenUp: true }),
  );
}

export const stepToBookmark = (bookmark: Bookmark): void =>
  startStepping({ ...bookmark, theory: bookmark.theory ?? getState().document.problem.theory }, !bookmark.theory);

/** Records the search again. A theory that the user chose stays. */
export function restartStepping(change: Partial<Pick<Bookmark, 'method' | 'theory'>>): void {
  const { method, theory, theoryFrom } = getState().stepping ?? {};
  startStepping({ method, theory: theoryFrom === 'user' ? theory : undefined, ...change });
}

// The recording is of one text. After an undo it is made again.
store.subscribe((state, previous) => {
  if (state.stepping && state.source !== previous.source) restartStepping({});
});
