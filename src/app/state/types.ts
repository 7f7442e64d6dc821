import type { CubeDocument } from '../../syntax/cube/document.js';
import { deleting } from '../../syntax/cube/edit-declarations.js';
import { addingType, renamingType, settingLevel, usersOfType } from '../../syntax/cube/edit-types.js';
import type { TypeSyntax } from '../../syntax/cube/surface.js';
import { freshName, freshNames, listed } from '../../syntax/names.js';
import { edit, editableDocument } from './editing.js';
import { namesIn, whyNotAName } from './naming.js';
import { notify } from './store.js';

const TYPE_NAMES = ['A', 'B', 'C', 'D', 'E'];

/** A document that has items but declares no type has one all the same. It is declared first, so that they stay in it. */
export function addType(): void {
  const document = editableDocument();
  if (!document) return;
  const { types, declarations } = document.syntax;
  const names = freshNames(types.length === 0 && declarations.length > 0 ? 2 : 1, TYPE_NAMES, namesIn(document));
  edit(names.flatMap((name) => addingType(document, name)));
}

/** Gives an h-level to the type at this place in the list, or to the one type of a document that declares none. */
export function setLevel(place: number, level: number | undefined): void {
  const document = editableDocument();
  if (!document) return;
  const type = document.syntax.types[place];
  if (type) edit(settingLevel(document, type, level));
  else edit(addingType(document, freshName(TYPE_NAMES, namesIn(document)), level));
}

const onType =
  <Args extends unknown[]>(command: (document: CubeDocument, type: TypeSyntax, ...args: Args) => void) =>
  (place: number, ...args: Args): void => {
    const document = editableDocument();
    const type = document?.syntax.types[place];
    if (document && type) command(document, type, ...args);
  };

export const renameType = onType((document, type, name: string) => {
  if (name === type.name.text) return;
  const objection = whyNotAName(document, name);
  if (objection) notify(objection);
  else edit(renamingType(document, type, name));
});

export const removeType = onType((document, type) => {
  const users = usersOfType(document, type);
  if (users.length) notify(`${type.name.text} cannot be deleted: it is used by ${listed(users)}.`);
  else edit(deleting(document, type));
});
