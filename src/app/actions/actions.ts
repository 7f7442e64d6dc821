import { UNTURNED } from '../../figure/camera.js';
import { THEORIES } from '../../kernel/interval/theory.js';
import type { Term } from '../../kernel/terms/term.js';
import { SHAPES } from '../../syntax/names.js';
import { THEORY_NAMES } from '../../syntax/theory-names.js';
import { goalNumber, resultsOf, selectedReport } from '../state/answers.js';
import { newDocument } from '../state/documents.js';
import { redo, undo } from '../state/editing.js';
import { EXAMPLES, openExample } from '../state/examples.js';
import { addFunction, addHomotopy, usualSignature } from '../state/families.js';
import { allows } from '../state/lesson-store.js';
import { add, duplicate, keepAsLemma, move, neighbour, remove, setTheory } from '../state/outline.js';
import { showPicture } from '../state/pointing.js';
import { stop } from '../state/running.js';
import * as sketching from '../state/sketching.js';
import { fillersIn } from '../state/shortening.js';
import { solve } from '../state/solving.js';
import { closeStepper, startStepping } from '../state/stepping.js';
import { getState, setPreferences, setState, setView, type State } from '../state/store.js';
import { subjectOf } from '../state/subject.js';
import { addType } from '../state/types.js';
import type { Action } from './action.js';
import { COPY_ACTIONS } from './copy-actions.js';
import { EXPORT_ACTIONS, FILM_ACTIONS } from './export-actions.js';
import { openFiles } from './files.js';
import { HAND_ACTIONS } from './hand-actions.js';
import { LECTURE_ACTIONS } from './lecture-actions.js';
import { PICTURE_ACTIONS } from './picture-actions.js';
import { STEP_ACTIONS } from './step-actions.js';
import { TEACHING_ACTIONS } from './teaching-actions.js';
import { download, pickFiles } from './transfer.js';

const hasSelection = (state: State): boolean => state.selected >= 0;

const opening = (dialog: State['dialog']) => () => setState({ dialog });

const moving = (name: string, step: -1 | 1, key: string): Action => ({
  name,
  group: 'Editing',
  keys: [key],
  isEnabled: (state) => !!neighbour(state.document, state.selected, step),
  run: () => move(step),
});

const reshaping = (name: string, key: string, result: (state: State) => Term | undefined): Action => ({
  name,
  group: 'Faces',
  keys: [key],
  isEnabled: (state) => !!result(state),
  run: () => {
    const term = result(getState());
    if (term) sketching.replaceOpenFace(term);
  },
});

const canSolve = (state: State): boolean => !state.running && allows('solver', state);

const hasGivenUp = (state: State): boolean => canSolve(state) && selectedReport(state)?.status === 'unknown';

/** Six times as long as the last attempt, and at least a minute. */
const moreTime = (state: State): number => Math.max(60, Math.round((6 * (selectedReport(state)?.ms ?? 0)) / 1000));

function isUnkeptProof(state: State): boolean {
  const item = state.document.problem.items[state.selected];
  return item?.kind === 'goal' && !item.lemma && !!resultsOf(state).proved[goalNumber(state.document, state.selected)];
}

