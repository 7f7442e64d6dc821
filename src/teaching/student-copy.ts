import type { MarkedToken } from 'marked';
import { tokenize } from '../syntax/cube/tokens.js';
import { rulesIn, type HomeworkRules } from './homework-rules.js';
import { exhibitIn } from './lesson.js';
import { tokensOf, wordsOfFence } from './markdown.js';

function fenced(words: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${words}\n${text}${fence}`;
}

function forStudents(token: MarkedToken, { hints, solutions }: HomeworkRules): string {
  const exhibit = exhibitIn(token);
  const ending = token.raw.endsWith('\n') ? '\n' : '';
  if (!hints && wordsOfFence(token)[0] === 'hint') return ending;
  // A link definition with no address is how comments are written in Markdown, and the author never sees it shown.
  if (token.type === 'def' && /^#?$/.test(token.href)) return `[//]: #${ending}`;
  if (solutions || exhibit?.kind !== 'exercise') return token.raw;
  // Comments after the statement are notes on the solution, or one that was commented out.
  const end = tokenize(exhibit.source).findLast(({ kind }) => kind !== 'comment')?.to;
  return fenced('cube exercise', `${exhibit.source.slice(0, end)}\n`) + ending;
}

/** The lesson without the hints and solutions that its homework rules turn off. It is all that a student is sent. */
export function studentCopy(markdown: string): string {
  const tokens = tokensOf(markdown);
  const rules = rulesIn(tokens);
  return rules ? tokens.map((token) => forStudents(token, rules)).join('') : markdown;
}
