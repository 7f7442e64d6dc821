import { Tabs } from 'radix-ui';
import { lazy, Suspense } from 'react';
import { Fence } from '../shared/Fence.js';
import { useWorkbench } from '../shared/hooks.js';
import { setPreferences } from '../store/store.js';
import { AddButtons } from './AddButtons.js';
import { ItemList } from './ItemList.js';
import './outline.css';

const SourceEditor = lazy(() => import('../source/SourceEditor.js'));

export function Outline() {
  const tab = useWorkbench((state) => state.preferences.tab);
  const faults = useWorkbench((state) => (state.error ? 1 : state.document.diagnostics.length));
  return (
    <div className="column outline">
      <Tabs.Root
        className="tabs"
        value={tab}
        onValueChange={(value) => setPreferences({ tab: value === 'source' ? value : 'cells' })}
      >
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
      </Tabs.Root>
      <section className="goals" aria-labelledby="goals-heading">
        <h2 id="goals-heading">Goals</h2>
        <AddButtons kind="goal" />
        <Fence>
          <ItemList kind="goal" />
        </Fence>
      </section>
    </div>
  );
}
