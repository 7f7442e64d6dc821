import { clsx } from 'clsx';
import { useEffect, useLayoutEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { Answer } from '../features/answer/Answer.js';
import { Faces } from '../features/faces/Faces.js';
import { DraggedCell } from '../features/outline/DraggedCell.js';
import { Toolbar } from '../features/toolbar/Toolbar.js';
import { isEmbedded } from '../state/embedding.js';
import { useIsLecturing } from '../state/lecturing.js';
import { lessonStore } from '../state/lesson-store.js';
import { getState, setPreferences } from '../state/store.js';
import { ErrorBoundary } from '../ui/ErrorBoundary.js';
import { useIsDark, useMedia, useWorkbench } from '../ui/hooks.js';
import { Notices } from '../ui/Notices.js';
import { Dialogs } from './Dialogs.js';
import { Embed } from './Embed.js';
import { Lecture } from './Lecture.js';
import { MainView } from './MainView.js';
import { Sidebar } from './Sidebar.js';
import { StageOrAttempt } from './StageOrAttempt.js';

const stage = (
  <ErrorBoundary>
    <StageOrAttempt />
  </ErrorBoundary>
);

const inspector = (
  <div className="column">
    <ErrorBoundary>
      <Faces />
      <Answer />
    </ErrorBoundary>
  </div>
);

function Columns() {
  const [hasLesson, isWide] = [useStore(lessonStore, (state) => state.isShown), useMedia('(min-width: 1100px)')];
  return (
    <Group defaultLayout={getState().preferences.panels} onLayoutChanged={(panels) => setPreferences({ panels })}>
      <Panel id="outline" defaultSize="24%" minSize={hasLesson && isWide ? '32%' : 210}>
        <Sidebar />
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

function Panels() {
  const isNarrow = useMedia('(max-width: 759px)');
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
      <Sidebar />
    </main>
  );
}

function Workbench() {
  return (
    <>
      <Toolbar />
      <MainView>
        <Panels />
      </MainView>
    </>
  );
}

export function App() {
  const isLecturing = useIsLecturing();
  const isDark = useIsDark();
  const name = useWorkbench((state) => state.name);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = isDark ? 'dark' : 'light'), [isDark]);
  useEffect(() => void (document.title = `${name} · Kanvas`), [name]);
  return (
    <div className={clsx('app', { lecture: isLecturing, embed: isEmbedded() })}>
      {isEmbedded() ? <Embed /> : isLecturing ? <Lecture /> : <Workbench />}
      <Notices />
      <Dialogs />
      <DraggedCell />
    </div>
  );
}
