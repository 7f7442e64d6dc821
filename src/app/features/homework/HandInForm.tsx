import { useMemo, type SyntheticEvent } from 'react';
import { useStore } from 'zustand';
import { grade } from '../../../teaching/class-marking.js';
import { writeHandIn, type Work } from '../../../teaching/hand-in.js';
import { isExercise, type ExerciseStep } from '../../../teaching/lesson.js';
import { download } from '../../actions/transfer.js';
import { placeOf, sourceOf, type Place } from '../../state/course.js';
import { storage } from '../../state/documents.js';
import { tryReading } from '../../state/editing.js';
import { textShown, writtenAnswer } from '../../state/exercise.js';
import { keyOf, lessonStore, record } from '../../state/lesson-store.js';
import { notify, setState } from '../../state/store.js';
import './homework.css';

/** What the editor shows if that is right, or else the last answer that was. An untouched sketch is no answer. */
function workOn(id: string, step: ExerciseStep): Work & { readonly verdict: string } {
  const { answers, drafts, documents, help } = lessonStore.getState();
  const [key, { source }] = [keyOf(id, step.number), step.exhibit];
  const answerIn = (text = source) => {
    const { document } = tryReading(text);
    return document ? writtenAnswer(source, document) : '';
  };
  const start = answerIn(sourceOf(step));
  const saved = storage.read(documents[key] ?? '');
  const written = saved ? answerIn(saved.source) : start;
  const tries = [textShown(drafts[key], written), written, answers[key] ?? '']
    .filter((answer) => answer.trim() && answer !== start)
    .map((answer) => ({ answer, verdict: grade(source, answer).verdict }));
  const best = tries.find(({ verdict }) => verdict === 'right') ?? tries[0] ?? { answer: '', verdict: 'no answer' };
  return { step, help: help[key] ?? [], ...best };
}

function Form({ place: { id, lesson } }: { readonly place: Place }) {
  const name = useStore(lessonStore, (state) => state.student ?? '');
  const work = useMemo(() => lesson.steps.filter(isExercise).map((step) => workOn(id, step)), [id, lesson]);
  const save = (event: SyntheticEvent) => {
    event.preventDefault();
    const file = `${name.trim()} - ${lesson.title}`.replace(/[\\/:*?"<>|]|^\./g, '_').slice(0, 100);
    download(`${file}.json`, writeHandIn(lesson.title, name.trim(), work));
    setState({ dialog: undefined });
    notify(`Now send ${file}.json to your lecturer.`);
  };
  return (
    <form className="hand-in-form" onSubmit={save}>
      <label>
        Your name
        <input
          autoFocus
          required
          pattern=".*\S.*"
          maxLength={100}
          autoComplete="name"
          value={name}
          onChange={({ target }) => record({ student: target.value })}
        />
      </label>
      <ol aria-label="Your answers" tabIndex={0}>
        {work.map(({ step, verdict }, place) => (
          <li key={step.number}>
            <span className="grow">
              {place + 1}. {step.heading}
            </span>
            <span className={`grade ${verdict}`}>{verdict}</span>
          </li>
        ))}
      </ol>
      <p className="muted">
        The file holds your name, your answers and the help that you used. Nothing is uploaded, so you must send it to
        your lecturer yourself.
      </p>
      <button className="primary">Download the hand-in</button>
    </form>
  );
}

export default function HandInForm() {
  const place = placeOf(lessonStore.getState());
  return place && <Form place={place} />;
}
