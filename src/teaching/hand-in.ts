import * as z from 'zod/mini';
import { tokenize } from '../syntax/cube/tokens.js';
import { decodeText } from '../syntax/decode.js';
import { hashed } from '../util/hash.js';
import type { Help } from './help.js';
import type { ExerciseStep } from './lesson.js';

// A hand-in holds answers and nothing else that marking relies on: no statements, and no verdicts.

const FORMAT = 'kanvas hand-in';
const VERSION = 1;

export const MAX_HAND_IN_BYTES = 1_000_000;

const handInSchema = z.object({
  lesson: z.string(),
  name: z.string(),
  answers: z.array(
    z.object({
      /** From 1, as in links. */
      step: z.int(),
      /** The digest of the exercise as the student had it. */
      exercise: z.string(),
      answer: z.string(),
      help: z.catch(z.array(z.string()), []),
    }),
  ),
});

export type HandIn = z.infer<typeof handInSchema>;

/** Tells which exercise an answer was meant for. Layout and comments do not count, except for the theory. */
export function digestOf({ exhibit }: ExerciseStep): string {
  const words = tokenize(exhibit.source).filter(({ kind, text }) => kind !== 'comment' || /^--\s*theory\b/i.test(text));
  return hashed(words.map(({ text }) => text.replace(/\s/g, '')).join(' ')).toString(36);
}

export interface Work {
  readonly step: ExerciseStep;
  readonly answer: string;
  readonly help: readonly Help[];
}

export function writeHandIn(lesson: string, name: string, work: readonly Work[]): string {
  const answers = work.map(({ step, answer, help }) => ({
    step: step.number + 1,
    heading: step.heading,
    exercise: digestOf(step),
    answer,
    help,
  }));
  const json = JSON.stringify({ format: FORMAT, version: VERSION, lesson, name, answers }, null, 2);
  // In ASCII, names and symbols outlast any editor or mail program that saves the file in a code page of its own.
  return `${json.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

function whyUnreadable(text: string): string {
  if (!text.trim()) return 'The file is empty.';
  if (text.includes(FORMAT)) return 'The file is damaged: it was cut short, or changed after Kanvas wrote it.';
  if (text.startsWith('PK\x03\x04')) return 'This is not a hand-in, but a zip archive or an office document.';
  return 'This is not a hand-in. A student gets one from the lesson’s Hand in button.';
}

const headerSchema = z.object({ format: z.literal(FORMAT), version: z.int() });

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A damaged file may still say whose it is. */
function nameIn(text: string): string {
  const name = parsed(/"name"\s*:\s*("(?:[^"\\\n]|\\.){0,400}")/.exec(text)?.[1] ?? '');
  return typeof name === 'string' ? name : '';
}

export interface Unread {
  readonly name: string;
  readonly fault: string;
}

export const TOO_LARGE: Unread = { name: '', fault: 'The file is over 1 MB, which no hand-in needs.' };

export function readHandIn(bytes: Uint8Array): HandIn | Unread {
  if (bytes.length > MAX_HAND_IN_BYTES) return TOO_LARGE;
  const text = decodeText(bytes);
  const json = parsed(text);
  const refusal = (fault: string) => ({ name: text.includes(FORMAT) ? nameIn(text) : '', fault });
  const header = headerSchema.safeParse(json);
  if (!header.success) return refusal(whyUnreadable(text));
  if (header.data.version > VERSION) return refusal('The file was made by a newer Kanvas. Update your copy.');
  const { data, error } = handInSchema.safeParse(json);
  return data ?? refusal(`The file is damaged at ${error.issues[0]?.path.join('.')}.`);
}
