import { diagnosticCount, setDiagnostics } from '@codemirror/lint';
import { Annotation, type ChangeSpec, type Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import { declarationAt } from '../../../syntax/cube/document.js';
import { clausesOf } from '../../../syntax/cube/edit-faces.js';
import type { Span } from '../../../syntax/diagnostic.js';
import { showWhere } from '../../../syntax/formula.js';
import { faultsOf, redo, select, setSource, undo } from '../../state/editing.js';
import { getState, setHover, setState, store, type State } from '../../state/store.js';
import { inksFor } from '../../state/subject.js';
import { inksShown, setInks, setLit } from './highlighting.js';

const fromStore = Annotation.define<true>();

/** Leaves the common start and end alone, so that the cursor and the scroll position stay. */
function difference(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

/** Where each face of the selected item is written. */
function writtenFaces({ document, selected, error }: State): { span: Span; parts: string[] }[] {
  const statement = document.syntax.declarations[selected];
  if (error || !statement || statement.kind === 'definition') return [];
  const names = statement.dims.map(({ text }) => text);
  return statement.boundary.faces.map((span) => ({
    span,
    parts: clausesOf(statement, span).map((where) => showWhere(where, names)),
  }));
}

function show(view: EditorView, state: State, previous?: State): void {
  const { source, document, error, hover, reveal } = state;
  const text = view.state.doc.toString();
  if (text !== source) view.dispatch({ changes: difference(text, source), annotations: fromStore.of(true) });
  if (document !== previous?.document || error !== previous.error) {
    const faults = faultsOf(state).map(({ span, message }) => ({
      ...span,
      message,
      severity: 'error' as const,
    }));
    const inks = inksFor(document);
    // Most keys change neither, and each dispatch costs a layout.
    if (faults.length || diagnosticCount(view.state) || inks !== inksShown(view.state))
      view.dispatch(setDiagnostics(view.state, faults), { effects: setInks.of(inks) });
  }
  if (hover !== previous?.hover) {
    view.dispatch({
      effects: setLit.of(
        writtenFaces(state).find(({ parts }) => hover?.length === 1 && parts.includes(hover[0] ?? ''))?.span,
      ),
    });
  }
  if (reveal) {
    setState({ reveal: undefined });
    view.dispatch({ selection: { anchor: Math.min(reveal.from, source.length) }, scrollIntoView: true });
  }
}

const follower = ViewPlugin.define((view) => {
  let shown: State | undefined;
  let isLive = true;
  // An editor cannot be changed from inside one of its own updates, which is where typing changes the store.
  const catchUp = () =>
    queueMicrotask(() => {
      const [state, previous] = [getState(), shown];
      shown = state;
      if (isLive && state !== previous) show(view, state, previous);
    });
  catchUp();
  const unsubscribe = store.subscribe(catchUp);
  return {
    destroy() {
      isLive = false;
      unsubscribe();
    },
  };
});

const reporter = EditorView.updateListener.of(({ docChanged, state, transactions }) => {
  if (transactions.some((transaction) => transaction.annotation(fromStore))) return;
  if (docChanged) setSource(state.doc.toString(), { typedAt: performance.now() });
  if (!docChanged && !transactions.some((transaction) => transaction.isUserEvent('select'))) return;
  // The picture shows what the cursor is in.
  const { document, error } = getState();
  const item = declarationAt(document.syntax, state.selection.main.head);
  if (!error && item >= 0) select(item);
});

const handlers = EditorView.domEventHandlers({
  mousemove(event, view) {
    const offset = view.posAtCoords(event) ?? -1;
    const face = writtenFaces(getState()).find(({ span }) => span.from <= offset && offset < span.to);
    setHover(face?.parts.length ? face.parts.slice(0, 1) : undefined);
  },
  mouseleave: () => setHover(undefined),
  // The browser's own Undo command, from a menu or a gesture.
  beforeinput({ inputType }) {
    const command = { historyUndo: undo, historyRedo: redo }[inputType];
    command?.();
    return !!command;
  },
});

/** Keeps the editor and the store in step, both ways. The undo history is the store's. */
export const linkToStore: Extension = [follower, reporter, handlers];
