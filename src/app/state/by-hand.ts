import type { SolvedGoal } from '../../engine/report.js';
import { hintsFrom } from '../../interactive/hints.js';
import { holesOf, type OpenHole } from '../../interactive/holes.js';
import { firstSketch, makeMove, type Move, type MoveResult } from '../../interactive/moves.js';
import { leaveOut, type FilledPart } from '../../interactive/sides.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import type { Span } from '../../syntax/diagnostic.js';
import { newlineOf } from '../../syntax/edit.js';
import type { Help } from '../../teaching/help.js';
import { edit, editableDocument, setSource } from './editing.js';
import { adviceOf, goToHole, leadsTo, openHole, selectedHoles } from './holes.js';
import { exerciseIn, lessonStore, noteHelp } from './lesson-store.js';
import { showPicture } from './pointing.js';
import { cancel, run } from './running.js';
import { goalToRun } from './solving.js';
import { getState, setState, store, type Advice, type State } from './store.js';

/** A proof that is wrong is as good as none. */
export function canStartSketch({ document, selected }: State): boolean {
  const written = document.syntax.declarations[selected];
  if (written?.kind !== 'goal') return false;
  const { proof } = written;
  return !proof || (isFaulty(document, proof) && holesOf(document, selected).length === 0);
}

const isFaulty = ({ diagnostics }: CubeDocument, proof: Span): boolean =>
  diagnostics.some(({ span }) => proof.from <= span.from && span.to <= proof.to);

/** In an exercise, hints follow its solution for as long as the sketch agrees with it. */
export function guideFor({ id, document, selected }: State): string | undefined {
  const isLastGoal = selected === document.problem.items.findLastIndex(({ kind }) => kind === 'goal');
  return isLastGoal ? exerciseIn(lessonStore.getState(), id)?.solution : undefined;
}

export const canResumeSketch = (state: State): boolean => selectedHoles(state).length > 0 && !openHole(state);

/** Gives the goal a box with a hole for each side, or goes back to the sketch that it has. */
export function startSketch(): void {
  const document = editableDocument();
  const { selected } = getState();
  const [goal, written] = [document?.problem.items[selected], document?.syntax.declarations[selected]];
  if (!document || goal?.kind !== 'goal' || !written) return;
  if (written.kind === 'goal' && canStartSketch(getState())) {
    const sketch = firstSketch(goal, guideFor(getState()));
    const { from, to } = written.proof ?? { from: written.to, to: written.to };
    edit([{ from, to, insert: written.proof ? sketch : `${newlineOf(document.source)}  = ${sketch}` }]);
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

/** Makes a move if the kernel agrees, and goes on to the nearest hole that is left. */
function attempt(hole: OpenHole, move: (document: CubeDocument, item: number) => MoveResult): void {
  const document = editableDocument();
  if (!document) return;
  const result = move(document, getState().selected);
  if ('refusal' in result) return advise(hole, result);
  setSource(result.source);
  // A hole that was passed over waits until the others are filled.
  const holes = selectedHoles(getState());
  const left = [...holes.slice(hole.number), ...holes.slice(0, hole.number)];
  const next =
    left.find((each) => leadsTo(hole.route, each)) ??
    left.find((each) => leadsTo(hole.route.slice(0, -1), each)) ??
    left[0];
  if (next) goToHole(next);
  else showPicture('proof');
}

export const play = (hole: OpenHole, move: Move): void =>
  attempt(hole, (document, item) => makeMove(document, item, hole, move));

export const leaveSideOut = (hole: OpenHole): void => attempt(hole, (document, item) => leaveOut(document, item, hole));

/** Makes a side or the base a hole again, and goes to it. */
export function clearPart({ from, to }: FilledPart): void {
  if (!editableDocument()) return;
  edit([{ from, to, insert: '?' }]);
  const hole = selectedHoles(getState()).find(({ written }) => written.from === from);
  if (hole) goToHole(hole);
}

function withSolution(hole: OpenHole, help: Help, onFound: (solution: SolvedGoal) => void): void {
  const known = adviceOf(getState())?.solution;
  if (known) {
    noteHelp(help);
    return onFound(known);
  }
  const target = goalToRun(help);
  if (!target) return;
  const { source, selected, preferences } = getState();
  const { method, timeout } = preferences;
  run(
    'this hole',
    {
      kind: 'hole',
      source: target.source,
      goal: target.wanted,
      hole: hole.number,
      guide: guideFor(getState()),
      method,
      timeout,
    },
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

export const solveThisHole = (hole: OpenHole): void => withSolution(hole, 'solver', (solution) => play(hole, solution));

export function hasMoreHints(state: State, hole: OpenHole): boolean {
  const { solution, hintsShown = 0 } = adviceOf(state) ?? {};
  return !solution || hintsShown < hintsFrom(solution, state.document.problem, hole).length;
}

export function giveHint(hole: OpenHole): void {
  const hintsShown = (adviceOf(getState())?.hintsShown ?? 0) + 1;
  withSolution(hole, 'hint', (solution) => advise(hole, { solution, hintsShown }));
}
