import { at } from '../../util/collections.js';
import type { Span } from '../diagnostic.js';
import { newlineOf, startOfComments, type Edit } from '../edit.js';
import type { CubeDocument } from './document.js';
import { replacing } from './edit-faces.js';
import { canBeMentioned, mentionsIn } from './edit-mentions.js';
import type { Declaration } from './surface.js';

export function renaming({ syntax }: CubeDocument, declaration: Declaration, name: string): Edit[] {
  const mentions = canBeMentioned(declaration) ? syntax.declarations.flatMap(mentionsIn) : [];
  const places = [declaration.name, ...mentions.filter(({ text }) => text === declaration.name.text)];
  return places.map(({ from, to }) => ({ from, to, insert: name }));
}

/** Past the comment that may follow on the same line. */
const endOfLine = (source: string, offset: number): number =>
  offset + (/^[ \t]*(--[^\r\n]*)?(?=[\r\n]|$)/.exec(source.slice(offset))?.[0].length ?? 0);

/** A declaration with the comments on it. Those above the very first one are taken to speak of the whole file. */
function blockOf({ source, syntax }: CubeDocument, declaration: Declaration): Span {
  const isFirst = declaration === syntax.declarations[0] && syntax.types.every(({ from }) => from > declaration.from);
  const from = isFirst ? declaration.from : startOfComments(source, declaration.from);
  return { from, to: endOfLine(source, declaration.to) };
}

/** Comments stay behind: they may be about more than this. */
export function deleting({ source }: CubeDocument, declaration: Span): Edit[] {
  const isAlone = /(^|\n)$/.test(source.slice(0, declaration.from));
  const lineBreak = isAlone ? (/^[ \t]*(\r?\n)?/.exec(source.slice(declaration.to))?.[0].length ?? 0) : 0;
  return [replacing(source, { from: declaration.from, to: declaration.to + lineBreak }, '')];
}

export function swapping(document: CubeDocument, first: Declaration, second: Declaration): Edit[] {
  const { source } = document;
  const [a, b] = [blockOf(document, first), blockOf(document, second)];
  // A comment that moves must not swallow what follows its new place.
  const moved = (block: Span, place: Span): Edit => {
    const endsLine = /^([\r\n]|$)/.test(source.slice(place.to));
    return { ...place, insert: source.slice(block.from, block.to) + (endsLine ? '' : newlineOf(source)) };
  };
  return [moved(b, a), moved(a, b)];
}

export function insertingAfter({ source }: CubeDocument, previous: Span, text: string): Edit[] {
  const end = endOfLine(source, previous.to);
  return [{ from: end, to: end, insert: newlineOf(source) + text }];
}

function appending(source: string, lines: readonly string[]): Edit[] {
  const newline = newlineOf(source);
  const lead = source && !source.endsWith('\n') ? newline : '';
  return [{ from: source.length, to: source.length, insert: lead + lines.join(newline) + newline }];
}

/** Before every declaration, and after the comments that head the file. */
export function insertingFirst({ source, syntax }: CubeDocument, text: string): Edit[] {
  const starts = [syntax.declarations[0], syntax.divider].flatMap((span) => span?.from ?? []).sort((a, b) => a - b);
  if (starts.length === 0) return appending(source, [text]);
  return [{ from: at(starts, 0), to: at(starts, 0), insert: text + newlineOf(source) }];
}

export interface WrittenParameter {
  readonly name: string;
  readonly type?: string;
}

export const showParameters = (parameters: readonly WrittenParameter[]): string =>
  parameters.length ? `(${parameters.map(({ name, type }) => (type ? `${name} : ${type}` : name)).join(', ')})` : '';

/** A cell, family or goal that is yet to be written. */
interface NewStatement {
  readonly name: string;
  readonly parameters?: readonly WrittenParameter[];
  readonly type?: string;
  readonly dims: readonly string[];
  readonly faces?: readonly string[];
}

function showStatement({ name, parameters = [], type, dims, faces = [] }: NewStatement): string {
  const cube = type && dims.length === 0 ? [] : [`(${dims.join(' ')})[${faces.join(' | ')}]`];
  return [name + showParameters(parameters), ':', ...(type ? [type] : []), ...cube].join(' ');
}

/** A new cell goes after the cells of no more dimensions, so that it can use them and larger ones can use it. */
export function addingCell(document: CubeDocument, statement: NewStatement, arity = statement.dims.length): Edit[] {
  const text = showStatement(statement);
  const cells = document.syntax.declarations.filter((declaration) => declaration.kind === 'cell');
  const previous = cells.findLast((cell) => cell.dims.length <= arity);
  return previous ? insertingAfter(document, previous, text) : insertingFirst(document, text);
}

export const addingGoal = ({ source, syntax }: CubeDocument, statement: NewStatement): Edit[] =>
  appending(source, [...(syntax.divider ? [] : ['---']), showStatement(statement)]);
