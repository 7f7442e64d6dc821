import { isLecturing, leaveLecture, startLecture } from '../state/lecturing.js';
import type { Action } from './action.js';
import { go } from './clicker.js';

const inLecture = (name: string, keys: readonly string[], run: () => void): Action => ({
  name,
  group: 'View',
  keys,
  isEnabled: isLecturing,
  run,
});

export const LECTURE_ACTIONS = {
  lecture: { name: 'Lecture mode', group: 'View', keys: ['L'], isEnabled: () => !isLecturing(), run: startLecture },
  lectureForward: inLecture('Go forward in the lecture', ['PageDown', '→', '↓'], () => go(1)),
  lectureBack: inLecture('Go back in the lecture', ['PageUp', '←', '↑'], () => go(-1)),
  leaveLecture: inLecture('Leave the lecture', ['Escape'], leaveLecture),
} satisfies Record<string, Action>;
