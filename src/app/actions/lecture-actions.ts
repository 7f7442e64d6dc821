import { canStartSketch, startSketch } from '../state/by-hand.js';
import { openHole, selectedHoles } from '../state/holes.js';
import { hasPane, isLecturing, leaveLecture, setPane, startLecture } from '../state/lecturing.js';
import { getState, type State } from '../state/store.js';
import type { Action } from './action.js';
import { go } from './clicker.js';

const inLecture = (name: string, keys: readonly string[], run: () => void): Action => ({
  name,
  group: 'View',
  keys,
  isEnabled: isLecturing,
  run,
});

const isOnStage = (state: State): boolean => isLecturing() && !state.stepping && !state.isInPlayground;

function toggleByHand(): void {
  const isWorking = hasPane('isByHand') && !!openHole(getState());
  setPane('isByHand', !isWorking);
  if (!isWorking && !openHole(getState())) startSketch();
}

export const LECTURE_ACTIONS = {
  lecture: { name: 'Lecture mode', group: 'View', keys: ['L'], isEnabled: () => !isLecturing(), run: startLecture },
  lectureForward: inLecture('Go forward in the lecture', ['PageDown', '→', '↓'], () => go(1)),
  lectureBack: inLecture('Go back in the lecture', ['PageUp', '←', '↑'], () => go(-1)),
  lectureTerm: {
    ...inLecture('Show the term in the lecture', ['T'], () => setPane('showsTerm', !hasPane('showsTerm'))),
    isEnabled: isOnStage,
  },
  lectureByHand: {
    ...inLecture('Work by hand in the lecture', ['H'], toggleByHand),
    isEnabled: (state) => isOnStage(state) && (canStartSketch(state) || selectedHoles(state).length > 0),
  },
  leaveLecture: inLecture('Leave the lecture', ['Escape'], leaveLecture),
} satisfies Record<string, Action>;