/** Everything that a button, a shortcut, the palette or the help sheet offers comes from this table. */
export const ACTIONS = {
  solve: {
    name: 'Solve',
    group: 'Solving',
    keys: ['Mod+Enter'],
    isEnabled: canSolve,
    run: () => {
      closeStepper();
      setState({ isInPlayground: false });
      solve();
    },
  },
  stop: { name: 'Stop', group: 'Solving', keys: ['Mod+.'], isEnabled: (state) => !!state.running, run: stop },
  stepThrough: {
    name: 'Step through',
    group: 'Solving',
    keys: ['Mod+Shift+Enter'],
    isEnabled: (state) => allows('solver', state),
    run: () => startStepping(),
  },
  playground: { name: 'PPM playground', group: 'Solving', run: () => setState({ isInPlayground: true }) },
  ...STEP_ACTIONS,
  shorten: {
    name: 'Shorten',
    group: 'Solving',
    isEnabled: (state) =>
      canSolve(state) &&
      selectedReport(state)?.method !== 'given' &&
      selectedReport(state)?.method !== 'sketch' &&
      fillersIn(selectedReport(state)) > 1,
    run: () => solve({ shorten: true }),
  },
  persevere: {
    name: 'Try for longer',
    group: 'Solving',
    isEnabled: hasGivenUp,
    run: () => solve({ timeout: moreTime(getState()) }),
  },
  ...HAND_ACTIONS,
  keep: { name: 'Keep as lemma', group: 'Solving', isEnabled: isUnkeptProof, run: keepAsLemma },

  undo: { name: 'Undo', group: 'Editing', keys: ['Mod+Z'], isEnabled: (state) => state.past.length > 0, run: undo },
  redo: {
    name: 'Redo',
    group: 'Editing',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    isEnabled: (state) => state.future.length > 0,
    run: redo,
  },
  rename: { name: 'Rename', group: 'Editing', keys: ['F2'], isEnabled: hasSelection, run: () => startRenaming() },
  duplicate: { name: 'Duplicate', group: 'Editing', keys: ['Alt+D'], isEnabled: hasSelection, run: duplicate },
  moveUp: moving('Move up', -1, 'Alt+↑'),
  moveDown: moving('Move down', 1, 'Alt+↓'),
  remove: { name: 'Delete', group: 'Editing', isEnabled: hasSelection, run: remove },

  nextFace: {
    name: 'Go to the next empty face',
    group: 'Faces',
    keys: ['Alt+N'],
    isEnabled: (state) => !!sketching.nextEmptyFace(state),
    run: () => {
      const face = sketching.nextEmptyFace(getState());
      if (face) sketching.openFace(face);
    },
  },
  flip: reshaping('Flip the face', 'Alt+F', (state) => sketching.flipped(state, 0)),
  turn: reshaping('Turn the face', 'Alt+T', sketching.turned),
  clear: {
    name: 'Clear the face',
    group: 'Faces',
    keys: ['Alt+X'],
    isEnabled: (state) => !!sketching.termOnOpenFace(state),
    run: sketching.clearOpenFace,
  },

  switchPicture: {
    name: 'Switch between boundary and proof',
    group: 'View',
    keys: ['P'],
    isEnabled: (state) => !!subjectOf(state)?.hasProof,
    run: () => showPicture(subjectOf(getState())?.isProof ? 'statement' : 'proof'),
  },
  ...PICTURE_ACTIONS,
  switchTab: {
    name: 'Switch between cells and source',
    group: 'View',
    keys: ['Alt+S'],
    run: () => setPreferences({ tab: getState().preferences.tab === 'cells' ? 'source' : 'cells' }),
  },
  resetView: {
    name: 'Reset the view',
    group: 'View',
    keys: ['0'],
    run: () => setView({ ...UNTURNED, spread: undefined }),
  },
  palette: { name: 'Commands', group: 'View', keys: ['Mod+K'], run: opening('palette') },
  help: { name: 'Help', group: 'View', keys: ['?'], run: opening('help') },

  create: { name: 'New document', group: 'File', run: newDocument },
  open: { name: 'Open a .cube or Agda file…', group: 'File', keys: ['Mod+O'], run: () => pickFiles(openFiles) },
  fromAgda: { name: 'Goals from Agda…', group: 'File', run: opening('agda') },
  download: {
    name: 'Download',
    group: 'File',
    keys: ['Mod+S'],
    run: () => download(`${getState().name}.cube`, getState().source),
  },
  documents: { name: 'Documents…', group: 'File', run: opening('documents') },
  share: { name: 'Share', group: 'File', run: opening('share') },
  ...TEACHING_ACTIONS,
  ...COPY_ACTIONS,
  ...LECTURE_ACTIONS,
} satisfies Record<string, Action>;

function startRenaming(): void {
  const { document, selected } = getState();
  if (document.problem.items[selected]?.kind !== 'goal') setPreferences({ tab: 'cells' });
  setState({ renaming: selected });
}

export const ALL_ACTIONS: readonly Action[] = [
  ...Object.values(ACTIONS),
  ...Object.values(EXPORT_ACTIONS).flat(),
  ...FILM_ACTIONS,
  ...SHAPES.map((shape, arity): Action => ({
    name: `Add a ${shape}`,
    group: 'Editing',
    run: () => add('cell', arity),
  })),
  ...SHAPES.map((shape, arity): Action => ({
    name: `Add a ${shape} goal`,
    group: 'Editing',
    run: () => add('goal', arity),
  })).slice(1),
  { name: 'Add a type', group: 'Editing', run: addType },
  { name: 'Add a function', group: 'Editing', run: () => addFunction(usualSignature(getState().document.problem)) },
  { name: 'Add a homotopy', group: 'Editing', run: () => addHomotopy(usualSignature(getState().document.problem)) },
  ...THEORIES.map((theory): Action => ({
    name: `Use the ${THEORY_NAMES[theory]} theory`,
    group: 'Solving',
    run: () => setTheory(theory),
  })),
  ...(['light', 'dark'] as const).map((theme): Action => ({
    name: `Use the ${theme} theme`,
    group: 'View',
    run: () => setPreferences({ theme }),
  })),
  ...EXAMPLES.map((example): Action => ({ name: example.title, group: 'Examples', run: () => openExample(example) })),
];

export function isEnabled(action: Action, state: State): boolean {
  // These act on what is selected, which cannot be seen from the stepper or the playground.
  const isHidden = (state.stepping || state.isInPlayground) && ['Editing', 'Faces'].includes(action.group);
  return !isHidden && (action.isEnabled?.(state) ?? true);
}
