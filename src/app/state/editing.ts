import { readDocument, type CubeDocument } from '../../syntax/cube/document.js';
import { ParseError, type Diagnostic, type Span } from '../../syntax/diagnostic.js';
import { applyEdits, type Edit } from '../../syntax/edit.js';
import { FRESH_VIEW, getState, notify, setPreferences, setState, type Snapshot, type State } from './store.js';

const MAX_HISTORY = 300;
const MS_THAT_END_A_BURST_OF_TYPING = 1000;

export function tryReading(source: string): { document?: CubeDocument; error?: Diagnostic } {
  try {
    return { document: readDocument(source) };
  } catch (error) {
    if (error instanceof ParseError) return { error };
    const cause = error instanceof Error ? error.message : String(error);
    return { error: { span: { from: 0, to: 0 }, message: `Kanvas could not read this text: ${cause}.` } };
  }
}

/** Everything that is wrong with the text, from the top down. */
export const faultsOf = ({ error, document }: Pick<State, 'error' | 'document'>): readonly Diagnostic[] =>
  error instanceof ParseError ? error.all : error ? [error] : document.diagnostics;

/** The item that is meant by the same selection after an edit: the one with its name, else the one in its place. */
function followSelection({ document, selected }: State, { problem: { items } }: CubeDocument): number {
  const name = document.problem.items[selected]?.name;
  if (name !== undefined && items[selected]?.name === name) return selected;
  const moved = items.findIndex((item) => item.name === name);
  return moved >= 0 ? moved : Math.min(Math.max(selected, 0), items.length - 1);
}

function showing(state: State, source: string, wanted?: number): Partial<State> {
  const { document, error } = tryReading(source);
  if (!document) return { source, error, face: undefined };
  const selected = wanted !== undefined && document.problem.items[wanted] ? wanted : followSelection(state, document);
  const [before, after] = [state.document.problem.items[state.selected], document.problem.items[selected]];
  const isSame = before?.name === after?.name && before?.dims.length === after?.dims.length;
  return { source, document, error: undefined, selected, ...(isSame ? {} : { face: undefined, view: FRESH_VIEW }) };
}

let lastTyped = -Infinity;
let endOfBurst: ReturnType<typeof setTimeout> | undefined;

/** Changes the text, as one step of the undo history. A burst of typing counts as one step. */
export function setSource(source: string, { typedAt }: { typedAt?: number } = {}): void {
  const state = getState();
  if (source === state.source) return;
  const continues =
    typedAt !== undefined && typedAt - lastTyped < MS_THAT_END_A_BURST_OF_TYPING && state.past.length > 0;
  lastTyped = typedAt ?? -Infinity;
  const past = continues ? state.past : [...state.past.slice(1 - MAX_HISTORY), snapshotOf(state)];
  const isTyping = typedAt !== undefined;
  setState({ ...showing(state, source), past, future: [], isTyping });
  clearTimeout(endOfBurst);
  if (isTyping) endOfBurst = setTimeout(() => setState({ isTyping: false }), MS_THAT_END_A_BURST_OF_TYPING);
}

const snapshotOf = ({ source, selected }: State): Snapshot => ({ source, selected });

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const snapshot = state[from].at(-1);
  if (!snapshot) return;
  lastTyped = -Infinity;
  const history = { [from]: state[from].slice(0, -1), [to]: [...state[to], snapshotOf(state)] };
  setState({ ...showing(state, snapshot.source, snapshot.selected), ...history });
}

export const undo = (): void => travel('past', 'future');

export const redo = (): void => travel('future', 'past');

export function showInSource({ from, to }: Span): void {
  setPreferences({ tab: 'source' });
  setState({ reveal: { from, to } });
}

/** The document, unless the text is broken. Then its spans are stale, and the user is taken to the fault instead. */
export function editableDocument(): CubeDocument | undefined {
  const { document, error } = getState();
  if (!error) return document;
  notify('Fix the error in the source first.');
  showInSource(error.span);
  return undefined;
}

export const edit = (edits: readonly Edit[]): void => setSource(applyEdits(getState().source, edits));

export function select(selected: number): void {
  if (selected !== getState().selected) setState({ selected, face: undefined, hover: undefined, view: FRESH_VIEW });
}
