import { createStore } from 'zustand/vanilla';
import type { Answered } from '../../engine/answered.js';
import type { GoalReport, Progress, SolvedGoal } from '../../engine/report.js';
import { UNTURNED, type Turn } from '../../figure/camera.js';
import type { Shot } from '../../figure/film/frame.js';
import { NOTHING_HELD, type Holding } from '../../figure/slice.js';
import type { Clause } from '../../kernel/interval/clause.js';
import { readDocument, type CubeDocument } from '../../syntax/cube/document.js';
import type { Diagnostic, Span } from '../../syntax/diagnostic.js';
import { DEFAULT_PREFERENCES, type Preferences } from '../persistence/preferences.js';
import type { Stepping } from './stepping-state.js';

/** How the selected item is looked at. It never enters the undo history. */
export interface View extends Turn {
  readonly showing: 'statement' | 'proof';
  /** The sides that were entered, from the outside in. */
  readonly route: readonly string[];
  readonly held: Holding;
  /** Whether a proof is painted whole. Otherwise it is taken apart, as a box or as faces. */
  readonly isWhole?: boolean;
  /** Nothing for the shot that shows most. */
  readonly shot?: Shot;
  /** The value of the running variable at which the film was stopped. Until there is one, the film plays by itself. */
  readonly moment?: number;
  readonly labelsAll?: boolean;
  /** Nothing for the figure's usual spread. */
  readonly spread?: number;
}

export const FRESH_VIEW: View = { ...UNTURNED, showing: 'statement', route: [], held: NOTHING_HELD };

export interface Snapshot {
  readonly source: string;
  readonly selected: number;
}

export interface Notice {
  readonly text: string;
  /** A warning stays until it is dismissed. */
  readonly isWarning: boolean;
}

/** What was last said about one hole. It lapses when the text changes. */
export interface Advice {
  readonly source: string;
  /** Where the hole starts in that text. */
  readonly at: number;
  /** Why a move or a search failed. */
  readonly refusal?: string;
  readonly solution?: SolvedGoal;
  readonly hintsShown?: number;
}

export interface DocumentListing {
  readonly id: string;
  readonly name: string;
  readonly savedAt: number;
}

export interface State {
  readonly id: string;
  readonly name: string;
  /** The document. Everything else about the problem is read from this text. */
  readonly source: string;
  /** The last reading that succeeded. It lags behind `source` just when there is an `error`. */
  readonly document: CubeDocument;
  readonly error?: Diagnostic;
  /** In the middle of a burst of typing. */
  readonly isTyping?: boolean;
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  /** Filed under the fingerprint of the goal, so that an edit hides an answer and an undo brings it back. */
  readonly answers: Readonly<Record<string, GoalReport>>;
  /** The last text with large answers that a worker was asked to check, and its reading unless that failed. */
  readonly checkedAside?: { readonly source: string; readonly answered?: Answered };
  readonly running?: { readonly goal: string; readonly progress?: Progress };

  readonly stepping?: Stepping;
  readonly isInPlayground?: boolean;

  /** The number of the item on the stage; -1 in an empty document. */
  readonly selected: number;
  /** The face whose list of what fits is open. */
  readonly face?: Clause;
  /** How often a face has been opened. It changes even when the face does not. */
  readonly openings: number;
  /** The sides that lead to the hole that was last chosen in a sketch. */
  readonly hole?: readonly string[];
  readonly advice?: Advice;
  readonly view: View;
  /** The face under the pointer or, in a proof, the sides that lead to the one under it. */
  readonly hover?: readonly string[];
  /** A cell on its way from the list to a face. */
  readonly drag?: { readonly item: number; readonly x: number; readonly y: number };
  /** Text that the editor is asked to scroll to. */
  readonly reveal?: Span;
  /** The number of the item, or the name of the type, whose name is being edited. */
  readonly renaming?: number | string;
  readonly dialog?: 'palette' | 'help' | 'documents' | 'share' | 'agda' | 'writing' | 'hand-in' | 'marking';
  /** The Agda text that goals are taken from. */
  readonly agda?: string;

  readonly documents: readonly DocumentListing[];
  readonly notices: readonly Notice[];
  readonly preferences: Preferences;
}

export const store = createStore<State>(() => ({
  id: '',
  name: '',
  source: '',
  document: readDocument(''),
  past: [],
  future: [],
  answers: {},
  selected: -1,
  openings: 0,
  view: FRESH_VIEW,
  documents: [],
  notices: [],
  preferences: DEFAULT_PREFERENCES,
}));

export const { getState, setState } = store;

export const setView = (change: Partial<View>): void => setState(({ view }) => ({ view: { ...view, ...change } }));

export const setPreferences = (change: Partial<Preferences>): void =>
  setState(({ preferences }) => ({ preferences: { ...preferences, ...change } }));

export function setHover(hover: readonly string[] | undefined): void {
  if (hover?.join() !== getState().hover?.join()) setState({ hover });
}

export function notify(text: string, isWarning = false): void {
  setState(({ notices }) => ({ notices: [...notices.filter((notice) => notice.text !== text), { text, isWarning }] }));
}

export const dismiss = (notice: Notice): void =>
  setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
