import { Command } from 'cmdk';
import { useEffect, useRef, useState } from 'react';
import { hintsFrom } from '../../../interactive/hints.js';
import type { OpenHole } from '../../../interactive/holes.js';
import { viewOfBoundary } from '../../../interactive/term-view.js';
import { implies } from '../../../kernel/interval/clause.js';
import { simplify } from '../../../kernel/terms/reduce.js';
import { showBriefly, showTerm } from '../../../syntax/cube/print.js';
import { HAND_ACTIONS } from '../../actions/hand-actions.js';
import { play } from '../../state/by-hand.js';
import { adviceOf } from '../../state/holes.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWorkbench } from '../../ui/hooks.js';
import { FitOptions, offersFor } from './FitOptions.js';
import './hole.css';
import { useFits } from './use-fits.js';

function ForcedBoundary({ hole: { faces, site } }: { readonly hole: OpenHole }) {
  return (
    <ul className="forced" aria-label="Forced boundary">
      {viewOfBoundary(faces, site.names).rows.map(({ part, where }) => {
        const face = faces.find((each) => implies(where, each.where));
        const term = face && simplify(face.term);
        return (
          <li key={part} title={term && showTerm(term, site.names)}>
            <span className="muted">{part} →</span>{' '}
            {term ? <code>{showBriefly(term, site.names, 60)}</code> : <span className="muted">free</span>}
          </li>
        );
      })}
    </ul>
  );
}

function Advice() {
  const { refusal, solution, hintsShown } = useWorkbench(adviceOf) ?? {};
  const problem = useWorkbench((state) => state.document.problem);
  const hints = solution ? hintsFrom(solution, problem).slice(0, hintsShown) : [];
  return (
    <div className="advice" role="status" aria-label="Advice">
      {refusal && <p className="refusal">{refusal}</p>}
      {hints.map(({ text, code }) => (
        <p key={text}>
          {text} {code && <code>{code}</code>}
        </p>
      ))}
    </div>
  );
}

function Contortions({ hole }: { readonly hole: OpenHole }) {
  const fits = useFits(hole.number);
  const [query, setQuery] = useState('');
  const field = useRef<HTMLInputElement>(null);
  // A move takes away the control that made it. On a touch screen, focus here would raise the keyboard.
  useEffect(() => {
    if (document.activeElement === document.body && matchMedia('(pointer: fine)').matches)
      field.current?.focus({ preventScroll: true });
  }, []);
  const offered = offersFor(fits, query, query.trim());
  return (
    <Command label="Term for this hole" shouldFilter={false} vimBindings={false} loop>
      <Command.Input
        ref={field}
        value={query}
        onValueChange={setQuery}
        placeholder="Choose below, or type a term"
        autoCapitalize="off"
      />
      {offered.length === 0 && (
        <p className="placeholder">{fits ? 'No contortion was found that fits.' : 'Looking…'}</p>
      )}
      <Command.List label="What fits" hidden={offered.length === 0}>
        <FitOptions offers={offered} arity={hole.site.names.length} onChoose={(term) => play(hole, { term })} />
      </Command.List>
    </Command>
  );
}

/** One hole of a sketch: what is forced on it, and the moves that can fill it. */
export function HolePanel({ hole }: { readonly hole: OpenHole }) {
  const { wrap, naturalFiller, solveHole, hint, nextHole, startOver } = HAND_ACTIONS;
  return (
    <div className="picker hole" role="group" aria-labelledby="hole-heading">
      <div className="picker-head face-tools">
        <h3 id="hole-heading">
          {hole.route.length ? 'Hole at ' : 'The whole goal'}
          <code>{hole.route.join(' › ')}</code>
        </h3>
        <ActionButton action={nextHole} />
        <ActionButton action={startOver} />
      </div>
      <ForcedBoundary hole={hole} />
      <div className="face-tools moves">
        {[wrap, naturalFiller, solveHole, hint].map((action) => (
          <ActionButton key={action.name} action={action} />
        ))}
      </div>
      <Advice />
      <Contortions hole={hole} />
    </div>
  );
}
