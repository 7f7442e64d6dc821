import { parametersOf } from '../../kernel/terms/instance.js';
import { UNIVERSE } from '../../kernel/terms/universe.js';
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

/** A type that mentions a dimension, or that does not start with a name, is written after the faces. */
export function statingType(source: string, statement: CellSyntax | GoalSyntax, type: string): Edit[] {
  const { boundary, dims } = statement;
  const tokens = tokenize(type);
  const goesLast = tokens[0]?.kind !== 'name' || tokens.some(({ text }) => dims.some((dim) => dim.text === text));
  const old = statement.type ?? statement.over;
  const wasLast = old && old.from > boundary.from;
  if (old && wasLast === goesLast) return [replacing(source, old, type)];
  const colons = marksOf(source, statement, ':');
  const { to: afterColon } = at(colons, colons.length - 1);
  const removal = old ? [replacing(source, { from: wasLast ? boundary.to : afterColon, to: old.to }, '')] : [];
  const place = goesLast ? boundary.to : afterColon;
  const noFaces = boundary.from === boundary.to ? ' ()[]' : '';
  return [...removal, { from: place, to: place, insert: goesLast ? `${noFaces} over ${type}` : ` ${type}` }];
}

export const settingLevelOfCell = (source: string, cell: CellSyntax, level: number | undefined): Edit[] => [
  ...(cell.type ? [] : statingType(source, cell, UNIVERSE.name)),
  replacing(source, { from: cell.boundary.to, to: cell.to }, annotation(level)),
];

export function settingParameters(source: string, family: CellSyntax, parameters: readonly WrittenParameter[]): Edit[] {
  const last = at(family.parameters, family.parameters.length - 1);
  const { to: end } = last.over ?? last.type ?? last.name;
  const closing = marksOf(source, family, ')').filter(({ from }) => from >= end);
  const span = { from: at(marksOf(source, family, '('), 0).from, to: at(closing, 0).to };
  return [replacing(source, span, showParameters(parameters))];
}
