import { ParseError, type Span } from '../../../syntax/diagnostic.js';
import type { Expression } from '../../parse/expression.js';
import { LIBRARY_FIXITIES } from '../../parse/operators.js';
import { Parser } from '../../parse/parse.js';
import { tokenize, type AgdaToken } from '../../parse/tokens.js';

const RULE = /^[ \t]*(?:--[ \t]+)?[—─–-]{4,}([^—─–\n-]*).*$/gm;
const LABEL = /^[ \t]*(?:--[ \t]*)?((?:Goal|Have|Elaborates to|Boundary(?: \(\w+\))?|Context|Constraints):)/gm;
const NOTE = /\((?:(?:not in scope|instance|erased|(?:shape-)?irrelevant),?\s*)+\)/g;

/** The tokens that end an entry of the context in place of its note. */
export const [HIDDEN, RESTRICTED] = ['⌀', '⊘'];

export interface Sections {
  /** Where the display starts. */
  readonly heading: Span;
  readonly goal: readonly AgdaToken[];
  readonly boundary: readonly AgdaToken[];
  readonly context: readonly AgdaToken[];
  readonly constraints: readonly AgdaToken[];
}

type Title = Exclude<keyof Sections, 'heading'>;

// The others, such as `Have` and `Boundary (actual)`, are about what was typed in the hole.
const TITLES = new Map<string, Title>([
  ['Goal', 'goal'],
  ['Boundary', 'boundary'],
  ['Boundary (wanted)', 'boundary'],
  ['', 'context'],
  ['Context', 'context'],
  ['Constraints', 'constraints'],
]);

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

const markFor = (note: string): string =>
  /erased|irrelevant/.test(note) ? RESTRICTED : note.includes('not in scope') ? HIDDEN : ' ';

export function sectionsOf(source: string): Sections {
  const headings = [...source.matchAll(RULE), ...source.matchAll(LABEL)]
    .map(({ index, 0: whole, 1: title = '' }) => ({
      from: index + Math.max(whole.indexOf(title), 0),
      to: index + whole.length,
      title: TITLES.get(title.replace(':', '').trim()),
    }))
    .sort((a, b) => a.from - b.from);
  const [goal, second] = headings.filter(({ title }) => title === 'goal');
  if (second) throw new ParseError(second, 'This is a second goal. Paste one display at a time.');
  const text = source
    .replace(RULE, blank)
    .replace(LABEL, blank)
    .replace(/^[ \t]*--/gm, blank)
    .replace(NOTE, (note) => markFor(note).padEnd(note.length))
    .replace(/^[^\n]*⊢/gm, (face) => face.replaceAll(',', ' '));
  const tokens = tokenize(text);
  const before = tokens.filter(({ from }) => from < (headings[0]?.from ?? Infinity));
  // Faces need no heading, and nor does a type on its own.
  const hasFaces = before.some((token) => token.text === '⊢');
  const untitled = hasFaces ? 'boundary' : headings.length ? undefined : 'goal';
  const sections: Record<Title, AgdaToken[]> = { goal: [], boundary: [], context: [], constraints: [] };
  for (const token of tokens) {
    const { title } = headings.findLast(({ from }) => from < token.from) ?? { title: untitled };
    if (title) sections[title].push(token);
  }
  return { ...sections, heading: goal ?? sections.boundary[0] ?? sections.goal[0] ?? { from: 0, to: 0 } };
}

export const parsed = (tokens: readonly AgdaToken[], near: Span): Expression =>
  new Parser(tokens, LIBRARY_FIXITIES, near).wholeExpression();
