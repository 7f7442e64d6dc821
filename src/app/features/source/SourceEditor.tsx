import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { lintGutter } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
} from '@codemirror/view';
import { useEffect, useRef } from 'react';
import { KEYWORDS } from '../../../syntax/cube/tokens.js';
import { locate } from '../../../syntax/diagnostic.js';
import { faultsOf, showInSource } from '../../state/editing.js';
import { getState } from '../../state/store.js';
import { describe } from '../../ui/describe.js';
import { useWorkbench } from '../../ui/hooks.js';
import { highlighting } from './highlighting.js';
import { linkToStore } from './link-to-store.js';
import './source.css';

/** One letter is usually a whole name here, so a list then would only get in the way. */
const complete: CompletionSource = (context) => {
  const word = context.matchBefore(/[\p{L}\p{N}_'′⋆]*/u);
  const isInComment = context.matchBefore(/--.*/);
  if (!word || isInComment || (word.text.length < 2 && !context.explicit)) return null;
  const { items, types = [] } = getState().document.problem;
  const declared = items.filter((item) => item.kind !== 'goal' || item.lemma);
  const options = [
    ...declared.map((item) => ({ label: item.name, detail: describe(item, types.length > 1) })),
    ...types.map(({ name }) => ({ label: name, detail: 'type' })),
    ...Array.from(KEYWORDS, (label) => ({ label })),
  ];
  const matching = options.filter(({ label }) => label.startsWith(word.text));
  return matching.some(({ label }) => label === word.text)
    ? null
    : { from: word.from, options: matching, filter: false };
};

const extensions = () => [
  lineNumbers(),
  lintGutter(),
  drawSelection(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
  EditorState.languageData.of(() => [{ commentTokens: { line: '--' } }]),
  tooltips({ parent: document.body }),
  placeholder('x : ()[]'),
  autocompletion({ override: [complete], icons: false }),
  keymap.of(defaultKeymap),
  highlighting,
  linkToStore,
];

export default function SourceEditor() {
  const parent = useRef<HTMLDivElement>(null);
  const source = useWorkbench((state) => state.source);
  const error = useWorkbench((state) => state.error);
  const document = useWorkbench((state) => state.document);
  const faults = faultsOf({ error, document });
  useEffect(() => {
    if (!parent.current) return;
    const view = new EditorView({ doc: getState().source, extensions: extensions(), parent: parent.current });
    return () => view.destroy();
  }, []);
  return (
    <>
      <div className="editor" ref={parent} />
      {faults.length > 0 && (
        <ul className="source-faults" aria-label="Faults">
          {faults.map(({ span, message }, index) => {
            const { line, column } = locate(source, span.from);
            return (
              <li key={index} className="source-fault">
                <button className="link" onClick={() => showInSource(span)}>
                  Line {line}, column {column}
                </button>
                : {message}
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
