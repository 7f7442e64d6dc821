import { lazy, Suspense, useEffect, useLayoutEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Answer } from './answer/Answer.js';
import { Faces } from './faces/Faces.js';
import { DraggedCell } from './outline/DraggedCell.js';
import { Outline } from './outline/Outline.js';
import { Fence } from './shared/Fence.js';
import { useIsDark, useMedia, useWorkbench } from './shared/hooks.js';
import { Notices } from './shared/Notices.js';
import { Stage } from './stage/Stage.js';
import { getState, setPreferences } from './store/store.js';
import { Dialogs } from './toolbar/Dialogs.js';
import { Toolbar } from './toolbar/Toolbar.js';

const Stepper = lazy(() => import('./stepper/Stepper.js'));
const Playground = lazy(() => import('./ppm/Playground.js'));

const stage = (
  <Fence>
    <Stage />
  </Fence>
);

const inspector = (
  <div className="column">
    <Fence>
      <Faces />
      <Answer />
    </Fence>
  </div>
);

function Columns() {
  return (
    <Group defaultLayout={getState().preferences.panels} onLayoutChanged={(panels) => setPreferences({ panels })}>
      <Panel id="outline" defaultSize="24%" minSize={210}>
        <Outline />
      </Panel>
      <Separator className="divider" aria-label="Resize the cells and goals" />
      <Panel id="stage" minSize={300}>
        {stage}
      </Panel>
      <Separator className="divider" aria-label="Resize the faces and answer" />
      <Panel id="inspector" defaultSize="29%" minSize={240}>
        {inspector}
      </Panel>
    </Group>
  );
}

function Main() {
  const isNarrow = useMedia('(max-width: 759px)');
  const stepping = useWorkbench((state) => state.stepping);
  const isInPlayground = useWorkbench((state) => state.isInPlayground);
  if (stepping || isInPlayground) {
    return (
      <main>
        <Fence>
          <Suspense>{stepping && !isInPlayground ? <Stepper stepping={stepping} /> : <Playground />}</Suspense>
        </Fence>
      </main>
    );
  }
  if (!isNarrow)
    return (
      <main>
        <Columns />
      </main>
    );
  return (
    <main className="stacked">
      {stage}
      {inspector}
      <Outline />
    </main>
  );
}

export function App() {
  const isDark = useIsDark();
  const name = useWorkbench((state) => state.name);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = isDark ? 'dark' : 'light'), [isDark]);
  useEffect(() => void (document.title = `${name} · Kanvas`), [name]);
  return (
    <div className="app">
      <Toolbar />
      <Main />
      <Notices />
      <Dialogs />
      <DraggedCell />
    </div>
  );
}
