import { isNew, writingAnswer } from '../../engine/answered.js';
import type { Theory } from '../../kernel/interval/theory.js';
import { settingTheory, type CubeDocument } from '../../syntax/cube/document.js';
import {
  addingCell,
  addingGoal,
  deleting,
  insertingAfter,
  renaming,
  swapping,
} from '../../syntax/cube/edit-declarations.js';
import { parameterNames, uses } from '../../syntax/cube/edit-mentions.js';
import type { Declaration } from '../../syntax/cube/surface.js';
import type { Edit } from '../../syntax/edit.js';
import { DIMENSION_NAMES, freshName, freshNames, listed } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { goalNumber, resultsOf } from './answers.js';
import { edit, editableDocument, select } from './editing.js';
import { nameForNew, whyNotAName } from './naming.js';
import { getState, notify } from './store.js';

export const MAX_NEW_DIMENSIONS = 12;

export function addNamed(name: string, edits: readonly Edit[]): void {
  edit(edits);
  select(getState().document.problem.items.findLastIndex((item) => item.name === name));
}

/** Given no type, it is in the document's first. */
export function add(kind: 'cell' | 'goal', arity: number, type?: string): void {
  const document = editableDocument();
  if (!document) return;
  const name = nameForNew(document, kind, arity);
  const dims = freshNames(arity, DIMENSION_NAMES, new Set());
  const statement = { name, dims, type: type ?? document.syntax.types[0]?.name.text };
  addNamed(name, (kind === 'cell' ? addingCell : addingGoal)(document, statement));
}

/** Runs a command on the selected declaration, if the text can be edited. */
export const onSelected =
  <Args extends unknown[]>(command: (document: CubeDocument, declaration: Declaration, ...args: Args) => void) =>
  (...args: Args): void => {
    const document = editableDocument();
    const declaration = document?.syntax.declarations[getState().selected];
    if (document && declaration) command(document, declaration, ...args);
  };

export const duplicate = onSelected((document, declaration) => {
  const kind = parameterNames(declaration).length ? 'family' : declaration.kind;
  const name = nameForNew(document, kind, declaration.dims.length);
  const [lead, rest] = [
    document.source.slice(declaration.from, declaration.name.from),
    document.source.slice(declaration.name.to, declaration.to),
  ];
  addNamed(name, insertingAfter(document, declaration, lead + name + rest));
});

function whyHidden({ syntax }: CubeDocument, declaration: Declaration, name: string): string | undefined {
  const family = syntax.declarations.find((user) => parameterNames(user).includes(name) && uses(user, declaration));
  return family && `${name} is an argument of ${family.name.text}, which uses ${declaration.name.text} too.`;
}

export const usersOf = ({ problem, syntax }: CubeDocument, used: Declaration): string[] =>
  problem.items.filter((_, index) => uses(at(syntax.declarations, index), used)).map(({ name }) => name);

export const rename = onSelected((document, declaration, name: string) => {
  if (name === at(document.problem.items, getState().selected).name) return;
  const objection = whyNotAName(document, name) ?? whyHidden(document, declaration, name);
  if (objection) notify(objection);
  else addNamed(name, renaming(document, declaration, name));
});

export const remove = onSelected((document, declaration) => {
  const users = usersOf(document, declaration);
  if (users.length === 0) return edit(deleting(document, declaration));
  notify(`${declaration.name.text} cannot be deleted: it is used by ${listed(users)}.`);
});

/** The declaration that the selected one would change places with. Nothing crosses the line of dashes. */
export function neighbour({ syntax }: CubeDocument, selected: number, step: -1 | 1): Declaration | undefined {
  const [own, other] = [syntax.declarations[selected], syntax.declarations[selected + step]];
  const line = syntax.divider?.from ?? Infinity;
  return own && other && own.from < line === other.from < line ? other : undefined;
}

export const move = onSelected((document, declaration, step: -1 | 1) => {
  const other = neighbour(document, getState().selected, step);
  if (!other) return;
  const [upper, lower] = step < 0 ? [other, declaration] : [declaration, other];
  if (uses(lower, upper)) notify(`${lower.name.text} uses ${upper.name.text}, so it has to stay below it.`);
  else edit(swapping(document, upper, lower));
});

/** Writes the proof into the text, and lets later goals use the goal as a cell. */
export const keepAsLemma = onSelected((document, declaration) => {
  if (declaration.kind !== 'goal') return;
  const { selected } = getState();
  const report = resultsOf(getState()).reports[goalNumber(document, selected)];
  const { items } = document.problem;
  const name = freshName(
    [at(items, selected).name],
    new Set(items.flatMap((item, index) => (index === selected ? [] : item.name))),
  );
  const heading = { from: declaration.from, to: declaration.name.to, insert: `lemma ${name}` };
  addNamed(name, [...(isNew(report) ? writingAnswer(document.source, declaration, report) : []), heading]);
  notify(`${name} is now a cell for the goals after it.`);
});

export function setTheory(theory: Theory): void {
  const document = editableDocument();
  if (document) edit(settingTheory(document.syntax, theory));
}
