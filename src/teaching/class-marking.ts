import { listed } from '../syntax/names.js';
import { cached } from '../util/collections.js';
import { digestOf, type HandIn, type Unread } from './hand-in.js';
import { HELP_NAMES, HELPS } from './help.js';
import { isExercise, type Lesson } from './lesson.js';
import { markAnswer } from './marking.js';

/** An answer is `unchecked` if the kernel ran out of time or failed on it. It may be right or wrong. */
export interface Grade {
  readonly verdict: 'right' | 'wrong' | 'unfinished' | 'blank' | 'unchecked';
  readonly message: string;
}

/** `grade`, run where it can be stopped. One answer must not be able to hold up a class. */
export type Grader = (exercise: string, answer: string) => Grade | Promise<Grade>;

export const SECONDS_FOR_AN_ANSWER = 10;

export const unchecked = (why: string): Grade => ({ verdict: 'unchecked', message: `It was not checked: ${why}.` });

export const outOfTime = (seconds: number): Grade => unchecked(`the kernel needed more than ${seconds} s`);

export function grade(exercise: string, answer: string): Grade {
  try {
    const { verdict, message } = markAnswer(exercise, answer);
    if (verdict === 'open') return { verdict: 'unfinished', message: 'The proof is not finished.' };
    return { verdict, message: verdict === 'right' ? 'The kernel accepts the proof.' : message };
  } catch (error) {
    return unchecked(error instanceof Error ? error.message : String(error));
  }
}

export interface HandedFile {
  readonly file: string;
  readonly content: HandIn | Unread;
}

export interface MarkRow {
  readonly file: string;
  readonly name: string;
  /** One for each exercise, in the lesson's order. A file that was not marked has none. */
  readonly grades?: readonly (Grade & { readonly answer: string })[];
  /** On the student's word. */
  readonly help: string;
  readonly notes: readonly string[];
}

const MAX_NAME_LENGTH = 100;

/** On one line, with nothing that a terminal obeys or that turns the text round. */
export function plain(text: string, length = MAX_NAME_LENGTH): string {
  const line = text.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, ' ').trim();
  const characters = Array.from(line.normalize());
  return characters.slice(0, length).join('') + (characters.length > length ? '…' : '');
}

/** Every answer is checked against the lesson's own statement. What the file says only pairs the two up. */
async function markHandIn(lesson: Lesson, handIn: HandIn, grader: Grader): Promise<Omit<MarkRow, 'file' | 'name'>> {
  const exercises = lesson.steps.filter(isExercise);
  const digests = exercises.map(digestOf);
  const isSameTitle = plain(handIn.lesson) === plain(lesson.title);
  const notes = isSameTitle ? [] : [`It was handed in for another lesson, “${plain(handIn.lesson)}”.`];
  if (!isSameTitle && !handIn.answers.some(({ exercise }) => digests.includes(exercise))) return { help: '', notes };

  // The lecturer may have moved or mended an exercise since the lesson was sent out.
  const strays = isSameTitle ? handIn.answers.filter(({ exercise }) => !digests.includes(exercise)) : [];
  const entries = exercises.map(({ number }, place) => {
    const same = handIn.answers.filter(({ exercise }) => exercise === digests[place]);
    const isHere = ({ step }: { step: number }) => step === number + 1;
    return same.find(isHere) ?? same[0] ?? strays.find(isHere);
  });
  const altered = entries.flatMap((entry, place) => (entry && strays.includes(entry) ? `${place + 1}` : []));
  if (altered.length) notes.push(`It answers another version of exercise ${listed(altered)}, and was marked on yours.`);
  const unused = handIn.answers.filter((entry) => entry.answer.trim() && !entries.includes(entry)).length;
  if (unused) notes.push(`It has ${unused > 1 ? `${unused} answers` : 'an answer'} for which the lesson has no place.`);

  const grades = [];
  for (const [place, { exhibit }] of exercises.entries()) {
    const answer = entries[place]?.answer.trim() ?? '';
    const given: Grade = answer ? await grader(exhibit.source, answer) : { verdict: 'blank', message: 'No answer.' };
    grades.push({ ...given, answer });
    if (given.verdict === 'unchecked') notes.push(`Exercise ${place + 1}: ${plain(given.message, 200)}`);
  }
  const help = HELPS.flatMap((kind) => {
    const places = entries.flatMap((entry, place) => (entry?.help.includes(kind) ? `${place + 1}` : []));
    return places.length ? `${HELP_NAMES[kind]} in ${listed(places)}` : [];
  });
  return { grades, help: help.join(', '), notes };
}

function withNamesakes(rows: readonly MarkRow[]): MarkRow[] {
  const counts = new Map<string, number>();
  for (const { name } of rows) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return rows.map((row) => {
    const count = counts.get(row.name.toLowerCase()) ?? 0;
    const note = row.name ? count > 1 && `${count} files have this name.` : row.grades && 'It has no name.';
    return note ? { ...row, notes: [...row.notes, note] } : row;
  });
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** A row for each file, whatever it holds. They are sorted by name, and those with no name come last. */
export async function markClass(lesson: Lesson, files: readonly HandedFile[], grader: Grader): Promise<MarkRow[]> {
  const known = new Map<string, ReturnType<Grader>>();
  const gradeOnce: Grader = (exercise, answer) =>
    cached(known, JSON.stringify([exercise, answer]), () => grader(exercise, answer));
  const rows: MarkRow[] = [];
  for (const { file, content } of files) {
    const marks =
      'fault' in content ? { help: '', notes: [content.fault] } : await markHandIn(lesson, content, gradeOnce);
    rows.push({ file: plain(file, 300), name: plain(content.name), ...marks });
  }
  return withNamesakes(rows).sort(
    (a, b) => Number(!a.name) - Number(!b.name) || compare(a.name, b.name) || compare(a.file, b.file),
  );
}

/** Files that a system or an archiver leaves in a folder. */
export const isClutter = (name: string): boolean => /^(\..*|__MACOSX|thumbs\.db|desktop\.ini)$/i.test(name);
