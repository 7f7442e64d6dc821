import { lexer, type MarkedToken } from 'marked';
import { tokenize } from '../syntax/cube/tokens.js';

const GENERATORS = ['sat', 'entailment', 'group'] as const;

export type GeneratorKind = (typeof GENERATORS)[number];

export type Exhibit =
  | { readonly kind: 'cube'; readonly source: string }
  | { readonly kind: 'exercise'; readonly source: string; readonly solution?: string }
  | { readonly kind: 'generator'; readonly generator: GeneratorKind; readonly inputs: readonly string[] };

export interface LessonStep {
  readonly heading: string;
  readonly prose: readonly MarkedToken[];
  readonly exhibit?: Exhibit;
}

export interface Lesson {
  readonly title: string;
  /** At least one. */
  readonly steps: readonly LessonStep[];
}

/** The proof of the last goal is the lecturer's solution, which the student does not get at first. */
function exercise(text: string): Exhibit {
  const tokens = tokenize(text).filter(({ kind }) => kind !== 'comment');
  const statement = tokens.findLastIndex((token) => token.text === ':');
  const close = tokens.findIndex(
    (token, index) => index > statement && token.text === ']' && tokens[index + 1]?.text === '=',
  );
  const [end, equals] = [tokens[close], tokens[close + 1]];
  if (!end || !equals) return { kind: 'exercise', source: `${text}\n` };
  return { kind: 'exercise', source: `${text.slice(0, end.to)}\n`, solution: text.slice(equals.to).trim() };
}

function exhibitIn(token: MarkedToken): Exhibit | undefined {
  if (token.type !== 'code') return undefined;
  const [language, manner] = (token.lang ?? '').toLowerCase().split(/\s+/);
  if (language === 'cube')
    return manner === 'exercise' ? exercise(token.text) : { kind: 'cube', source: `${token.text}\n` };
  const generator = GENERATORS.find((each) => language === 'generator' && each === manner);
  return generator && { kind: 'generator', generator, inputs: token.text.split('\n') };
}

/** `#` gives the title. `##` starts a step, and so does a second exhibit under one heading. */
export function readLesson(markdown: string): Lesson {
  let title: string | undefined;
  const steps: { heading: string; prose: MarkedToken[]; exhibit?: Exhibit }[] = [];
  for (const token of lexer(markdown.replace(/^\uFEFF/, '')) as MarkedToken[]) {
    const [exhibit, last] = [exhibitIn(token), steps.at(-1)];
    if (token.type === 'space') continue;
    if (token.type === 'heading' && token.depth === 1 && title === undefined) title = token.text;
    else if (token.type === 'heading' && token.depth <= 2) steps.push({ heading: token.text, prose: [] });
    else if (!last || (exhibit && last.exhibit))
      steps.push({ heading: last?.heading ?? 'Introduction', prose: exhibit ? [] : [token], exhibit });
    else if (exhibit) last.exhibit = exhibit;
    else last.prose.push(token);
  }
  return {
    title: title ?? 'Untitled lesson',
    steps: steps.length ? steps : [{ heading: 'This lesson is empty', prose: [] }],
  };
}
