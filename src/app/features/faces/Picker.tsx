import { Command } from 'cmdk';
import { X } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { faceSite } from '../../../interactive/face-site.js';
import type { Clause } from '../../../kernel/interval/clause.js';
import { showWhere } from '../../../syntax/formula.js';
import { chooseForOpenFace, closeFace, nextEmptyFace, openFace, statementOf } from '../../state/sketching.js';
import { getState } from '../../state/store.js';
import { useWorkbench } from '../../ui/hooks.js';
import { FaceTools } from './FaceTools.js';
import { FitOptions, offersFor } from './FitOptions.js';
import { completions, typedTerm } from './typed-term.js';
import { useFits } from './use-fits.js';

function tabToEmptyFace(event: KeyboardEvent): void {
  const next = event.key === 'Tab' && !event.shiftKey && nextEmptyFace(getState());
  if (!next) return;
  event.preventDefault();
  openFace(next);
}

/** Takes the focus, and hands it to the face's button when it closes. On a touch screen that would raise the keyboard. */
function useFocus(part: string) {
  const field = useRef<HTMLInputElement>(null);
  // A click on the face that is open already takes the focus away, and has to give it back too.
  const openings = useWorkbench((state) => state.openings);
  useEffect(() => {
    if (matchMedia('(pointer: fine)').matches || document.activeElement?.matches(':focus-visible'))
      field.current?.focus();
    else field.current?.closest('.picker')?.scrollIntoView({ block: 'nearest' });
    return () => {
      if (getState().face || document.activeElement !== document.body) return;
      document
        .querySelector<HTMLElement>(`.face-list [data-part="${CSS.escape(part)}"]`)
        ?.focus({ preventScroll: true });
    };
  }, [part, openings]);
  return field;
}

export function Picker({ where }: { readonly where: Clause }) {
  const problem = useWorkbench((state) => state.document.problem);
  const selected = useWorkbench((state) => state.selected);
  const part = useWorkbench((state) => showWhere(where, statementOf(state)?.dims ?? []));
  const site = useMemo(() => faceSite(problem, selected, where), [problem, selected, where]);
  const fits = useFits(where);
  const field = useFocus(part);

  const [query, setQuery] = useState('');
  const typed = useMemo(
    () => (query.trim() ? typedTerm(getState(), site, where, query.trim()) : undefined),
    [site, where, query],
  );
  const offered = offersFor(fits, query, typed && 'text' in typed ? typed.text : undefined);
  const finished = completions(site, query);
  const choose = (text: string) => {
    setQuery('');
    chooseForOpenFace(text);
  };

  let note;
  if (offered.length + finished.length === 0) {
    if (typed && 'fault' in typed) note = typed.fault;
    else if (!fits) note = 'Looking…';
    else if (site.inScope.length === 0) note = 'There is nothing to put here yet. Add a point under Cells.';
    else if (site.named.length === 0 && site.boundary.constraints.length === 0)
      note = `There is nothing in ${site.type.name} to put here yet. Add a point or a function under Cells.`;
    else
      note =
        'No term or filler was found that fits the faces around this one. Change one of those, or type a term anyway.';
  }

  return (
    <div className="picker">
      <div className="picker-head">
        <h3>
          What fits at <code>{part}</code>
        </h3>
        <button className="icon" aria-label="Close the list" onClick={closeFace}>
          <X />
        </button>
      </div>
      <FaceTools site={site} />
      <Command label="Term for this face" shouldFilter={false} vimBindings={false} loop>
        <Command.Input
          ref={field}
          value={query}
          onValueChange={setQuery}
          onKeyDown={tabToEmptyFace}
          placeholder="Choose below, or type a term"
          autoCapitalize="off"
        />
        {note && <p className="placeholder">{note}</p>}
        {!query && fits?.[0]?.isFiller && (
          <p className="placeholder">No single cell fits here, but this filler does.</p>
        )}
        <Command.List label="What fits" hidden={!!note}>
          <FitOptions offers={offered} arity={site.names.length} onChoose={choose} />
          {finished.map((text) => (
            <Command.Item key={`…${text}`} value={`…${text}`} className="fit wide" onSelect={() => setQuery(text)}>
              <code>{text}…</code>
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </div>
  );
}
