import { generate } from '../../teaching/generators.js';
import { helpWithheld } from '../../teaching/homework-rules.js';
import { readLesson, type Lesson, type LessonStep } from '../../teaching/lesson.js';
import { markAnswer } from '../../teaching/marking.js';
import { studentCopy } from '../../teaching/student-copy.js';
import { at, cached } from '../../util/collections.js';
import { deleteDocument, openAfresh, openSaved } from './documents.js';
import { selectedHoles } from './holes.js';
import { LESSONS } from './lesson-catalogue.js';
import { keyOf, lessonStore, record, showLessons, type LessonState } from './lesson-store.js';
import { showPicture } from './pointing.js';
import { closeStepper } from './stepping.js';
import { getState, notify, setState } from './store.js';

const lessons = new Map<string, Lesson>();

/** As a student has it, even for its author. */
export const lessonOf = (markdown: string): Lesson =>
  cached(lessons, markdown, () => readLesson(studentCopy(markdown)));

export const markdownOf = ({ own }: LessonState, id: string): string | undefined =>
  LESSONS.find((listed) => listed.id === id)?.markdown ?? (Object.hasOwn(own, id) ? own[id] : undefined);

export interface Place {
  readonly id: string;
  readonly lesson: Lesson;
  /** What links and progress call the step. */
  readonly number: number;
  /** How many steps come before it. */
  readonly position: number;
  readonly step: LessonStep;
}

export const placesIn = (id: string, lesson: Lesson): Place[] =>
  lesson.steps.map((step, position) => ({ id, lesson, number: step.number, position, step }));

export function placeOf(state: LessonState): Place | undefined {
  const markdown = state.open && markdownOf(state, state.open.id);
  if (!state.open || markdown === undefined) return undefined;
  const { id, step } = state.open;
  const places = placesIn(id, lessonOf(markdown));
  return places.find(({ number }) => number === step) ?? at(places, step < 0 ? 0 : places.length - 1);
}

/** The document that a step starts with. */
export function sourceOf({ exhibit, sketch }: LessonStep): string | undefined {
  if (exhibit?.kind !== 'generator')
    return (exhibit && sketch && markAnswer(exhibit.source, sketch).document?.source) || exhibit?.source;
  const generated = generate(exhibit.generator, exhibit.inputs);
  return 'source' in generated ? generated.source : undefined;
}

/** Documents made for a step since the page loaded. One that is left as it was made need not be kept. */
const untouched = new Map<string, string>();

export function showExhibit({ id, number, lesson, step }: Place): void {
  const [source, left] = [sourceOf(step), getState()];
  if (source === undefined) return;
  closeStepper();
  setState({ isInPlayground: false });
  if (!openSaved(lessonStore.getState().documents[keyOf(id, number)] ?? '')) {
    // Homework may repeat an exercise of the course, and must share neither its answers nor its rules.
    openAfresh(`${lesson.title}: ${step.heading}`, source);
    untouched.set(getState().id, source);
    record({ documents: { [keyOf(id, number)]: getState().id } });
  }
  // In a lecture the clicker shows an exercise's boundary before its proof.
  showPicture(step.exhibit?.kind === 'cube' || selectedHoles(getState()).length ? 'proof' : 'statement');
  if (left.id !== getState().id && untouched.get(left.id) === left.source) deleteDocument(left.id);
}

/** Given no step, it opens the first. */
export function openLesson(id: string, step?: number): void {
  const markdown = markdownOf(lessonStore.getState(), id);
  if (markdown === undefined) return notify(`There is no lesson "${id}".`, true);
  const { steps, homework } = lessonOf(markdown);
  const withheld = homework && { [id]: helpWithheld(homework) };
  record({ open: { id, step: step ?? at(steps, 0).number }, withheld });
  const place = placeOf(lessonStore.getState());
  // This comes first, because a proof opens on its box only while a lesson is in front.
  showLessons();
  if (place) showExhibit(place);
  if (place && place.step.exhibit?.kind !== 'exercise') record({ done: { [keyOf(id, place.number)]: true } });
}

/** False at either end of the lesson. */
export function turnLesson(by: 1 | -1): boolean {
  const place = placeOf(lessonStore.getState());
  const next = place?.lesson.steps[place.position + by];
  if (!place || !next) return false;
  openLesson(place.id, next.number);
  return true;
}
