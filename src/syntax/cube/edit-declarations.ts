import { at } from '../../util/collections.js';
import type { Span } from '../diagnostic.js';
import { newlineOf, startOfComments, type Edit } from '../edit.js';
import type { CubeDocument } from './document.js';
import { replacing } from './edit-faces.js';
import type { BoundarySyntax, Declaration, Name, PathSyntax, TermSyntax } from './surface.js';

const namesInBoundary = ({ faces }: BoundarySyntax): Name[] => faces.flatMap((face) => namesIn(face.term));

function namesIn(syntax: TermSyntax | PathSyntax): Name[] {
  switch (syntax.kind) {
    case 'hole':
      return [];
    case 'apply':
    case 'named':
      return [syntax.name];
    case 'instance':
      return [syntax.family, ...syntax.operands.flatMap(namesIn)];
    case 'level':
      return namesInBoundary(syntax.boundary);
    case 'path':
      return namesIn(syntax.path);
    case 'refl':
      return namesIn(syntax.point);
    case 'fill':
      return [...namesInBoundary(syntax.sides), ...namesIn(syntax.base)];
    case 'compose':
    case 'sym':
    case 'inv':
      return syntax.paths.flatMap(namesIn);
  }
}

/** Each place where a declaration mentions a cell, definition or lemma. */
function mentionsIn(declaration: Declaration): Name[] {
  if (declaration.kind === 'definition') return namesIn(declaration.body);
  const proof = declaration.kind === 'goal' && declaration.proof;
  const parameters = declaration.kind === 'cell' ? declaration.parameters.map(({ name }) => name.text) : [];
  const names = [...namesInBoundary(declaration.boundary), ...(proof ? namesIn(proof) : [])];
  return names.filter(({ text }) => !parameters.includes(text));
}

const canBeMentioned = (declaration: Declaration): boolean => declaration.kind !== 'goal' || declaration.isLemma;

export const uses = (user: Declaration, used: Declaration): boolean =>
  canBeMentioned(used) && mentionsIn(user).some(({ text }) => text === used.name.text);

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
  const from = declaration === syntax.declarations[0] ? declaration.from : startOfComments(source, declaration.from);
  return { from, to: endOfLine(source, declaration.to) };
}

/** Comments stay behind: they may be about more than this. */
export function deleting({ source }: CubeDocument, declaration: Declaration): Edit[] {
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

/** A new cell goes after the cells of no more dimensions, so that it can use them and larger ones can use it. */
export function addingCell(document: CubeDocument, name: string, dims: readonly string[]): Edit[] {
  const { source, syntax } = document;
  const text = `${name} : (${dims.join(' ')})[]`;
  const cells = syntax.declarations.filter((declaration) => declaration.kind === 'cell');
  const previous = cells.findLast((cell) => cell.dims.length <= dims.length);
  if (previous) return insertingAfter(document, previous, text);
  const starts = [syntax.declarations[0], syntax.divider].flatMap((span) => span?.from ?? []).sort((a, b) => a - b);
  if (starts.length === 0) return appending(source, [text]);
  return [{ from: at(starts, 0), to: at(starts, 0), insert: text + newlineOf(source) }];
}

export const addingGoal = ({ source, syntax }: CubeDocument, name: string, dims: readonly string[]): Edit[] =>
  appending(source, [...(syntax.divider ? [] : ['---']), `${name} : (${dims.join(' ')})[]`]);
