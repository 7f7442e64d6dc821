import type { Token } from 'marked';
import { listed } from '../syntax/names.js';
import type { Help } from './help.js';
import { wordsOfFence } from './markdown.js';

const AIDS = ['solver', 'hints', 'solutions'] as const;

/** Which aids a homework leaves on. */
export type HomeworkRules = Readonly<Record<(typeof AIDS)[number], boolean>>;

const RULE = /^\s*(solver|hints|solutions)\s*:\s*(on|off)\s*$/i;

const linesOf = (token: Token): string[] =>
  wordsOfFence(token)[0] === 'homework' && 'text' in token ? (token.text as string).split('\n') : [];

/** Nothing unless there is a `homework` block. An aid is on only if that says so, so a slip gives nothing away. */
export function rulesIn(tokens: readonly Token[]): HomeworkRules | undefined {
  const lines = tokens.flatMap(linesOf);
  if (lines.length === 0) return undefined;
  const said = new Set(lines.map((line) => RULE.exec(line)?.slice(1).join(' ').toLowerCase()));
  const isOn = (aid: string) => said.has(`${aid} on`) && !said.has(`${aid} off`);
  return { solver: isOn('solver'), hints: isOn('hints'), solutions: isOn('solutions') };
}

export const unreadRules = (token: Token): string[] => linesOf(token).filter((line) => line.trim() && !RULE.test(line));

/** What the workbench must not offer. Its own hints and suggestions are the solver's work, so they need both aids. */
export function helpWithheld({ solver, hints }: HomeworkRules): Help[] {
  if (!solver) return ['solver', 'hint', 'suggestions'];
  return hints ? [] : ['hint', 'suggestions'];
}

export function rulesInWords(rules: HomeworkRules): string {
  const off = AIDS.filter((aid) => !rules[aid]).map((aid) => (aid === 'solver' ? 'the solver' : aid));
  return off.length ? `Homework, without ${listed(off).replace(' and ', ' or ')}.` : 'Homework.';
}
