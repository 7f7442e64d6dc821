import { lessonFaults } from '../../teaching/lesson-faults.js';
import type { LessonStep } from '../../teaching/lesson.js';
import { studentCopy } from '../../teaching/student-copy.js';
import { lessonOf, openLesson } from './course.js';
import { deleteDocument } from './documents.js';
import { keyOf, lessonIdIn, lessonStore, record, revise } from './lesson-store.js';
import { notify } from './store.js';

const without = <T>(table: Record<string, T>, isGone: (key: string) => boolean): Record<string, T> =>
  Object.fromEntries(Object.entries(table).filter(([key]) => !isGone(key)));

function idOf(matches: (markdown: string) => boolean): string | undefined {
  return Object.entries(lessonStore.getState().own).find(([, markdown]) => matches(markdown))?.[0];
}

function freshId(): string {
  let stamp = Date.now();
  while (`own-${stamp.toString(36)}` in lessonStore.getState().own) stamp++;
  return `own-${stamp.toString(36)}`;
}

/** A lesson from a link. A changed text is a new lesson, with progress of its own, but an author's link leads home. */
export function openOwnLesson(markdown: string, step?: number): void {
  const id = idOf((own) => own === markdown || studentCopy(own) === markdown) ?? freshId();
  if (!(id in lessonStore.getState().own)) record({ own: { [id]: markdown } });
  openLesson(id, step);
}

/** Gives the lesson's id. */
export function keepLesson(markdown: string): string {
  const id = idOf((own) => own === markdown) ?? freshId();
  record({ own: { [id]: markdown }, authored: { [id]: true } });
  return id;
}

export function openLessonFile(markdown: string): void {
  openLesson(keepLesson(markdown));
  const [first, ...others] = lessonFaults(markdown);
  const more = others.length ? ` Edit this lesson to see ${others.length} more.` : '';
  if (first) notify(`Line ${first.line} of the lesson: ${first.message}${more}`, true);
}

function forgetSteps(isGone: (key: string) => boolean): void {
  revise(({ done, documents, answers, drafts, help }) => ({
    done: without(done, isGone),
    documents: without(documents, isGone),
    answers: without(answers, isGone),
    drafts: without(drafts, isGone),
    help: without(help, isGone),
  }));
}

const problemOf = (step: LessonStep | undefined): string => JSON.stringify([step?.exhibit, step?.sketch]);

/** Progress is kept for each step whose problem is still the same. The others' documents stay among the user's own. */
export function replaceLesson(id: string, before: string, markdown: string): void {
  const now = new Map(lessonOf(markdown).steps.map((step) => [step.number, step]));
  const changed = lessonOf(before).steps.filter((step) => problemOf(step) !== problemOf(now.get(step.number)));
  forgetSteps((key) => changed.some(({ number }) => key === keyOf(id, number)));
  revise(({ own, withheld }) => ({
    own: { ...own, [id]: markdown },
    withheld: without(withheld, (key) => key === id),
  }));
}

export const dropManuscript = (id: string): void =>
  revise(({ manuscripts }) => ({ manuscripts: without(manuscripts, (key) => key === id) }));

/** Its answers and its documents go with it. */
export function removeLesson(id: string): void {
  const [isIt, isItsStep] = [(key: string) => key === id, (key: string) => lessonIdIn(key) === id];
  const entries = Object.entries(lessonStore.getState().documents);
  forgetSteps(isItsStep);
  revise(({ open, own, authored, manuscripts, withheld }) => ({
    open: open?.id === id ? undefined : open,
    own: without(own, isIt),
    authored: without(authored, isIt),
    manuscripts: without(manuscripts, isIt),
    withheld: without(withheld, isIt),
  }));
  const kept = new Set(Object.values(lessonStore.getState().documents));
  for (const [key, document] of entries) if (isItsStep(key) && !kept.has(document)) deleteDocument(document);
}
