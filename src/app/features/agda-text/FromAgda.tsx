import { useDeferredValue, useMemo, useRef, useState } from 'react';
import { AgdaText } from '../../../agda/text/read.js';
import type { Library } from '../../../syntax/cube/hole-notes.js';
import { locate, type Diagnostic } from '../../../syntax/diagnostic.js';
import { openText } from '../../state/documents.js';
import { setState } from '../../state/store.js';
import { Choice } from '../../ui/Choice.js';
import { describe } from '../../ui/describe.js';
import { useWorkbench } from '../../ui/hooks.js';
import './agda.css';

const LIBRARIES = [
  { value: 'cubical', name: 'agda/cubical' },
  { value: '1lab', name: '1Lab' },
] as const;

const SQUARES: Record<Library, string> = {
  cubical: 'i = 0, i = 1, j = 0, j = 1',
  '1lab': 'j = 0, i = 0, i = 1, j = 1',
};

const PLACEHOLDER = `Paste a file with ? holes, a signature, or the whole goal display.

unit : {A : Type} {x y : A} (p : x ≡ y) → p ∙ refl ≡ p`;

function Fault({ fault, source, onShow }: { fault: Diagnostic; source: string; onShow: () => void }) {
  const { line, column } = locate(source, fault.span.from);
  return (
    <span className="grow">
      <button className="link" onClick={onShow}>
        Line {line}, column {column}
      </button>
      : {fault.message}
    </span>
  );
}

/** The text is kept while the page is open, so its other goals can be opened later. */
export default function FromAgda() {
  const typed = useWorkbench((state) => state.agda ?? '');
  const source = useDeferredValue(typed);
  const field = useRef<HTMLTextAreaElement>(null);
  const [chosen, setChosen] = useState<Library>();
  const text = useMemo(() => new AgdaText(source), [source]);
  const { fault } = text;
  const library = chosen ?? text.library ?? 'cubical';
  const goals = useMemo(() => text.sites.map((site) => ({ site, reading: text.read(site, library) })), [text, library]);

  const show = ({ span }: Diagnostic) => {
    field.current?.setSelectionRange(span.from, span.to);
    field.current?.focus();
  };
  const open = (name: string, cube: string) => {
    openText(name, cube);
    setState({ dialog: undefined });
  };
  return (
    <>
      <textarea
        ref={field}
        aria-label="Agda"
        autoFocus
        spellCheck={false}
        placeholder={PLACEHOLDER}
        value={typed}
        onChange={({ target }) => setState({ agda: target.value })}
      />
      <div className="reading">
        <Choice label="Written for" value={library} options={LIBRARIES} onChange={setChosen} />
        <span className="muted">
          <code>Square</code> is read with its faces in the order {SQUARES[library]}. Kanvas reads this text without
          Agda, so Agda has not checked its answers.
        </span>
      </div>
      {fault && (
        <p>
          <Fault fault={fault} source={source} onShow={() => show(fault)} />
        </p>
      )}
      {source.trim() && goals.length === 0 && !fault && <p>There is no goal here. Write ? where a proof is wanted.</p>}
      <ul className="agda-goals" aria-label="Goals found">
        {goals.map(({ site, reading }) => {
          const goal = 'document' in reading ? reading.document.problem.items.at(-1) : undefined;
          return (
            <li key={site.span.from}>
              <code>{site.name}</code>
              {'fault' in reading ? (
                <Fault fault={reading.fault} source={source} onShow={() => show(reading.fault)} />
              ) : (
                <>
                  <span className="muted grow">{goal && describe(goal)}</span>
                  <button aria-label={`Open ${site.name}`} onClick={() => open(site.name, reading.document.source)}>
                    Open
                  </button>
                </>
              )}
            </li>
          );
        })}
      </ul>
    </>
  );
}
