import { lessonStore } from '../state/lesson-store.js';
import { setState } from '../state/store.js';
import type { Action } from './action.js';

/** Opens the editor on a lesson or, given none, on a new one. */
export function writeLesson(editing?: string): void {
  lessonStore.setState({ editing });
  setState({ dialog: 'writing' });
}

export const TEACHING_ACTIONS = {
  writeLesson: { name: 'Write a lesson…', group: 'File', run: () => writeLesson() },
  markHandIns: { name: 'Mark hand-ins…', group: 'File', run: () => setState({ dialog: 'marking' }) },
} satisfies Record<string, Action>;
