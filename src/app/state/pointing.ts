import { UNTURNED } from '../../figure/camera.js';
import { NOTHING_HELD } from '../../figure/slice.js';
import { hasBox } from '../../interactive/term-view.js';
import { isInLesson, lessonStore } from './lesson-store.js';
import { closeFace, openFace } from './sketching.js';
import { getState, setHover, setState, setView, type State } from './store.js';
import { subjectOf } from './subject.js';

// The picture, the list of faces and the printed proof all name a face by its part, such as `i = 0`.

/** The face on the stage that is hovered, or that holds the subterm that is. */
export function hoveredPart(state: State): string | undefined {
  const route = subjectOf(state)?.route ?? [];
  return route.every((part, depth) => state.hover?.[depth] === part) ? state.hover?.[route.length] : undefined;
}

export function hoverPart(part: string | undefined): void {
  setHover(part === undefined ? undefined : [...(subjectOf(getState())?.route ?? []), part]);
}

export function pickPart(part: string | undefined): void {
  const subject = subjectOf(getState());
  if (subject?.filler && part !== undefined) setState({ hole: [...subject.route, part] });
  if (subject?.filler || subject?.route.length) return;
  const row = subject?.rows.find((each) => each.part === part);
  if (row) openFace(row.where);
  else closeFace();
}

export function followRoute(route: readonly string[]): void {
  setHover(undefined);
  setView({ ...UNTURNED, route, held: NOTHING_HELD, spread: undefined, shot: undefined, moment: undefined });
}

export function enterSide(part: string | undefined): void {
  const subject = subjectOf(getState());
  const row = subject?.filler && subject.rows.find((each) => each.part === part);
  if (row && hasBox(row.term)) followRoute([...subject.route, row.part]);
}

/** A box is the place to fill holes and what the lessons teach. Otherwise a proof tells most when it is painted whole. */
function opensWhole({ document, selected, view }: State): boolean {
  const item = document.problem.items[selected];
  if (item?.kind === 'goal' && item.proof?.head.hasHoles) return false;
  return view.isWhole ?? !isInLesson(lessonStore.getState());
}

export function showPicture(showing: State['view']['showing']): void {
  const { view } = getState();
  const shot = view.route.length ? undefined : view.shot;
  const fresh = { ...view, ...UNTURNED, showing, route: [], spread: undefined, shot, moment: undefined };
  const isWhole = showing === 'proof' ? opensWhole(getState()) : view.isWhole;
  setState({ face: undefined, view: { ...fresh, isWhole } });
}

export function showWhole(isWhole: boolean): void {
  setHover(undefined);
  setView({ ...UNTURNED, isWhole });
}
