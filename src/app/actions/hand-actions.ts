import type { OpenHole } from '../../interactive/holes.js';
import { boxAround, naturalFiller } from '../../interactive/moves.js';
import { isSide } from '../../interactive/sides.js';
import {
  canResumeSketch,
  canStartSketch,
  giveHint,
  hasMoreHints,
  leaveSideOut,
  play,
  solveThisHole,
  startOver,
  startSketch,
} from '../state/by-hand.js';
import { goToNextHole, openHole, selectedHoles } from '../state/holes.js';
import { rememberLast } from '../state/memo.js';
import { getState, type State } from '../state/store.js';
import type { Action } from './action.js';

const onHole = (
  name: string,
  act: (hole: OpenHole) => void,
  applies: (state: State, hole: OpenHole) => boolean,
): Action => ({
  name,
  group: 'Faces',
  isEnabled: (state) => {
    const hole = openHole(state);
    return !!hole && applies(state, hole);
  },
  run: () => {
    const hole = openHole(getState());
    if (hole) act(hole);
  },
});

const fillerFor = rememberLast(naturalFiller);

function takeNaturalFiller(hole: OpenHole): void {
  const move = fillerFor(hole);
  if (move) play(hole, move);
}

export const HAND_ACTIONS = {
  byHand: {
    name: 'Work by hand',
    group: 'Solving',
    isEnabled: (state) => canStartSketch(state) || canResumeSketch(state),
    run: startSketch,
  },
  wrap: onHole(
    'Wrap in a box',
    (hole) => play(hole, boxAround(hole)),
    (_, { site }) => site.names.length > 0,
  ),
  naturalFiller: onHole('Natural filler', takeNaturalFiller, (_, hole) => !!fillerFor(hole)),
  solveHole: onHole('Solve this hole', solveThisHole, (state) => !state.running),
  hint: onHole('Hint', giveHint, (state, hole) => !state.running && hasMoreHints(state, hole)),
  leaveOut: onHole('Leave this side out', leaveSideOut, (_, hole) => isSide(hole)),
  nextHole: onHole('Next hole', goToNextHole, (state) => selectedHoles(state).length > 1),
  startOver: onHole('Start over', startOver, (_, { route }) => route.length > 0),
} satisfies Record<string, Action>;
