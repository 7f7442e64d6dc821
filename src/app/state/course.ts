import { generate } from '../../teaching/generators.js';
import { readLesson, type Exhibit, type Lesson, type LessonStep } from '../../teaching/lesson.js';
import { at, cached } from '../../util/collections.js';
import { shareFragment } from '../persistence/share-link.js';
import { deleteDocument, openSaved, openText, storage } from './documents.js';
import { LESSONS } from './lesson-catalogue.js';
import { keyOf, lessonStore, record, showLessons, type LessonState } from './lesson-store.js';
import { showPicture } from './pointing.js';
import { closeStepper } from './stepping.js';
import { getState, notify, setState } from './store.js';

const lessons = new Map<string, Lesson>();

export const lessonOf = (markdown: string): Lesson => cached(lessons, markdown, () => readLesson(markdown));

const markdownOf = ({ own }: LessonState, id: string): string | undefined =>
  LESSONS.find((listed) => listed.id === id)?.markdown ?? (Object.hasOwn(own, id) ? own[id] : undefined);

export interface Place {
  readonly id: string;
  readonly lesson: Lesson;
  readonly number: number;
  readonly step: LessonStep;
}

export function placeOf(state: LessonState): Place | undefined {
  const markdown = state.open && markdownOf(state, state.open.id);
  if (!state.open || markdown === undefined) return undefined;
  const lesson = lessonOf(markdown);
  const number = Math.min(Math.max(state.open.step, 0), lesson.steps.length - 1);
  return { id: state.open.id, lesson, number, step: at(lesson.steps, number) };
}

function sourceOf(exhibit: Exhibit | undefined): string | undefined {
  if (exhibit?.kind !== 'generator') return exhibit?.source;
  const generated = generate(exhibit.generator, exhibit.inputs);
  return 'source' in generated ? generated.source : undefined;
}

/** Documents made for a step since the page loaded. One that is left as it was made need not be kept. */
const untouched = new Map<string, string>();

export function showExhibit({ id, number, lesson, step }: Place): void {
  const [source, left] = [sourceOf(step.exhibit), getState()];
  if (source === undefined) return;
  closeStepper();
  setState({ isInPlayground: false });
  if (!openSaved(lessonStore.getState().documents[keyOf(id, number)] ?? '')) {
    const before = new Set(storage.list().map((saved) => saved.id));
    openText(`${lesson.title}: ${step.heading}`, source);
    if (!before.has(getState().id)) untouched.set(getState().id, source);
    record({ documents: { [keyOf(id, number)]: getState().id } });
  }
  showPicture(step.exhibit?.kind === 'cube' ? 'proof' : 'statement');
  if (left.id !== getState().id && untouched.get(left.id) === left.source) deleteDocument(left.id);
}

export function openLesson(id: string, step = 0): void {
  if (markdownOf(lessonStore.getState(), id) === undefined) return notify(`There is no lesson "${id}".`, true);
  record({ open: { id, step } });
  const place = placeOf(lessonStore.getState());
  if (place) showExhibit(place);
  if (place && place.step.exhibit?.kind !== 'exercise') record({ done: { [keyOf(id, place.number)]: true } });
  showLessons();
}

/** A changed text is a new lesson, with progress of its own. */
export function openOwnLesson(markdown: string, step = 0): void {
  const { own } = lessonStore.getState();
  const id = Object.keys(own).find((key) => own[key] === markdown) ?? `own-${Date.now().toString(36)}`;
  record({ own: { [id]: markdown } });
  openLesson(id, step);
}

/** False at either end of the lesson. */
export function turnLesson(by: 1 | -1): boolean {
  const place = placeOf(lessonStore.getState());
  if (!place?.lesson.steps[place.number + by]) return false;
  openLesson(place.id, place.number + by);
  return true;
}

export function lessonLink({ id, number }: Place): string {
  const markdown = lessonStore.getState().own[id];
  const fragment =
    markdown === undefined
      ? `#lesson=${id}/${number + 1}`
      : shareFragment({ source: '', lesson: { markdown, step: number } });
  return location.origin + location.pathname + fragment;
}
