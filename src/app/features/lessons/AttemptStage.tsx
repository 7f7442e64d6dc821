import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { members } from '../../../kernel/interval/clause.js';
import { showBriefly } from '../../../syntax/cube/print.js';
import { showWhere } from '../../../syntax/formula.js';
import type { Mismatch } from '../../../teaching/mismatch.js';
import { asSet, attemptAt, showAttempt } from '../../state/exercise.js';
import { lessonStore, type ExerciseInHand } from '../../state/lesson-store.js';
import { store } from '../../state/store.js';
import { inksFor } from '../../state/subject.js';
import { useWorkbench } from '../../ui/hooks.js';
import { figureOf } from '../../ui/picture/figure-of.js';
import { Picture } from '../../ui/picture/Picture.js';
import { TermSwatch } from '../../ui/TermSwatch.js';
import { sceneOf } from './attempt-scene.js';
import './attempt.css';

const NO_HANDLERS = { onHover() {}, onPick() {}, onEnter() {} };

/** The two terms that should be one, side by side. */
function Disagreement({ mismatch, names }: { readonly mismatch: Mismatch; readonly names: readonly string[] }) {
  const { terms, edge } = mismatch.clash;
  const variables = members(terms[0].variables | terms[1].variables);
  return (
    <>
      <b>At {showWhere(edge, names)}</b>
      {terms.map((term, place) => (
        <span key={place} className="disagreeing">
          <TermSwatch term={term} variables={variables} />
          <span>
            {mismatch.owners[place]} gives <code>{showBriefly(term, names, 48)}</code>
          </span>
        </span>
      ))}
    </>
  );
}

/** Draws the answer that is being typed, right or wrong. While it cannot be read, the last one that could stays. */
export default function AttemptStage({ exercise: { key, source } }: { readonly exercise: ExerciseInHand }) {
  const text = useStore(lessonStore, (state) => state.drafts[key]?.text ?? '');
  const attempt = attemptAt(source, text);
  const [drawn, setDrawn] = useState(attempt);
  if (attempt.document && attempt !== drawn) setDrawn(attempt);
  const inks = useWorkbench((state) => inksFor(state.document));
  const held = useWorkbench((state) => state.view.held);
  const scene = useMemo(() => sceneOf(drawn.document ?? asSet(source), drawn.mismatch), [drawn, source]);
  const figure = useMemo(() => scene && figureOf(scene.view, { inks, held, ...scene.options }), [scene, inks, held]);
  // Whatever else the student turns to needs the document's own picture.
  useEffect(
    () =>
      store.subscribe(({ running, face, hole }, before) => {
        if ((running && !before.running) || (face && face !== before.face) || hole !== before.hole) showAttempt(false);
      }),
    [],
  );
  const { mismatch, verdict, message } = attempt;
  return (
    <section className={attempt.document ? 'stage' : 'stage unreadable'} aria-label="Stage">
      <div className="stage-bar">
        <span className="breadcrumb">{['Your attempt', ...(scene?.view.route ?? [])].join(' › ')}</span>
        <button className="quiet" onClick={() => showAttempt(false)}>
          Show the goal
        </button>
      </div>
      {scene && figure && (
        <Picture
          figure={figure}
          names={scene.view.names}
          title="Picture of your attempt"
          advice="The note below says the same in words."
          hovered={drawn.mismatch?.part}
          handlers={NO_HANDLERS}
        />
      )}
      <div className={mismatch ? 'attempt-note wrong' : 'attempt-note'} role="note" aria-label="Your attempt">
        {mismatch && scene ? (
          <Disagreement mismatch={mismatch} names={scene.view.names} />
        ) : verdict === 'wrong' ? (
          message
        ) : (
          `Everything agrees${verdict === 'open' ? ' so far' : ''}. Press Enter to check it.`
        )}
      </div>
    </section>
  );
}
