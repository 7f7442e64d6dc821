import { useEffect, useState } from 'react';
import {
  markClass,
  outOfTime,
  SECONDS_FOR_AN_ANSWER,
  unchecked,
  type Grade,
  type HandedFile,
  type MarkRow,
} from '../../../teaching/class-marking.js';
import type { Lesson } from '../../../teaching/lesson.js';

/** Grades one answer at a time. The kernel never yields, so a worker that takes too long is replaced. */
class GradingWorker {
  private worker: Worker | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  readonly grade = (exercise: string, answer: string): Promise<Grade> =>
    new Promise((resolve) => {
      const giveUp = (grade: Grade) => {
        this.stop();
        resolve(grade);
      };
      this.worker ??= new Worker(new URL('../../../worker/grader.ts', import.meta.url), { type: 'module' });
      this.timer = setTimeout(() => giveUp(outOfTime(SECONDS_FOR_AN_ANSWER)), 1000 * SECONDS_FOR_AN_ANSWER);
      this.worker.onerror = () => giveUp(unchecked('the checker failed'));
      this.worker.onmessage = ({ data }: MessageEvent<Grade>) => {
        clearTimeout(this.timer);
        resolve(data);
      };
      this.worker.postMessage([exercise, answer]);
    });

  /** The answer in hand is never graded. */
  stop(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
  }
}

/** Nothing until all the files are marked. */
export function useMarks(lesson: Lesson, files: readonly HandedFile[]): readonly MarkRow[] | undefined {
  const [marks, setMarks] = useState<{ lesson: Lesson; files: readonly HandedFile[]; rows: readonly MarkRow[] }>();
  useEffect(() => {
    const worker = new GradingWorker();
    void markClass(lesson, files, worker.grade).then((rows) => setMarks({ lesson, files, rows }));
    return () => worker.stop();
  }, [lesson, files]);
  return marks?.lesson === lesson && marks.files === files ? marks.rows : undefined;
}
