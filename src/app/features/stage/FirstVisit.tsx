import { X } from 'lucide-react';
import { useStore } from 'zustand';
import type { Goal } from '../../../kernel/terms/problem.js';
import { ACTIONS } from '../../actions/actions.js';
import { meaningOf } from '../../state/goal-meaning.js';
import { lessonStore, showLessons } from '../../state/lesson-store.js';
import { setPreferences } from '../../state/store.js';
import { useWorkbench } from '../../ui/hooks.js';

/** What the goal on show means, and three ways to go on. */
export function FirstVisit({ goal }: { readonly goal: Goal }) {
  const source = useWorkbench((state) => state.source);
  const showsLessons = useStore(lessonStore, (state) => state.isShown);
  return (
    <p className="legend hint">
      <span>
        {meaningOf(goal, source)}
        {showsLessons ? (
          ' Click'
        ) : (
          <>
            <br />
            <button className="to-course" onClick={() => showLessons()}>
              Take the course
            </button>{' '}
            or click
          </>
        )}{' '}
        <b>Solve</b> or a face, or{' '}
        <button className="link" onClick={ACTIONS.fromAgda.run}>
          bring a goal from Agda
        </button>
        .
      </span>
      <button className="icon" aria-label="Dismiss the hint" onClick={() => setPreferences({ hintDismissed: true })}>
        <X />
      </button>
    </p>
  );
}
