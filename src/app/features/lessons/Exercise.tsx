import { useEffect, useMemo, useState, type SyntheticEvent } from 'react';
import type { Exhibit } from '../../../teaching/lesson.js';
import { mark, withProof, writtenProof } from '../../../teaching/marking.js';
import { setSource, tryReading } from '../../state/editing.js';
import { record } from '../../state/lesson-store.js';
import { showPicture } from '../../state/pointing.js';
import { getState } from '../../state/store.js';
import { describe } from '../../ui/describe.js';
import { useWorkbench } from '../../ui/hooks.js';

interface Props {
  readonly exercise: Extract<Exhibit, { kind: 'exercise' }>;
  readonly progressKey: string;
}

/** It marks the document, so a proof may as well be built by hand or typed into the source. */
export function Exercise({ exercise, progressKey }: Props) {
  const source = useWorkbench((state) => state.source);
  const written = useWorkbench((state) => writtenProof(state.document));
  const items = useWorkbench((state) => state.document.problem.items);
  const [draft, setDraft] = useState<{ text: string; over: string; fault?: string }>();
  const [isTold, setTold] = useState(false);
  const current = draft?.over === written ? draft : undefined;
  const text = current?.text ?? written;
  const marked = useMemo(() => mark(exercise.source, source), [exercise, source]);
  const { verdict, message } = current?.fault ? { verdict: 'wrong', message: current.fault } : marked;
  useEffect(() => {
    if (marked.verdict === 'right') record({ done: { [progressKey]: true } });
  }, [marked, progressKey]);

  const check = (event: SyntheticEvent) => {
    event.preventDefault();
    const attempt = withProof(getState().document, text);
    const fault = tryReading(attempt).error?.message;
    setDraft(fault ? { text, over: written, fault } : undefined);
    if (fault) return;
    setSource(attempt);
    showPicture('proof');
  };
  const startAgain = () => {
    setDraft(undefined);
    setSource(exercise.source);
  };
  return (
    <form className="exhibit" onSubmit={check}>
      <p className="muted">
        Given:{' '}
        {items
          .filter((item) => item.kind !== 'goal' && item.dims.length)
          .map((item) => `${item.name} (${describe(item)})`)
          .join(', ') || 'only points'}
        .
      </p>
      <label>
        Your proof
        <textarea
          rows={text.length > 30 ? 4 : 1}
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => setDraft({ text: target.value, over: written })}
          onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && check(event)}
        />
      </label>
      <div className="row">
        <button className="primary">Check</button>
        <button type="button" onClick={startAgain}>
          Start again
        </button>
        {exercise.solution && !isTold && (
          <button type="button" className="link" onClick={() => setTold(true)}>
            Show a solution
          </button>
        )}
      </div>
      <p role="status" aria-label="Mark" className={`mark ${verdict}`}>
        {message}
      </p>
      {isTold && (
        <p>
          <code className="solution">{exercise.solution}</code>
        </p>
      )}
    </form>
  );
}
