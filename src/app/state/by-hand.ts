import type { SolvedGoal } from '../../engine/report.js';
import { hintsFrom } from '../../interactive/hints.js';
import type { OpenHole } from '../../interactive/holes.js';
import { boxOfHoles, makeMove, type Move } from '../../interactive/moves.js';
import { newlineOf } from '../../syntax/edit.js';
import { edit, editableDocument, setSource } from './editing.js';
import { adviceOf, goToHole, leadsTo, openHole, selectedHoles } from './holes.js';
import { showPicture } from './pointing.js';
import { cancel, run } from './running.js';
import { goalToRun } from './solving.js';
import { getState, setState, store, type Advice, type State } from './store.js';

export function canStartSketch({ document, selected }: State): boolean {
  const item = document.problem.items[selected];
  return item?.kind === 'goal' && !item.proof;
}

export const canResumeSketch = (state: State): boolean => selectedHoles(state).length > 0 && !openHole(state);

/** Gives the goal a box with a hole for each side, or goes back to the sketch that it has. */
export function startSketch(): void {
  const document = editableDocument();
  const { selected } = getState();
  const [goal, written] = [document?.problem.items[selected], document?.syntax.declarations[selected]];
  if (!document || goal?.kind !== 'goal' || !written) return;
  if (!goal.proof) {
    const box = boxOfHoles(
      goal.faces.map(({ where }) => where),
      goal.dims,
    );
    edit([{ from: written.to, to: written.to, insert: `${newlineOf(document.source)}  = ${box}` }]);
  }
  setState({ hole: undefined });
  showPicture('proof');
}

/** Makes the whole proof one hole. */
export function startOver(): void {
  const written = editableDocument()?.syntax.declarations[getState().selected];
  if (written?.kind !== 'goal' || !written.proof) return;
  edit([{ from: written.proof.from, to: written.proof.to, insert: '?' }]);
  showPicture('proof');
}

function advise(hole: OpenHole, advice: Omit<Advice, 'source' | 'at'>): void {
  setState((state) => ({
    advice: { ...adviceOf(state), refusal: undefined, ...advice, source: state.source, at: hole.written.from },
  }));
}

/** Fills a hole if the kernel agrees, and goes on to the nearest hole that is left. */
export function play(hole: OpenHole, move: Move): void {
  const document = editableDocument();
  if (!document) return;
  const result = makeMove(document, getState().selected, hole, move);
  if ('refusal' in result) return advise(hole, result);
  setSource(result.source);
  const left = selectedHoles(getState());
  const next =
    left.find((each) => leadsTo(hole.route, each)) ??
    left.find((each) => leadsTo(hole.route.slice(0, -1), each)) ??
    left[0];
  if (next) goToHole(next);
  else showPicture('proof');
}

function withSolution(hole: OpenHole, onFound: (solution: SolvedGoal) => void): void {
  const known = adviceOf(getState())?.solution;
  if (known) return onFound(known);
  const target = goalToRun();
  if (!target) return;
  const { source, selected, preferences } = getState();
  const { method, timeout } = preferences;
  run(
    'this hole',
    { kind: 'hole', source: target.source, goal: target.wanted, hole: hole.number, method, timeout },
    (reply) => {
      if (reply.kind !== 'report') return;
      const { report } = reply;
      if (report.status === 'solved') return onFound(report);
      const verdict = report.status === 'impossible' ? 'Nothing can fill this hole.' : 'Gave up.';
      advise(hole, { refusal: `${verdict} ${report.reason}` });
    },
    (refusal) => advise(hole, { refusal }),
  );
  // After an edit the hole may be somewhere else, or have another boundary.
  const unsubscribe = store.subscribe((state) => {
    if (!state.running) unsubscribe();
    else if (state.source !== source || state.selected !== selected) cancel();
  });
}

export const solveThisHole = (hole: OpenHole): void => withSolution(hole, (solution) => play(hole, solution));

export function hasMoreHints(state: State): boolean {
  const { solution, hintsShown = 0 } = adviceOf(state) ?? {};
  return !solution || hintsShown < hintsFrom(solution, state.document.problem).length;
}

export function giveHint(hole: OpenHole): void {
  const hintsShown = (adviceOf(getState())?.hintsShown ?? 0) + 1;
  withSolution(hole, (solution) => advise(hole, { solution, hintsShown }));
}
