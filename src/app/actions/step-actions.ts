import type { State } from '../state/store.js';
import { goTo, positionOf, stepBy, stepInto, stepOver, timelineOf, togglePlaying } from '../state/timeline.js';
import type { Action } from './action.js';

const inStepper = ({ stepping, isInPlayground }: State) => (isInPlayground ? undefined : stepping);

function canGo(state: State, direction: -1 | 1): boolean {
  const stepping = inStepper(state);
  if (!stepping) return false;
  return direction < 0 ? positionOf(stepping) > 0 : positionOf(stepping) < timelineOf(stepping).length - 1;
}

const moving = (name: string, key: string, direction: -1 | 1, run: () => void): Action => ({
  name,
  group: 'Stepping',
  keys: [key],
  isEnabled: (state) => canGo(state, direction),
  run,
});

const playing = (name: string, isPlaying: boolean): Action => ({
  name,
  group: 'Stepping',
  keys: ['K'],
  isEnabled: (state) => inStepper(state)?.isPlaying === isPlaying,
  run: togglePlaying,
});

export const STEP_ACTIONS = {
  nextStep: moving('Next step', '→', 1, () => stepBy(1)),
  previousStep: moving('Previous step', '←', -1, () => stepBy(-1)),
  stepOver: moving('Step over', '↓', 1, stepOver),
  stepInto: moving('Step into', 'I', 1, stepInto),
  firstStep: moving('First step', 'Home', -1, () => goTo(0)),
  lastStep: moving('Last step', 'End', 1, () => goTo(Infinity)),
  play: playing('Play', false),
  pause: playing('Pause', true),
};
