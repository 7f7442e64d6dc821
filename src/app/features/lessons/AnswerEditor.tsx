import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, insertNewlineAndIndent } from '@codemirror/commands';
import { Annotation, StateEffect, StateField, Transaction } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder, tooltips, type DecorationSet } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Problem } from '../../../kernel/terms/problem.js';
import type { Span } from '../../../syntax/diagnostic.js';
import { SymbolKeys } from '../../ui/SymbolKeys.js';
import { agdaInput, completing } from './answer-input.js';
import './answer-editor.css';

const fromOutside = Annotation.define<true>();

const setFault = StateEffect.define<Span | undefined>();

const faultField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setFault));
    if (!effect) return marks.map(changes);
    const { from = 0, to = 0 } = effect.value ?? {};
    const isInText = from < to && to <= newDoc.length;
    return isInText ? Decoration.set(Decoration.mark({ class: 'at-fault' }).range(from, to)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

interface Props {
  readonly problem: Problem;
  readonly text: string;
  /** It is underlined. */
  readonly fault?: Span;
  readonly onChange: (text: string) => void;
  readonly onEnter: (text: string) => void;
}

export function AnswerEditor({ problem, text, fault, onChange, onEnter }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const changed = useEffectEvent(onChange);
  const entered = useEffectEvent(onEnter);
  useEffect(() => {
    if (!parent.current) return;
    const enter = ({ state }: EditorView) => (entered(state.doc.toString()), true);
    const extensions = [
      history(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Your proof', tabindex: '0' }),
      tooltips({ parent: document.body }),
      placeholder('Type a term, and press Enter'),
      autocompletion({ override: [completing(problem)], icons: false }),
      keymap.of([{ key: 'Enter', run: enter, shift: insertNewlineAndIndent }, ...historyKeymap, ...defaultKeymap]),
      agdaInput,
      faultField,
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged && !transactions.some((each) => each.annotation(fromOutside))) changed(state.doc.toString());
      }),
    ];
    const view = (editor.current = new EditorView({ extensions, parent: parent.current }));
    return () => view.destroy();
  }, [problem]);
  useEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.toString() === text) return;
    const isFirst = view.state.doc.length === 0;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: [fromOutside.of(true), Transaction.addToHistory.of(!isFirst)],
    });
  }, [problem, text]);
  useEffect(() => editor.current?.dispatch({ effects: setFault.of(fault) }), [fault]);

  const type = (symbol: string) => {
    editor.current?.dispatch(editor.current.state.replaceSelection(symbol));
    editor.current?.focus();
  };
  return (
    <>
      <div className="answer-head">
        <span className="muted">Your proof</span>
        <SymbolKeys problem={problem} onType={type} />
      </div>
      <div className="answer-editor" ref={parent} />
    </>
  );
}
