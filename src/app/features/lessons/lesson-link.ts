import { lessonFaults } from '../../../teaching/lesson-faults.js';
import { readLesson } from '../../../teaching/lesson.js';
import { studentCopy } from '../../../teaching/student-copy.js';
import { toClipboard } from '../../actions/transfer.js';
import { shareFragment } from '../../persistence/share-link.js';
import type { Place } from '../../state/course.js';
import { lessonStore } from '../../state/lesson-store.js';
import { notify } from '../../state/store.js';

const copy = (fragment: string, confirmation: string): void =>
  void toClipboard(location.origin + location.pathname + fragment, confirmation);

/** The link holds the students' copy. None is made while a fault may have left something secret in that. */
export function copyLessonLink(markdown: string, step?: number): void {
  const lesson = readLesson(markdown);
  const secrets = (['solutions', 'hints'] as const).filter((aid) => lesson.homework?.[aid] === false);
  const leak = secrets.length > 0 && lessonFaults(markdown, lesson).find(({ mayLeak }) => mayLeak);
  if (leak)
    return notify(`No link was made, for it might give an answer away. Line ${leak.line}: ${leak.message}`, true);
  const shared = { markdown: studentCopy(markdown), step: step ?? lesson.steps[0]?.number ?? 0 };
  const promise = secrets.length ? ` It holds no ${secrets.join(' and no ')}.` : '';
  copy(
    shareFragment({ source: '', lesson: shared }),
    `Copied a link to this ${step === undefined ? 'lesson' : 'step'}.${promise}`,
  );
}

export function copyStepLink({ id, number }: Place): void {
  const markdown = lessonStore.getState().own[id];
  if (markdown === undefined) copy(`#lesson=${id}/${number + 1}`, 'Copied a link to this step.');
  else copyLessonLink(markdown, number);
}
