import { clsx } from 'clsx';
import { useEffect, useLayoutEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Answer } from './answer/Answer.js';
import { Embed } from './embed/Embed.js';
import { isEmbedded } from './embed/embedding.js';
import { Faces } from './faces/Faces.js';
import { Lecture } from './lecture/Lecture.js';
import { useIsLecturing } from './lecture/lecturing.js';
import { DraggedCell } from './outline/DraggedCell.js';
import { Outline } from './outline/Outline.js';
import { Fence } from './common/Fence.js';
import { useIsDark, useMedia, useWorkbench } from './common/hooks.js';
import { Notices } from './common/Notices.js';
import { Centrepiece } from './stage/Centrepiece.js';
import { Stage } from './stage/Stage.js';
import { getState, setPreferences } from './store/store.js';
import { Dialogs } from './toolbar/Dialogs.js';
import { Toolbar } from './toolbar/Toolbar.js';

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
      <Outline />
    </main>
  );
}

function Workbench() {
  return (
    <>
      <Toolbar />
      <Centrepiece>
        <Panels />
      </Centrepiece>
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
