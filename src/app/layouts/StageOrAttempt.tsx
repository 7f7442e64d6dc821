import { lazy, Suspense } from 'react';
import { useStore } from 'zustand';
import { Stage } from '../features/stage/Stage.js';
import { exerciseIn, isInLesson, lessonStore } from '../state/lesson-store.js';
import { useWorkbench } from '../ui/hooks.js';

const AttemptStage = lazy(() => import('../features/lessons/AttemptStage.js'));

/** While the answer to an exercise is being typed, it is drawn in place of the document. */
export function StageOrAttempt() {
  const id = useWorkbench((state) => state.id);
  const exercise = useStore(lessonStore, (state) =>
    state.isTrying && isInLesson(state) ? exerciseIn(state, id) : undefined,
  );
  if (!exercise) return <Stage />;
  return (
    <Suspense fallback={<Stage />}>
      <AttemptStage key={exercise.key} exercise={exercise} />
    </Suspense>
  );
}
