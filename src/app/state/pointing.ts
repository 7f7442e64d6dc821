import { UNTURNED } from '../../figure/camera.js';
import { hasBox } from '../../interactive/term-view.js';
import { EVERYWHERE } from '../../kernel/interval/clause.js';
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
  setView({ ...UNTURNED, route, held: EVERYWHERE, spread: undefined });
}

export function enterSide(part: string | undefined): void {
  const subject = subjectOf(getState());
  const row = subject?.filler && subject.rows.find((each) => each.part === part);
  if (row && hasBox(row.term)) followRoute([...subject.route, row.part]);
}

export function showPicture(showing: State['view']['showing']): void {
  setState({ face: undefined });
  setView({ ...UNTURNED, showing, route: [], spread: undefined });
}
