import { holesOf, type OpenHole } from '../../interactive/holes.js';
import { goalNumber, resultsOf } from './answers.js';
import { rememberLast } from './memo.js';
import { followRoute } from './pointing.js';
import { getState, setState, type Advice, type State } from './store.js';
import { subjectOf } from './subject.js';

const holesFor = rememberLast(holesOf);

/** None once the solver has completed the sketch. */
export const selectedHoles = (state: State): readonly OpenHole[] =>
  resultsOf(state).proved[goalNumber(state.document, state.selected)] ? [] : holesFor(state.document, state.selected);

export const leadsTo = (route: readonly string[], hole: OpenHole): boolean =>
  route.every((part, depth) => hole.route[depth] === part);

/** The hole that moves act on: the chosen one if it is in the box on the stage, else the first that is. */
export function openHole(state: State): OpenHole | undefined {
  if (state.error || state.face || state.view.showing !== 'proof') return undefined;
  const route = subjectOf(state)?.route ?? [];
  const holes = selectedHoles(state);
  const within = holes.filter((hole) => leadsTo(route, hole));
  const onStage = within.filter((hole) => hole.route.length <= route.length + 1);
  return onStage.find((hole) => hole.route.join() === state.hole?.join()) ?? onStage[0] ?? within[0] ?? holes[0];
}

export function goToHole({ route }: OpenHole): void {
  const box = route.slice(0, -1);
  if (box.join() !== getState().view.route.join()) followRoute(box);
  setState({ hole: route });
}

export function goToNextHole(): void {
  const holes = selectedHoles(getState());
  const next = holes[((openHole(getState())?.number ?? -1) + 1) % holes.length];
  if (next) goToHole(next);
}

export function adviceOf(state: State): Advice | undefined {
  const { advice, source } = state;
  return advice?.source === source && advice.at === openHole(state)?.written.from ? advice : undefined;
}
