import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import { useStore } from 'zustand';
import { isExercise } from '../../../teaching/lesson.js';
import { openFile } from '../../actions/files.js';
import { pickFiles } from '../../actions/transfer.js';
import { lessonOf, openLesson, placesIn, type Place } from '../../state/course.js';
import { helpInWords } from '../../state/exercise.js';
import { LESSONS, TRACKS, type Listed } from '../../state/lesson-catalogue.js';
import { keyOf, lessonStore, type LessonState } from '../../state/lesson-store.js';
import './course-map.css';

const STANDINGS = {
  own: 'on your own',
  guided: 'with hints or suggestions',
  given: 'with the solver or the solution',
};

const placesOf = ({ id, markdown }: Listed): Place[] => placesIn(id, lessonOf(markdown));

const exercisesOf = (listed: Listed): Place[] => placesOf(listed).filter(({ step }) => isExercise(step));

const isDone = ({ done }: LessonState, { id, number }: Place): boolean => !!done[keyOf(id, number)];

/** Nothing until it is proved. */
function standingOf(state: LessonState, place: Place): keyof typeof STANDINGS | undefined {
  const help = state.help[keyOf(place.id, place.number)] ?? [];
  if (!isDone(state, place)) return undefined;
  if (help.includes('solver') || help.includes('solution')) return 'given';
  return help.length ? 'guided' : 'own';
}

function Pip({ place, count }: { readonly place: Place; readonly count: number }) {
  const state = useStore(lessonStore);
  const standing = standingOf(state, place);
  const help = helpInWords(state.help[keyOf(place.id, place.number)] ?? []);
  const label = `${place.step.heading}: ${standing ? `proved ${help ? `with ${help}` : STANDINGS.own}` : 'not proved yet'}`;
  return (
    <button
      className={clsx('pip', standing)}
      aria-label={label}
      title={label}
      onClick={() => openLesson(place.id, place.number)}
    >
      {count}
    </button>
  );
}

function Station({ listed, isNext }: { readonly listed: Listed; readonly isNext: boolean }) {
  const state = useStore(lessonStore);
  const exercises = exercisesOf(listed);
  const proved = exercises.filter((place) => isDone(state, place)).length;
  const unfinished = placesOf(listed).find((place) => !isDone(state, place));
  const isFinished = exercises.length ? proved === exercises.length : !unfinished;
  return (
    <li className={clsx('station', { finished: isFinished, next: isNext })}>
      <button className="quiet grow" onClick={() => openLesson(listed.id, unfinished?.number)}>
        {lessonOf(listed.markdown).title}
        <span className="muted">
          {isFinished ? <Check aria-label="done" /> : exercises.length > 0 && `${proved}/${exercises.length}`}
        </span>
      </button>
      <div className="pips">
        {exercises.map((place, index) => (
          <Pip key={place.number} place={place} count={index + 1} />
        ))}
      </div>
    </li>
  );
}

function Track({ title, lessons }: { readonly title: string; readonly lessons: readonly Listed[] }) {
  const state = useStore(lessonStore);
  const standings = lessons.flatMap(exercisesOf).map((place) => standingOf(state, place));
  const [proved, own] = [standings.filter(Boolean).length, standings.filter((each) => each === 'own').length];
  const next = lessons.find((listed) => exercisesOf(listed).some((place) => !isDone(state, place)));
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <p className="muted">
        {proved} of {standings.length} exercises proved{proved > 0 && `, ${own} ${STANDINGS.own}`}.
      </p>
      <ol className="trail">
        {lessons.map((listed) => (
          <Station key={listed.id} listed={listed} isNext={listed === next} />
        ))}
      </ol>
    </section>
  );
}

/** Every lesson is open from the start. The map only shows where the student has been. */
export function CourseMap() {
  const own = Object.entries(useStore(lessonStore, (state) => state.own)).map(([id, markdown]) => ({ id, markdown }));
  return (
    <div className="lesson course-map">
      {TRACKS.map(({ folder, title }) => (
        <Track key={folder} title={title} lessons={LESSONS.filter(({ track }) => track === folder)} />
      ))}
      {own.length > 0 && <Track title="Your own lessons" lessons={own} />}
      {Object.entries(STANDINGS).map(([standing, words]) => (
        <p key={standing} className="muted pip-key">
          <span className={`pip ${standing}`} /> Proved {words}
        </p>
      ))}
      <button onClick={() => pickFiles(openFile)}>Open your own lesson…</button>
    </div>
  );
}
