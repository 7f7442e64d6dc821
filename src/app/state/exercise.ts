import type { CubeDocument } from '../../syntax/cube/document.js';
import { listed } from '../../syntax/names.js';
import { answerIn, lastGoal } from '../../teaching/answer.js';
import { HELP_NAMES, HELPS, type Help } from '../../teaching/help.js';
import { claimOf } from '../../teaching/lemmas.js';
import { isExercise } from '../../teaching/lesson.js';
import { markAnswer, type MarkedAttempt } from '../../teaching/marking.js';
import { cached } from '../../util/collections.js';
import { lessonOf, placesIn, type Place } from './course.js';
import { select, setSource, tryReading } from './editing.js';
import { LESSONS } from './lesson-catalogue.js';
import { lessonStore, record, type AnswerDraft, type ExerciseInHand } from './lesson-store.js';
import { rememberLast } from './memo.js';
import { showPicture } from './pointing.js';
import { getState } from './store.js';

const readings = new Map<string, CubeDocument | undefined>();

/** Nothing if the lesson's author left a fault in it. */
export const asSet = (source: string): CubeDocument | undefined =>
  cached(readings, source, () => tryReading(source).document);

export const writtenAnswer = rememberLast((source: string, work: CubeDocument): string => {
  const set = asSet(source);
  return set ? answerIn(set, work) : '';
});

/** The editor and the stage ask about the same text after each key. */
export const attemptAt = rememberLast(markAnswer);

export const textShown = (draft: AnswerDraft | undefined, written: string): string =>
  draft?.over === written ? draft.text : written;

/** Whether the editor holds something that the document does not. */
export const isPending = (draft: AnswerDraft | undefined, written: string): boolean =>
  textShown(draft, written) !== written && !draft?.isWritten;

export const showAttempt = (isTrying: boolean): void => lessonStore.setState({ isTrying });

export function saveDraft({ key, source }: ExerciseInHand, text: string): void {
  const over = writtenAnswer(source, getState().document);
  record({ drafts: { [key]: { text, over } } });
  showAttempt(text !== over && !!text.trim());
}

/** A wrong answer stays in the editor alone, so the document can still be worked by hand. */
export function checkAnswer({ key, source }: ExerciseInHand, text: string): MarkedAttempt {
  const attempt = attemptAt(source, text);
  const { document } = attempt;
  const isAccepted = attempt.verdict !== 'wrong' && document;
  showAttempt(!isAccepted);
  if (!isAccepted) return attempt;
  setSource(document.source);
  select(document.problem.items.findLastIndex(({ kind }) => kind === 'goal'));
  record({ drafts: { [key]: { text, over: writtenAnswer(source, getState().document), isWritten: true } } });
  showPicture('proof');
  return attempt;
}

export const helpInWords = (used: readonly Help[]): string =>
  listed(HELPS.filter((kind) => used.includes(kind)).map((kind) => HELP_NAMES[kind]));

/** The exercises, of this lesson or of the course, whose goals the step has for cells. They go by those cells' names. */
export function lemmasOf({ id, lesson, step: { exhibit } }: Place): Map<string, Place> {
  const set = exhibit && exhibit.kind !== 'generator' ? asSet(exhibit.source) : undefined;
  if (!set) return new Map();
  const claims = new Set(set.syntax.declarations.flatMap((each) => (each.kind === 'cell' ? claimOf(set, each) : [])));
  const course = LESSONS.flatMap((other) => placesIn(other.id, lessonOf(other.markdown)));
  return new Map(
    [...course, ...placesIn(id, lesson)].flatMap((place) => {
      const document = isExercise(place.step) ? asSet(place.step.exhibit.source) : undefined;
      const goal = document && lastGoal(document);
      return goal && claims.has(claimOf(document, goal)) ? [[goal.name.text, place] as const] : [];
    }),
  );
}
