import { Link, Map as MapIcon, Pencil } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { rulesInWords } from '../../../teaching/homework-rules.js';
import { isExercise } from '../../../teaching/lesson.js';
import { inlineTokensOf } from '../../../teaching/markdown.js';
import { writeLesson } from '../../actions/teaching-actions.js';
import { openLesson, placeOf, showExhibit, turnLesson, type Place } from '../../state/course.js';
import { LESSONS } from '../../state/lesson-catalogue.js';
import { keyOf, lessonStore, record } from '../../state/lesson-store.js';
import { setState } from '../../state/store.js';
import { useWorkbench } from '../../ui/hooks.js';
import { CourseMap } from './CourseMap.js';
import { Exercise } from './Exercise.js';
import { Generator } from './Generator.js';
import { Given } from './Given.js';
import { copyStepLink } from './lesson-link.js';
import './lessons.css';
import './phone.css';
import { Prose } from './Prose.js';
import { WorkedExample } from './WorkedExample.js';

function Exhibit({ place }: { readonly place: Place }) {
  const { step } = place;
  const document = useStore(lessonStore, (state) => state.documents[keyOf(place.id, place.number)]);
  const isOnStage = useWorkbench((state) => state.id === document);
  if (!step.exhibit) return null;
  if (!isOnStage) return <button onClick={() => showExhibit(place)}>Show this step’s cube</button>;
  if (step.exhibit.kind === 'generator') return <Generator exhibit={step.exhibit} />;
  return (
    <>
      {isExercise(step) ? <Exercise place={place} step={step} /> : <WorkedExample />}
      <Given place={place} />
    </>
  );
}

const handIn = () => setState({ dialog: 'hand-in' });

function Step({ place }: { readonly place: Place }) {
  const { id, lesson, number, position, step } = place;
  const following = LESSONS[LESSONS.findIndex((listed) => listed.id === id) + 1 || LESSONS.length];
  const leave = () => record({ open: undefined });
  const isProved = useStore(lessonStore, (state) => isExercise(step) && !!state.done[keyOf(id, number)]);
  // A student who could edit homework could turn the solver back on.
  const isEditable = useStore(lessonStore, (state) => id in state.own && (!lesson.homework || !!state.authored[id]));
  const article = useRef<HTMLElement>(null);
  // On a phone the whole page scrolls, and a new step would start wherever the last was left.
  useEffect(() => void article.current?.closest('.stacked')?.scrollTo({ top: 0 }), [id, number]);
  const isLast = position === lesson.steps.length - 1;
  return (
    <>
      <div className="lesson-bar">
        <button className="icon" aria-label="All lessons" title="All lessons" onClick={leave}>
          <MapIcon />
        </button>
        <h2>{lesson.title}</h2>
        {isEditable && (
          <button
            className="icon"
            aria-label="Edit this lesson"
            title="Edit this lesson"
            onClick={() => writeLesson(id)}
          >
            <Pencil />
          </button>
        )}
        <button
          className="icon"
          aria-label="Copy a link to this step"
          title="Copy a link to this step"
          onClick={() => copyStepLink(place)}
        >
          <Link />
        </button>
      </div>
      {lesson.homework && (
        <div className="homework-bar">
          <span>{rulesInWords(lesson.homework)}</span>
          <button onClick={handIn}>Hand in…</button>
        </div>
      )}
      <article ref={article} key={keyOf(id, number)} className="lesson" tabIndex={0} aria-label="Lesson step">
        <h3>
          <Prose tokens={inlineTokensOf(step.heading)} />
        </h3>
        <Prose tokens={step.prose} />
        <Exhibit place={place} />
      </article>
      <nav className="lesson-bar turning" aria-label="Steps">
        <button disabled={position === 0} onClick={() => turnLesson(-1)}>
          Back
        </button>
        <span className="muted" aria-live="polite">
          {position + 1} of {lesson.steps.length}
        </span>
        <button
          className={isProved ? 'primary' : undefined}
          onClick={() => turnLesson(1) || (following ? openLesson(following.id) : lesson.homework ? handIn() : leave())}
        >
          {isLast ? (following ? 'Next lesson' : 'Finish') : 'Next'}
        </button>
      </nav>
    </>
  );
}

export default function LessonPanel() {
  const place = placeOf(useStore(lessonStore));
  return place ? <Step place={place} /> : <CourseMap />;
}
