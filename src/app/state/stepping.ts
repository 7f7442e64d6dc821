import type { GoalReport } from '../../engine/report.js';
import { contextOf, goalsOf, isTouchedByFamilies } from '../../kernel/terms/problem.js';
import { buildSteps } from '../../stepping/build.js';
import { Recording } from '../../stepping/pages.js';
import type { Step } from '../../stepping/step.js';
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

/** Records the search for the selected goal. The timeline can be used while it is still growing. */
export function startStepping(start: Partial<Bookmark> = {}): void {
  closeStepper();
  const target = goalToRun();
  if (!target) return;
  const { document, wanted, source } = target;
  // The paper has no families or h-levels, and its algorithms are slow among many instances.
  const context = contextOf(document.problem, at(goalsOf(document.problem), wanted), new Set());
  const { method = isTouchedByFamilies(context) ? 'auto' : 'paper', showsAll = false, position = 0 } = start;
  const { reports, answered } = resultsOf(getState());
  const recording = new Recording();
  let path: readonly Step[] = [];

  const conclude = (report: GoalReport): void => {
    if (report.status !== 'solved')
      return updateStepping({
        ending: `${report.status === 'impossible' ? 'Impossible' : 'Gave up'}. ${report.reason}`,
      });
    const { problem, proved } = embed(document, reports.with(wanted, report));
    const goal = at(goalsOf(problem), wanted);
    if (!proved.has(goal)) return updateStepping({ ending: 'The kernel refused the answer.' });
    // Someone who has set off through the whole search is not pulled onto the short path.
    const hasSetOff = getState().stepping?.position !== position;
    updateStepping({ answer: { path, goal, build: buildSteps(goal) }, showsAll: showsAll || hasSetOff });
  };
  const onReply = (reply: Reply): void => {
    if (reply.kind === 'page') {
      recording.add(reply.page);
      updateStepping({ recorded: recording.outline.length });
    } else if (reply.kind === 'truncated') updateStepping({ isTruncated: true });
    else if (reply.kind === 'path') path = reply.steps;
    else if (reply.kind === 'report') conclude(reply.report);
  };
  const stepping = {
    method,
    showsAll,
    position,
    recording,
    recorded: 0,
    isTruncated: false,
    isPlaying: false,
    problem: answered.problem,
  };
  const request = { kind: 'trace', source, goal: wanted, method, timeout: getState().preferences.timeout } as const;
  setState({ stepping, view: FRESH_VIEW, hover: undefined, isInPlayground: false });
  run(at(goalsOf(document.problem), wanted).name, request, onReply, (ending) => updateStepping({ ending }));
}

// The recording is of one text. After an undo or a change of theory it is made again.
store.subscribe((state, previous) => {
  if (!state.stepping || state.source === previous.source) return;
  startStepping({ method: state.stepping.method });
});
