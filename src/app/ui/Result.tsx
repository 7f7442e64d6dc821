import { useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { METHOD_NAMES, type Progress } from '../../engine/report.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import { goalNumber, isBeingChecked, resultsOf } from '../state/answers.js';
import { selectedHoles } from '../state/holes.js';
import { allows } from '../state/lesson-store.js';
import { emptyFaces, statementOf } from '../state/sketching.js';
import type { State } from '../state/store.js';
import { useWorkbench } from './hooks.js';

const duration = (ms: number): string =>
  ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;

interface Verdict {
  readonly isSolved: boolean;
  readonly text: string;
}

const NO_VERDICT: Verdict = { isSolved: false, text: '' };

function verdictOn(state: State): Verdict {
  const goal = goalNumber(state.document, state.selected);
  if (state.error || goal < 0 || state.running?.goal === statementOf(state)?.name) return NO_VERDICT;
  const { proved, reports } = resultsOf(state);
  const report = reports[goal];
  if (report?.status === 'solved' && report.method !== 'given') {
    return {
      isSolved: true,
      text: `Solved in ${duration(report.ms)} by ${METHOD_NAMES[report.method]}. Kanvas’s kernel has checked it.`,
    };
  }
  if (proved[goal])
    return { isSolved: true, text: 'Solved by the proof in the source, which Kanvas’s kernel has checked.' };
  if (!report || report.status === 'solved') return NO_VERDICT;
  return { isSolved: false, text: `${report.status === 'impossible' ? 'Impossible' : 'Gave up'}. ${report.reason}` };
}

function advice(state: State): string {
  const item = statementOf(state);
  if (state.error) return 'The source has an error.';
  if (item?.kind !== 'goal')
    return goalsOf(state.document.problem).length
      ? 'Choose a goal to see its answer.'
      : 'Add a goal to have something to solve.';
  if (isBeingChecked(state)) return 'Checking the proof…';
  const holes = selectedHoles(state).length;
  if (holes)
    return `${holes === 1 ? 'One hole is' : `${holes} holes are`} left for you${allows('solver', state) ? ', or for Solve' : ''}.`;
  const empty = emptyFaces(item).length;
  const freedom =
    empty === 1
      ? ' One face is empty, and the solver will choose it.'
      : ` ${empty} faces are empty, and the solver will choose them.`;
  return `No proof yet.${empty ? freedom : ''}`;
}

function describe(goal: string, progress: Progress | undefined): string {
  if (!progress) return `Working on ${goal}…`;
  const depth = progress.depth ? `, depth ${progress.depth}` : '';
  return `Working on ${goal}: ${METHOD_NAMES[progress.method]}${depth}, ${(progress.ms / 1000).toFixed(1)} s`;
}

export function Result() {
  const { isSolved, text } = useWorkbench(useShallow(verdictOn));
  const running = useWorkbench((state) => state.running);
  const idle = useWorkbench(advice);
  // On a phone the verdict would otherwise arrive below the fold.
  const element = useRef<HTMLParagraphElement>(null);
  const isRunning = !!running;
  useEffect(() => {
    const verdict = element.current;
    if (isRunning) return () => verdict?.scrollIntoView({ block: 'nearest' });
  }, [isRunning]);
  return (
    <>
      <p ref={element} role="status" aria-label="Result" className={isSolved ? 'result solved' : 'result'}>
        {text}
      </p>
      {running && (
        <p className="progress" role="timer" aria-label="Progress">
          {describe(running.goal, running.progress)}
        </p>
      )}
      {!running && !text && <p className="placeholder">{idle}</p>}
    </>
  );
}
