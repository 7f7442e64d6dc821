import { useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { CubeDocument } from '../../../syntax/cube/document.js';
import { proofAsAgda } from '../../../teaching/lemmas.js';
import { toClipboard } from '../../actions/transfer.js';
import type { Place } from '../../state/course.js';
import { lemmasOf } from '../../state/exercise.js';
import { keyOf, lessonStore } from '../../state/lesson-store.js';

/** In characters. It suits the lesson's column. */
const WIDTH = 46;

interface Props {
  readonly place: Place;
  readonly document: CubeDocument;
}

function Module({ place, document }: Props) {
  const answers = useStore(lessonStore, (state) => state.answers);
  const { module, proof } = useMemo(() => {
    const proofs = [...lemmasOf(place)].flatMap(([name, { id, number }]) => {
      const answer = answers[keyOf(id, number)];
      return answer ? [[name, answer] as const] : [];
    });
    return proofAsAgda(document, new Map(proofs), WIDTH);
  }, [place, document, answers]);
  return (
    <>
      <pre aria-label="Your proof as Agda" role="group">
        {proof}
      </pre>
      <button onClick={() => void toClipboard(module, 'Copied the Agda module.')}>Copy the whole module</button>
    </>
  );
}

/** The student's proof as Agda, after their own proofs of the lemmas that it was given. */
export function AsAgda(props: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Read it as Agda</summary>
      {isOpen && <Module {...props} />}
    </details>
  );
}
