import { lexer, type MarkedToken } from 'marked';
import { tokenize } from '../syntax/cube/tokens.js';

const GENERATORS = ['sat', 'entailment', 'group'] as const;

export type GeneratorKind = (typeof GENERATORS)[number];

export interface ExerciseExhibit {
  readonly kind: 'exercise';
  /** The document as it is set, with no proof of its last goal. */
  readonly source: string;
  readonly solution?: string;
}

export type Exhibit =
  | { readonly kind: 'cube'; readonly source: string }
  | ExerciseExhibit
  | { readonly kind: 'generator'; readonly generator: GeneratorKind; readonly inputs: readonly string[] };

export interface LessonStep {
  /** From 0. Links, progress and answers go by it, so it stays the same when steps are put in before this one. */
  readonly number: number;
  readonly heading: string;
  readonly prose: readonly MarkedToken[];
  readonly exhibit?: Exhibit;
  /** The author's, in the order in which they are given away. */
  readonly hints: readonly (readonly MarkedToken[])[];
  /** A sketch that the answer starts as. */
  readonly sketch?: string;
}

export type ExerciseStep = LessonStep & { readonly exhibit: ExerciseExhibit };

export const isExercise = (step: LessonStep): step is ExerciseStep => step.exhibit?.kind === 'exercise';

export interface Lesson {
  readonly title: string;
  /** At least one. */
  readonly steps: readonly LessonStep[];
}

/** The proof of the last goal is the lecturer's solution, which the student does not get at first. */
function exercise(text: string): Exhibit {
  const tokens = tokenize(text).filter(({ kind }) => kind !== 'comment');
  const statement = tokens.findLastIndex((token) => token.text === ':');
  // Within the statement, "=" stands only between square brackets.
  let depth = 0;
  const place = tokens.findIndex((token, index) => {
    depth += Number(token.text === '[') - Number(token.text === ']');
    return index > statement && depth === 0 && token.text === '=';
  });
  const [end, equals] = [tokens[place - 1], tokens[place]];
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

interface WrittenStep {
  heading: string;
  /** The number that the heading asks for. */
  pin?: number;
  prose: MarkedToken[];
  exhibit?: Exhibit;
  hints: MarkedToken[][];
  sketch?: string;
}

const tokensOf = (markdown: string) => lexer(markdown) as MarkedToken[];

function stepHeaded(text: string): WrittenStep {
  const pin = /\s\{#([1-9]\d{0,3})\}$/.exec(text);
  if (!pin) return { heading: text, prose: [], hints: [] };
  return { heading: text.slice(0, pin.index).trimEnd(), pin: Number(pin[1]) - 1, prose: [], hints: [] };
}

/** A step that asks for no number, or for one that an earlier step asked for, gets the least that is free. */
function numbered(steps: readonly WrittenStep[]): LessonStep[] {
  const unclaimed = new Set(steps.map(({ pin }) => pin));
  const pinned = new Set(unclaimed);
  let next = 0;
  return steps.map(({ pin, ...step }) => {
    if (pin !== undefined && unclaimed.delete(pin)) return { ...step, number: pin };
    while (pinned.has(next)) next++;
    return { ...step, number: next++ };
  });
}

/** Whether the block belongs to the step's exercise, and not to its text. */
function joinsExercise(step: WrittenStep, token: MarkedToken): boolean {
  if (token.type !== 'code' || step.exhibit?.kind !== 'exercise') return false;
  const language = token.lang?.toLowerCase();
  if (language === 'hint') step.hints.push(tokensOf(token.text));
  if (language === 'sketch') step.sketch = token.text.trim();
  return language === 'hint' || language === 'sketch';
}

/** `#` gives the title. `##` starts a step, and so does a second exhibit under one heading. */
export function readLesson(markdown: string): Lesson {
  let title: string | undefined;
  const steps: WrittenStep[] = [];
  for (const token of tokensOf(markdown.replace(/^\uFEFF/, ''))) {
    const [exhibit, last] = [exhibitIn(token), steps.at(-1)];
    if (token.type === 'space') continue;
    if (token.type === 'heading' && token.depth === 1 && title === undefined) title = token.text;
    else if (token.type === 'heading' && token.depth <= 2) steps.push(stepHeaded(token.text));
    else if (!last || (exhibit && last.exhibit))
      steps.push({ heading: last?.heading ?? 'Introduction', prose: exhibit ? [] : [token], exhibit, hints: [] });
    else if (exhibit) last.exhibit = exhibit;
    else if (!joinsExercise(last, token)) last.prose.push(token);
  }
  return {
    title: title ?? 'Untitled lesson',
    steps: numbered(steps.length ? steps : [stepHeaded('This lesson is empty')]),
  };
}
