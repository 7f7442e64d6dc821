import { Link, Map as MapIcon } from 'lucide-react';
import { useStore } from 'zustand';
import { isExercise } from '../../../teaching/lesson.js';
import { toClipboard } from '../../actions/transfer.js';
import { lessonLink, openLesson, placeOf, showExhibit, turnLesson, type Place } from '../../state/course.js';
import { LESSONS } from '../../state/lesson-catalogue.js';
import { keyOf, lessonStore, record } from '../../state/lesson-store.js';
import { useWorkbench } from '../../ui/hooks.js';
import { CourseMap } from './CourseMap.js';
import { Exercise } from './Exercise.js';
import { Generator } from './Generator.js';
import { Given } from './Given.js';
import './lessons.css';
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

function Step({ place }: { readonly place: Place }) {
  const { id, lesson, number, position, step } = place;
  const following = LESSONS[LESSONS.findIndex((listed) => listed.id === id) + 1 || LESSONS.length];
  const leave = () => record({ open: undefined });
  const isProved = useStore(lessonStore, (state) => isExercise(step) && !!state.done[keyOf(id, number)]);
  const isLast = position === lesson.steps.length - 1;
  return (
    <>
      <div className="lesson-bar">
        <button className="icon" aria-label="All lessons" title="All lessons" onClick={leave}>
          <MapIcon />
        </button>
        <h2>{lesson.title}</h2>
        <button
          className="icon"
          aria-label="Copy a link to this step"
          title="Copy a link to this step"
          onClick={() => void toClipboard(lessonLink(place), 'Copied a link to this step.')}
        >
          <Link />
        </button>
      </div>
      <article key={keyOf(id, number)} className="lesson" tabIndex={0} aria-label="Lesson step">
        <h3>{step.heading}</h3>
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
          onClick={() => turnLesson(1) || (following ? openLesson(following.id) : leave())}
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
