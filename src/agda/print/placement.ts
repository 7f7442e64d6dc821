import type { Span } from '../../syntax/diagnostic.js';
import { newlineOf, type Edit } from '../../syntax/edit.js';
import { render, renderMarked, type Layout } from '../../syntax/layout.js';
import type { AgdaToken } from '../parse/tokens.js';
import type { PrintedTerm } from './expression.js';

const WIDTH = 100;
/** An answer with less room than this beside its hole goes on the lines below. */
const MIN_ROOM = 60;

/** The next token after one of these sets the column of a block. */
const OPENS_BLOCK = new Set(
  'where let do private abstract opaque instance mutual postulate field variable macro'.split(' '),
);

const OPENS_TERM = new Set(['=', '→', '(', '{', ';', 'in']);
const CLOSES_TERM = new Set([')', '}', ';', 'where', 'in']);

/** The column of the innermost block that is still open at a token. */
function blockColumn(tokens: readonly AgdaToken[], index: number): number {
  const blocks: { column: number; depth: number; isLet: boolean }[] = [];
  let depth = 0;
  tokens.slice(0, index + 1).forEach(({ text, column, startsLine }, place) => {
    const before = tokens[place - 1]?.text;
    if (text === ')' || text === '}') depth--;
    while (
      blocks.some(
        (block, at) => at === blocks.length - 1 && (block.depth > depth || (startsLine && column < block.column)),
      )
    )
      blocks.pop();
    if (text === 'in' && blocks.at(-1)?.isLet) blocks.pop();
    if (before === undefined || OPENS_BLOCK.has(before)) blocks.push({ column, depth, isLet: before === 'let' });
    if (text === '(' || text === '{') depth++;
  });
  return blocks.at(-1)?.column ?? 0;
}

const widthOf = (text: string): number => Array.from(text).length;

export interface Placed {
  readonly edit: Edit;
  /** The answer alone, as it would stand at the hole's own place. */
  readonly text: string;
}

/** Fits an answer into its hole: with brackets and spaces where it needs them, and within the layout around it. */
export function placed(source: string, tokens: readonly AgdaToken[], hole: Span, answer: PrintedTerm): Placed {
  const index = tokens.findIndex(({ to }) => to > hole.from);
  const [previous, own, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  const [column, block] = [own?.column ?? 0, blockColumn(tokens, index)];
  const standsAlone =
    OPENS_TERM.has(previous?.text ?? '') &&
    (!next || CLOSES_TERM.has(next.text) || (next.startsLine && next.column <= block));
  const isInChain = /⟨$/.test(previous?.text ?? '') && /^⟩/.test(next?.text ?? '');
  const isBare = standsAlone || answer.binding === 'atom' || (isInChain && answer.binding !== 'lambda');
  const layout: Layout = isBare ? answer.layout : ['(', answer.layout, ')'];

  const before = /[^\r\n]*$/.exec(source.slice(Math.max(0, hole.from - 1000), hole.from))?.[0] ?? '';
  const after = /^[^\r\n]*/.exec(source.slice(hole.to, hole.to + 1000))?.[0] ?? '';
  const [lead, tail] = [/[^\s({;]$/.test(before) ? ' ' : '', /^[^\s)};]/.test(after) ? ' ' : ''];
  const from = (margin: number, start = margin) =>
    renderMarked([' '.repeat(start - margin), layout], Math.max(WIDTH, margin + MIN_ROOM), margin).text;
  const flat = render(layout);
  const fits = !flat.includes('\n') && column + widthOf(flat) <= Math.max(WIDTH, column + MIN_ROOM / 2);
  const beside = lead + (fits ? flat : from(column + lead.length).trimStart()) + tail;
  const indentation = Math.min(column, Math.max(widthOf(/^\s*/.exec(before)?.[0] ?? ''), block));
  const isRightSide = previous?.text === '=';
  const goesBelow = !fits && !own?.startsLine && (isRightSide || column + MIN_ROOM > WIDTH) && /\s$|=$/.test(before);
  // The binders of a λ stay where the hole was, and only its body goes below.
  const keepsBinders = isRightSide && isBare && flat.startsWith('λ ');
  const below = keepsBinders
    ? lead + from(indentation, column + lead.length).trimStart()
    : `\n${from(indentation + (isRightSide ? 2 : 4))}`;

  // A block that starts later on the same line has to keep its column.
  const rest = tokens.slice(index + 1);
  const onLine = rest.slice(0, rest.findIndex(({ startsLine }) => startsLine) >>> 0);
  const opensBlock = onLine.slice(0, -1).some(({ text }) => OPENS_BLOCK.has(text));
  const padding = opensBlock ? `\n${' '.repeat(column + widthOf(source.slice(hole.from, hole.to)))}` : '';
  const inFile = (text: string) => (text + padding).replaceAll('\n', newlineOf(source));
  const start = goesBelow && !keepsBinders ? hole.from - (/ *$/.exec(before)?.[0].length ?? 0) : hole.from;
  return { edit: { from: start, to: hole.to, insert: inFile(goesBelow ? below + tail : beside) }, text: beside.trim() };
}

/** For a goal display, which does not say where its hole is. */
export function unplaced(goal: Span, { layout }: PrintedTerm): Placed {
  const text = renderMarked(layout, WIDTH, 2).text.trimStart();
  return { edit: { ...goal, insert: text }, text };
}
