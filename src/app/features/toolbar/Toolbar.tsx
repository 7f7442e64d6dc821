import { ChevronDown, CircleHelp, Command, Presentation, Redo2, Undo2 } from 'lucide-react';
import { useStore } from 'zustand';
import { ACTIONS } from '../../actions/actions.js';
import { openSaved } from '../../state/documents.js';
import { EXAMPLES, openExample, type Example } from '../../state/examples.js';
import { isInLesson, lessonStore } from '../../state/lesson-store.js';
import { setTheory } from '../../state/outline.js';
import { ActionButton, ActionItem } from '../../ui/ActionButton.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu, MenuHeading, MenuItem, MenuRule } from '../../ui/Menu.js';
import { TheoryChoice } from '../../ui/TheoryChoice.js';
import { DocumentName } from './DocumentName.js';
import { Settings } from './Settings.js';
import './toolbar.css';

const RECENT_DOCUMENTS = 6;

const menuButton = (name: string) => (
  <button className="quiet">
    {name}
    <ChevronDown />
  </button>
);

function FileMenu() {
  const documents = useWorkbench((state) => state.documents);
  const openId = useWorkbench((state) => state.id);
  const others = documents.filter(({ id }) => id !== openId).slice(0, RECENT_DOCUMENTS);
  return (
    <Menu trigger={menuButton('File')}>
      {[ACTIONS.create, ACTIONS.open, ACTIONS.fromAgda, ACTIONS.download, ACTIONS.documents].map((action) => (
        <ActionItem key={action.name} action={action} />
      ))}
      {others.length > 0 && <MenuRule />}
      {others.length > 0 && <MenuHeading>Recent</MenuHeading>}
      {others.map(({ id, name }) => (
        <MenuItem key={id} onSelect={() => openSaved(id)}>
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
}

const exampleItem = (example: Example) => (
  <MenuItem
    key={example.title}
    detail={example.section && `§ ${example.section}`}
    onSelect={() => openExample(example)}
  >
    {example.title}
  </MenuItem>
);

export function Toolbar() {
  const theory = useWorkbench((state) => state.document.problem.theory);
  // The stepper and the playground each have a theory of their own, and a control for it.
  const showsTheory = useWorkbench((state) => !state.stepping && !state.isInPlayground);
  const isRunning = useWorkbench((state) => !!state.running);
  // In a lesson the proof is the student's to find, so Solve does not ask to be clicked.
  const solveLook = useStore(lessonStore, (state) => (isInLesson(state) ? 'tall' : 'primary'));
  return (
    <header className="toolbar">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Kanvas</span>
      </h1>
      <Menu trigger={menuButton('Examples')}>
        <ActionItem action={ACTIONS.playground} />
        <MenuRule />
        <MenuHeading>From the paper, simplest first</MenuHeading>
        {EXAMPLES.filter(({ section }) => section).map(exampleItem)}
        <MenuRule />
        <MenuHeading>Beyond the paper</MenuHeading>
        {EXAMPLES.filter(({ section }) => !section).map(exampleItem)}
      </Menu>
      <FileMenu />
      <ActionButton action={ACTIONS.share} className="quiet" />
      <ActionButton action={ACTIONS.undo} className="icon">
        <Undo2 />
      </ActionButton>
      <ActionButton action={ACTIONS.redo} className="icon">
        <Redo2 />
      </ActionButton>
      <DocumentName />
      <ActionButton action={ACTIONS.palette} className="icon roomy-only">
        <Command />
      </ActionButton>
      <ActionButton action={ACTIONS.lecture} className="icon off-phone">
        <Presentation />
      </ActionButton>
      <ActionButton action={ACTIONS.help} className="icon">
        <CircleHelp />
      </ActionButton>
      <Settings />
      {showsTheory && (
        <span className="theory">
          <span className="roomy-only" aria-hidden>
            Theory
          </span>
          <TheoryChoice label="Theory" value={theory} onChange={setTheory} />
        </span>
      )}
      <ActionButton action={ACTIONS.stepThrough} className="tall" />
      <ActionButton
        action={isRunning ? ACTIONS.stop : ACTIONS.solve}
        className={isRunning ? 'primary stop' : solveLook}
      />
    </header>
  );
}
