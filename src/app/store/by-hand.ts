import { newlineOf } from '../../syntax/edit.js';
import { showWhere } from '../../syntax/formula.js';
import { BINDER_NAMES, freshName } from '../../syntax/names.js';
import { edit, editableDocument, showInSource } from './editing.js';
import { showPicture } from './pointing.js';
import { getState, type State } from './store.js';

export function canStartSketch({ document, selected }: State): boolean {
  const item = document.problem.items[selected];
  return item?.kind === 'goal' && !item.proof;
}

/** Gives the goal a box with a hole for each side, to be filled in by the user or the solver. */
export function startSketch(): void {
  const document = editableDocument();
  const { selected } = getState();
  const [goal, written] = [document?.problem.items[selected], document?.syntax.declarations[selected]];
  if (!document || goal?.kind !== 'goal' || !written) return;
  const sides = goal.faces.map(({ where }) => `${showWhere(where, goal.dims)} -> ?`).join(' | ');
  const insert = `${newlineOf(document.source)}  = hcomp (${freshName(BINDER_NAMES, new Set(goal.dims))})[${sides}] ?`;
  edit([{ from: written.to, to: written.to, insert }]);
  showPicture('proof');
  showInSource({ from: written.to + insert.length, to: written.to + insert.length });
}
