import { Tabs } from 'radix-ui';
import { lazy, Suspense, useEffect } from 'react';
import { useStore } from 'zustand';
import { AddButtons } from '../features/outline/AddButtons.js';
import { ItemList } from '../features/outline/ItemList.js';
import '../features/outline/outline.css';
import { TypeButtons } from '../features/outline/TypeButtons.js';
import { TypeList } from '../features/outline/TypeList.js';
import { agdaFileStore, showHoles } from '../state/agda-file.js';
import { faultsOf } from '../state/editing.js';
import { lessonStore, showLessons } from '../state/lesson-store.js';
import { setPreferences, store } from '../state/store.js';
import { ErrorBoundary } from '../ui/ErrorBoundary.js';
import { useWorkbench } from '../ui/hooks.js';

const SourceEditor = lazy(() => import('../features/source/SourceEditor.js'));

const HolesPanel = lazy(() => import('../features/agda-file/HolesPanel.js'));

const LessonPanel = lazy(() => import('../features/lessons/LessonPanel.js'));

function choose(tab: string): void {
  if (tab === 'source' || tab === 'cells') setPreferences({ tab });
  showHoles(tab === 'holes');
  showLessons(tab === 'lessons');
}

// Whatever asks for the cells or the source must not be hidden by a lesson, or by the holes of a file.
const yieldTab = () =>
  store.subscribe(({ preferences, reveal }, before) => {
    if (
      preferences.tab !== before.preferences.tab ||
      (reveal && reveal !== before.reveal && preferences.tab === 'source')
    ) {
      showLessons(false);
      showHoles(false);
    }
  });

export function Sidebar() {
  const isInLesson = useStore(lessonStore, (state) => state.isShown);
  const tab = useWorkbench((state) => state.preferences.tab);
  const hasFile = useStore(agdaFileStore, (state) => !!state.secret);
  const isInFile = useStore(agdaFileStore, (state) => state.isShown);
  useEffect(yieldTab, []);
  const faults = useWorkbench((state) => faultsOf(state).length);
  return (
    <div className="column outline">
      <Tabs.Root className="tabs" value={isInLesson ? 'lessons' : isInFile ? 'holes' : tab} onValueChange={choose}>
        <Tabs.List className="tab-list" aria-label="The document">
          {hasFile && <Tabs.Trigger value="holes">Holes</Tabs.Trigger>}
          <Tabs.Trigger value="cells">Cells</Tabs.Trigger>
          <Tabs.Trigger value="source">
            Source
            {faults > 0 && (
              <span className="badge" title="Faults in the text" aria-hidden>
                {faults}
              </span>
            )}
          </Tabs.Trigger>
          <Tabs.Trigger value="lessons">Lessons</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="holes" className="tab-panel" tabIndex={-1}>
          <ErrorBoundary>
            <Suspense>
              <HolesPanel />
            </Suspense>
          </ErrorBoundary>
        </Tabs.Content>
        <Tabs.Content value="cells" className="tab-panel" tabIndex={-1}>
          <AddButtons kind="cell" />
          <ErrorBoundary>
            <TypeButtons />
            <TypeList />
            <ItemList kind="cell" />
          </ErrorBoundary>
        </Tabs.Content>
        <Tabs.Content value="source" className="tab-panel" tabIndex={-1}>
          <ErrorBoundary>
            <Suspense>
              <SourceEditor />
            </Suspense>
          </ErrorBoundary>
        </Tabs.Content>
        <Tabs.Content value="lessons" className="tab-panel" tabIndex={-1}>
          <ErrorBoundary>
            <Suspense>
              <LessonPanel />
            </Suspense>
          </ErrorBoundary>
        </Tabs.Content>
      </Tabs.Root>
      {!isInLesson && !isInFile && (
        <section className="goals" aria-labelledby="goals-heading">
          <h2 id="goals-heading">Goals</h2>
          <AddButtons kind="goal" />
          <ErrorBoundary>
            <ItemList kind="goal" />
          </ErrorBoundary>
        </section>
      )}
    </div>
  );
}
