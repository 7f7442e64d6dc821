import { faultBefore } from '../../syntax/cube/document.js';
import { isBeingChecked, selectedReport } from '../state/answers.js';
import { select } from '../state/editing.js';
import { allows, isInLesson, lessonStore } from '../state/lesson-store.js';
import { showPicture } from '../state/pointing.js';
import { cancel } from '../state/running.js';
import { solve } from '../state/solving.js';
import { getState, type State } from '../state/store.js';
import { subjectOf } from '../state/subject.js';
import { stepBy } from '../state/timeline.js';

type Direction = -1 | 1;

function isWorthSolving(state: State): boolean {
  const { document, selected, error } = state;
  const isGoal = document.problem.items[selected]?.kind === 'goal';
  return isGoal && allows('solver', state) && !error && !faultBefore(document, selected) && !selectedReport(state);
}

function turnToGoal({ document, selected }: State, direction: Direction): void {
  const goals = document.problem.items.flatMap(({ kind }, item) => (kind === 'goal' ? item : []));
  const next = direction > 0 ? goals.find((item) => item > selected) : goals.findLast((item) => item < selected);
  if (next === undefined) {
    if (isInLesson(lessonStore.getState()))
      void import('../state/course.js').then(({ turnLesson }) => turnLesson(direction));
    return;
  }
  // Solve goes on to the other goals, and an answer that arrived now would show itself before its boundary was seen.
  cancel();
  select(next);
  showPicture(direction > 0 ? 'statement' : 'proof');
}

/** One press of the clicker. Forwards it is a boundary, its proof, then the next goal or step of the lesson; in the stepper, a step. */
export function go(direction: Direction): void {
  const state = getState();
  if (state.isInPlayground) return;
  if (state.stepping) return stepBy(direction);
  const subject = subjectOf(state);
  if (direction < 0) return subject?.isProof ? showPicture('statement') : turnToGoal(state, -1);
  if (subject?.hasProof) return subject.isProof ? turnToGoal(state, 1) : showPicture('proof');
  if (isBeingChecked(state)) return showPicture('proof');
  if (!isWorthSolving(state)) return turnToGoal(state, 1);
  if (!state.running) solve();
}
