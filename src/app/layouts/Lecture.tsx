import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useStore } from 'zustand';
import { goalsOf } from '../../kernel/terms/problem.js';
import { ACTIONS } from '../actions/actions.js';
import { goalNumber } from '../state/answers.js';
import { isInLesson, lessonStore } from '../state/lesson-store.js';
import type { State } from '../state/store.js';
import { ActionButton } from '../ui/ActionButton.js';
import { useWorkbench } from '../ui/hooks.js';
import './lecture.css';
import { LectureWork, LectureWorkButtons } from './LectureWork.js';
import { LoneStage } from './LoneStage.js';
import { Verdict } from './Verdict.js';

const LessonPanel = lazy(() => import('../features/lessons/LessonPanel.js'));

function placeAmongGoals({ document, selected }: State): string {
  const [goal, count] = [goalNumber(document, selected), goalsOf(document.problem).length];
  return goal >= 0 && count > 1 ? `Goal ${goal + 1} of ${count}` : '';
}

export function Lecture() {
  const place = useWorkbench(placeAmongGoals);
  const hasLesson = useStore(lessonStore, isInLesson);
  const isRunning = useWorkbench((state) => !!state.running);
  const isStepping = useWorkbench((state) => !!state.stepping);
  return (
    <>
      <div className="lecture-body">
        {hasLesson && !isStepping && (
          <aside className="column lecture-lesson" aria-label="Lesson">
            <Suspense>
              <LessonPanel />
            </Suspense>
          </aside>
        )}
        <LoneStage />
        <LectureWork />
      </div>
      <footer className="lecture-bar">
        <Verdict />
        <span>{place}</span>
        {!isStepping && <LectureWorkButtons />}
        {isRunning && <ActionButton action={ACTIONS.stop} />}
        {!isRunning && !isStepping && <ActionButton action={ACTIONS.stepThrough} className="quiet" />}
        <ActionButton action={ACTIONS.lectureBack} className="icon">
          <ChevronLeft />
        </ActionButton>
        <ActionButton action={ACTIONS.lectureForward} className="icon">
          <ChevronRight />
        </ActionButton>
        <ActionButton action={ACTIONS.leaveLecture} className="icon">
          <X />
        </ActionButton>
      </footer>
    </>
  );
}
