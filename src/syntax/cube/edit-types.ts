import { parametersOf } from '../../kernel/terms/instance.js';
import { at } from '../../util/collections.js';
import type { Span } from '../diagnostic.js';
import type { Edit } from '../edit.js';
import { LEVEL_NAMES } from '../names.js';
import type { CubeDocument } from './document.js';
import { insertingAfter, insertingFirst, showParameters, type WrittenParameter } from './edit-declarations.js';
import { replacing } from './edit-faces.js';
import { typesMentionedIn, mentionsIn } from './edit-mentions.js';
import type { CellSyntax, GoalSyntax, TypeSyntax, Declaration, Name } from './surface.js';
import { tokenize } from './tokens.js';

export const showLevel = (level: number): string => LEVEL_NAMES[level] ?? `level ${level}`;

const annotation = (level: number | undefined): string => (level === undefined ? '' : ` : ${showLevel(level)}`);

/** A new type goes after the others, for whatever states no type is in the first. */
export function addingType(document: CubeDocument, name: string, level?: number): Edit[] {
  const [last, text] = [document.syntax.types.at(-1), `type ${name}${annotation(level)}`];
  return last ? insertingAfter(document, last, text) : insertingFirst(document, text);
}

export const settingLevel = ({ source }: CubeDocument, type: TypeSyntax, level: number | undefined): Edit[] => [
  replacing(source, { from: type.name.to, to: type.to }, annotation(level)),
];

/** Where types are terms, a type may be named inside a term too. */
const typesIn = ({ problem }: CubeDocument, declaration: Declaration): Name[] => [
  ...typesMentionedIn(declaration),
  ...(problem.hasVaryingTypes ? mentionsIn(declaration) : []),
];

export function renamingType(document: CubeDocument, type: TypeSyntax, name: string): Edit[] {
  const mentions = document.syntax.declarations
    .flatMap((each) => typesIn(document, each))
    .filter(({ text }) => text === type.name.text);
  return [type.name, ...mentions].map(({ from, to }) => ({ from, to, insert: name }));
}

/** The items that name the type, or that would fall into another type without it. */
export function usersOfType(document: CubeDocument, type: TypeSyntax): string[] {
  const { syntax, problem } = document;
  const name = type.name.text;
  return problem.items.flatMap((item, index) => {
    const typed = item.kind === 'definition' ? [] : [item, ...(item.kind === 'cell' ? parametersOf(item) : [])];
    const isIn = syntax.types.length > 1 && typed.some((each) => each.type?.name === name);
    return isIn || typesIn(document, at(syntax.declarations, index)).some(({ text }) => text === name) ? item.name : [];
  });
}

/** The marks between a statement's name and its faces, which the syntax tree does not keep. */
function marksOf(source: string, { name, boundary }: CellSyntax | GoalSyntax, mark: string): Span[] {
  return tokenize(source.slice(name.to, boundary.from))
    .filter(({ text }) => text === mark)
    .map(({ from, to }) => ({ from: name.to + from, to: name.to + to }));
}

export function statingType(source: string, statement: CellSyntax | GoalSyntax, type: string): Edit[] {
  if (statement.type) return [{ from: statement.type.from, to: statement.type.to, insert: type }];
  const colons = marksOf(source, statement, ':');
  const { to } = at(colons, colons.length - 1);
  return [{ from: to, to, insert: ` ${type}` }];
}

export function settingParameters(source: string, family: CellSyntax, parameters: readonly WrittenParameter[]): Edit[] {
  const [opening, closing] = [at(marksOf(source, family, '('), 0), at(marksOf(source, family, ')'), 0)];
  return [replacing(source, { from: opening.from, to: closing.to }, showParameters(parameters))];
}
