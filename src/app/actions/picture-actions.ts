import { hasFilm, playOrPause } from '../state/playing.js';
import { showWhole } from '../state/pointing.js';
import { getState, setView, type State } from '../state/store.js';
import { hasTwoPictures, subjectOf } from '../state/subject.js';
import type { Action } from './action.js';

const onStage = (state: State) => (state.stepping || state.isInPlayground ? undefined : subjectOf(state));

export const PICTURE_ACTIONS = {
  switchForm: {
    name: 'Switch between the whole proof and its box',
    group: 'View',
    keys: ['B'],
    isEnabled: (state) => {
      const subject = onStage(state);
      return !!subject && hasTwoPictures(subject);
    },
    run: () => showWhole(!getState().view.isWhole),
  },
  playFilm: { name: 'Play or pause the film', group: 'View', keys: ['K'], isEnabled: hasFilm, run: playOrPause },
  labelAll: {
    name: 'Label more of the box',
    group: 'View',
    keys: ['E'],
    isEnabled: (state) =>
      !state.view.isWhole && (onStage(state)?.filler ? (onStage(state)?.variables.length ?? 0) : 0) > 1,
    run: () => setView({ labelsAll: !getState().view.labelsAll }),
  },
} satisfies Record<string, Action>;
