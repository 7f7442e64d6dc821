import { Tabs } from 'radix-ui';
import { lazy, Suspense, useEffect } from 'react';
import { useStore } from 'zustand';
import { lessonStore, showLessons } from '../lessons/lesson-store.js';
import { Fence } from '../common/Fence.js';
import { useWorkbench } from '../common/hooks.js';
import { setPreferences, store } from '../store/store.js';
import { AddButtons } from './AddButtons.js';
import { ItemList } from './ItemList.js';
import './outline.css';

const SourceEditor = lazy(() => import('../source/SourceEditor.js'));

const LessonPanel = lazy(() => import('../lessons/LessonPanel.js'));

function choose(tab: string): void {
  if (tab !== 'lessons') setPreferences({ tab: tab === 'source' ? tab : 'cells' });
  showLessons(tab === 'lessons');
}

// Whatever asks for the cells or the source must not be hidden by a lesson.
const yieldLessons = () =>
  store.subscribe(({ preferences, reveal }, before) => {
    if (
      preferences.tab !== before.preferences.tab ||
      (reveal && reveal !== before.reveal && preferences.tab === 'source')
    )
      showLessons(false);
  });

export function Outline() {
  const isInLesson = useStore(lessonStore, (state) => state.isShown);
  const tab = useWorkbench((state) => state.preferences.tab);
  useEffect(yieldLessons, []);
  const faults = useWorkbench((state) => (state.error ? 1 : state.document.diagnostics.length));
  return (
    <div className="column outline">
      <Tabs.Root className="tabs" value={isInLesson ? 'lessons' : tab} onValueChange={choose}>
        <Tabs.List className="tab-list" aria-label="The document">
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
        <Tabs.Content value="cells" className="tab-panel" tabIndex={-1}>
          <AddButtons kind="cell" />
          <Fence>
            <ItemList kind="cell" />
          </Fence>
        </Tabs.Content>
        <Tabs.Content value="source" className="tab-panel" tabIndex={-1}>
          <Fence>
            <Suspense>
              <SourceEditor />
            </Suspense>
          </Fence>
        </Tabs.Content>
        <Tabs.Content value="lessons" className="tab-panel" tabIndex={-1}>
          <Fence>
            <Suspense>
              <LessonPanel />
            </Suspense>
          </Fence>
        </Tabs.Content>
      </Tabs.Root>
      {!isInLesson && (
        <section className="goals" aria-labelledby="goals-heading">
          <h2 id="goals-heading">Goals</h2>
          <AddButtons kind="goal" />
          <Fence>
            <ItemList kind="goal" />
          </Fence>
        </section>
      )}
    </div>
  );
}
