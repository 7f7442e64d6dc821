import type { Action } from '../toolbar/actions.js';

export const LECTURE_ACTIONS = {} satisfies Record<string, Action>;
