import { Check, Link, List } from 'lucide-react';
import { useStore } from 'zustand';
import { openFile } from '../../actions/files.js';
import { pickFiles, toClipboard } from '../../actions/transfer.js';
import { lessonLink, lessonOf, openLesson, placeOf, showExhibit, turnLesson, type Place } from '../../state/course.js';
import { LESSONS } from '../../state/lesson-catalogue.js';
import { keyOf, lessonStore, record } from '../../state/lesson-store.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Exercise } from './Exercise.js';
import { Generator } from './Generator.js';
import './lessons.css';
import { Prose } from './Prose.js';

function Contents() {
  const { own, done } = useStore(lessonStore);
  const all = [...LESSONS, ...Object.entries(own).map(([id, markdown]) => ({ id, markdown }))];
  return (
    <div className="lesson">
      <ol className="contents">
        {all.map(({ id, markdown }) => {
          const { title, steps } = lessonOf(markdown);
          const left = [...steps.keys()].filter((number) => !done[keyOf(id, number)]);
          return (
            <li key={id}>
              <button className="quiet grow" onClick={() => openLesson(id, left[0])}>
                {title}
                <span className="muted">
                  {left.length ? `${steps.length - left.length}/${steps.length}` : <Check aria-label="done" />}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
      <button onClick={() => pickFiles(openFile)}>Open your own lesson…</button>
    </div>
  );
}

function Exhibit({ place }: { readonly place: Place }) {
  const { exhibit } = place.step;
  const key = keyOf(place.id, place.number);
  const document = useStore(lessonStore, (state) => state.documents[key]);
  const isOnStage = useWorkbench((state) => state.id === document);
  if (!exhibit) return null;
  if (!isOnStage) return <button onClick={() => showExhibit(place)}>Show this step’s cube</button>;
  if (exhibit.kind === 'generator') return <Generator exhibit={exhibit} />;
  return exhibit.kind === 'exercise' && <Exercise exercise={exhibit} progressKey={key} />;
}

function Step({ place }: { readonly place: Place }) {
  const { id, lesson, number, step } = place;
  const following = LESSONS[LESSONS.findIndex((listed) => listed.id === id) + 1 || LESSONS.length];
  const leave = () => record({ open: undefined });
  const isLast = number === lesson.steps.length - 1;
  return (
    <>
      <div className="lesson-bar">
        <button className="icon" aria-label="All lessons" title="All lessons" onClick={leave}>
          <List />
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
        <button disabled={number === 0} onClick={() => turnLesson(-1)}>
          Back
        </button>
        <span className="muted" aria-live="polite">
          {number + 1} of {lesson.steps.length}
        </span>
        <button onClick={() => turnLesson(1) || (following ? openLesson(following.id) : leave())}>
          {isLast ? (following ? 'Next lesson' : 'Finish') : 'Next'}
        </button>
      </nav>
    </>
  );
}

export default function LessonPanel() {
  const place = placeOf(useStore(lessonStore));
  return place ? <Step place={place} /> : <Contents />;
}
