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
  uses,
} from '../../syntax/cube/edit-declarations.js';
import type { Declaration } from '../../syntax/cube/surface.js';
import { tokenize } from '../../syntax/cube/tokens.js';
import type { Edit } from '../../syntax/edit.js';
import { cellNamesFor, DIMENSION_NAMES, freshName, freshNames, listed } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { goalNumber, resultsOf } from './answers.js';
import { edit, editableDocument, select } from './editing.js';
import { getState, notify } from './store.js';

export const MAX_NEW_DIMENSIONS = 12;

const namesIn = ({ problem }: CubeDocument): Set<string> => new Set(problem.items.map(({ name }) => name));

function addNamed(name: string, edits: readonly Edit[]): void {
  edit(edits);
  select(getState().document.problem.items.findLastIndex((item) => item.name === name));
}

const nameForNew = (document: CubeDocument, kind: Declaration['kind'], arity: number): string =>
  freshName(kind === 'goal' ? ['goal'] : cellNamesFor(arity), namesIn(document));

export function add(kind: 'cell' | 'goal', arity: number): void {
  const document = editableDocument();
  if (!document) return;
  const name = nameForNew(document, kind, arity);
  const dims = freshNames(arity, DIMENSION_NAMES, new Set());
  addNamed(name, (kind === 'cell' ? addingCell : addingGoal)(document, name, dims));
}

/** Runs a command on the selected declaration, if the text can be edited. */
const onSelected =
  <Args extends unknown[]>(command: (document: CubeDocument, declaration: Declaration, ...args: Args) => void) =>
  (...args: Args): void => {
    const document = editableDocument();
    const declaration = document?.syntax.declarations[getState().selected];
    if (document && declaration) command(document, declaration, ...args);
  };

export const duplicate = onSelected((document, declaration) => {
  const name = nameForNew(document, declaration.kind, declaration.dims.length);
  const [lead, rest] = [
    document.source.slice(declaration.from, declaration.name.from),
    document.source.slice(declaration.name.to, declaration.to),
  ];
  addNamed(name, insertingAfter(document, declaration, lead + name + rest));
});

function whyNotAName(document: CubeDocument, name: string): string | undefined {
  const [token, another] = tokenize(name);
  if (token?.kind === 'keyword') return `${name} is a reserved word.`;
  if (token?.kind !== 'name' || another)
    return `"${name}" is not a name. Start with a letter; then use letters, digits, _ and primes.`;
  return namesIn(document).has(name) ? `${name} is already in use.` : undefined;
}

export const rename = onSelected((document, declaration, name: string) => {
  if (name === at(document.problem.items, getState().selected).name) return;
  const objection = whyNotAName(document, name);
  if (objection) notify(objection);
  else addNamed(name, renaming(document, declaration, name));
});

export const remove = onSelected((document, declaration) => {
  const { declarations } = document.syntax;
  const users = document.problem.items.filter((_, index) => uses(at(declarations, index), declaration));
  if (users.length === 0) return edit(deleting(document, declaration));
  const list = listed(users.map(({ name }) => name));
  notify(`${declaration.name.text} cannot be deleted: it is used by ${list}.`);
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
