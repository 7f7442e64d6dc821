import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { ExerciseStep } from '../../../teaching/lesson.js';
import { mark, type MarkedAttempt } from '../../../teaching/marking.js';
import { sourceOf, type Place } from '../../state/course.js';
import { setSource } from '../../state/editing.js';
import {
  asSet,
  attemptAt,
  checkAnswer,
  helpInWords,
  isPending,
  saveDraft,
  showAttempt,
  textShown,
  writtenAnswer,
} from '../../state/exercise.js';
import { keyOf, lessonStore, noteHelp, record } from '../../state/lesson-store.js';
import { showPicture } from '../../state/pointing.js';
import { useWorkbench } from '../../ui/hooks.js';
import { AnswerEditor } from './AnswerEditor.js';
import { AsAgda } from './AsAgda.js';
import { Prose } from './Prose.js';

function Assistance({ step: { hints, exhibit } }: { readonly step: ExerciseStep }) {
  const [hintsShown, setHintsShown] = useState(0);
  const [isTold, setTold] = useState(false);
  const giveHint = () => {
    noteHelp('hint');
    setHintsShown(hintsShown + 1);
  };
  const tell = () => {
    noteHelp('solution');
    setTold(true);
  };
  return (
    <>
      <div className="exhibit" aria-live="polite">
        {hints.slice(0, hintsShown).map((tokens, place) => (
          <div key={place} className="lesson-hint">
            <Prose tokens={tokens} />
          </div>
        ))}
        {isTold && <pre className="solution">{exhibit.solution}</pre>}
      </div>
      <div className="row assistance">
        {hintsShown < hints.length && (
          <button className="link" onClick={giveHint}>
            {hintsShown ? 'Show another hint' : 'Show a hint'}
          </button>
        )}
        {exhibit.solution && !isTold && (
          <button className="link" onClick={tell}>
            Show a solution
          </button>
        )}
      </div>
    </>
  );
}

const UNMARKED: MarkedAttempt = { verdict: 'open', message: '' };

/** It marks the document, so a proof may as well be built by hand or typed into the source. */
export function Exercise({ place, step }: { readonly place: Place; readonly step: ExerciseStep }) {
  const key = keyOf(place.id, place.number);
  const { source, solution } = step.exhibit;
  const document = useWorkbench((state) => state.id);
  const exercise = useMemo(() => ({ key, document, source, solution }), [key, document, source, solution]);
  const written = useWorkbench((state) => writtenAnswer(source, state.document));
  const draft = useStore(lessonStore, (state) => state.drafts[key]);
  const help = useStore(lessonStore, (state) => helpInWords(state.help[key] ?? []));
  const text = textShown(draft, written);

  const workedSource = useWorkbench((state) => state.source);
  const marked = useMemo(() => mark(source, workedSource), [source, workedSource]);
  const [refused, setRefused] = useState<string>();
  const attempt = isPending(draft, written) ? attemptAt(source, text) : undefined;
  const { verdict, message } = attempt ? (refused === text ? attempt : UNMARKED) : marked;

  useEffect(() => lessonStore.setState({ exercise }), [exercise]);
  const hasAttempt = !!attempt && !!text.trim();
  useEffect(() => showAttempt(hasAttempt), [hasAttempt]);
  useEffect(() => {
    if (marked.verdict === 'right') record({ done: { [key]: true }, answers: { [key]: written } });
  }, [marked, key, written]);

  const check = (answer: string) => setRefused(checkAnswer(exercise, answer).verdict === 'wrong' ? answer : undefined);
  const startAgain = () => {
    setSource(sourceOf(step) ?? source);
    record({ drafts: { [key]: { text: '', over: '' } } });
    showPicture('proof');
  };
  const problem = asSet(source)?.problem;
  return (
    <div className="exhibit">
      {problem && (
        <AnswerEditor
          problem={problem}
          text={text}
          fault={attempt?.span}
          onChange={(typed) => saveDraft(exercise, typed)}
          onEnter={check}
        />
      )}
      <div className="row">
        <button className={verdict === 'right' ? undefined : 'primary'} onClick={() => check(text)}>
          Check
        </button>
        <button onClick={startAgain}>Reset the exercise</button>
      </div>
      <p role="status" aria-label="Mark" className={`mark ${verdict}`}>
        {message}
        {verdict === 'right' && help && ` You used ${help}.`}
      </p>
      {verdict === 'right' && marked.document && <AsAgda place={place} document={marked.document} />}
      <Assistance step={step} />
    </div>
  );
}
