import { Command } from 'cmdk';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { hintsFrom } from '../../../interactive/hints.js';
import type { OpenHole } from '../../../interactive/holes.js';
import { filledBeside } from '../../../interactive/sides.js';
import { fillerName } from '../../../interactive/term-names.js';
import { viewOfBoundary } from '../../../interactive/term-view.js';
import { implies } from '../../../kernel/interval/clause.js';
import { simplify } from '../../../kernel/terms/reduce.js';
import { showBriefly, showTerm } from '../../../syntax/cube/print.js';
import { withSymbols } from '../../../teaching/agda-input.js';
import type { Fit } from '../../../worker/messages.js';
import { HAND_ACTIONS } from '../../actions/hand-actions.js';
import { clearPart, play } from '../../state/by-hand.js';
import { adviceOf } from '../../state/holes.js';
import { allows, exerciseIn, lessonStore, noteHelp } from '../../state/lesson-store.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWorkbench } from '../../ui/hooks.js';
import { SymbolKeys } from '../../ui/SymbolKeys.js';
import { FitOptions, offersFor } from './FitOptions.js';
import './hole.css';
import { useOutlook } from './use-outlook.js';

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

function Advice({ hole, warning }: { readonly hole: OpenHole; readonly warning?: string }) {
  const { refusal, solution, hintsShown = 0 } = useWorkbench(adviceOf) ?? {};
  const problem = useWorkbench((state) => state.document.problem);
  const hints = solution ? hintsFrom(solution, problem, hole) : [];
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollTo({ top: refusal ? 0 : box.current.scrollHeight }), [hintsShown, refusal]);
  return (
    <div ref={box} className="advice" role="status" aria-label="Advice" tabIndex={hintsShown ? 0 : undefined}>
      {refusal && <p className="refusal">{refusal}</p>}
      {warning && !refusal && <p className="stranding">{warning}</p>}
      {hints.slice(0, hintsShown).map(({ text, code }) => (
        <p key={text}>
          {text} {code && <code>{code}</code>}
        </p>
      ))}
      {solution && hintsShown >= hints.length && (
        <p>
          <button className="link" onClick={() => play(hole, solution)}>
            Put it in the hole
          </button>
        </p>
      )}
    </div>
  );
}

function FilledParts({ hole }: { readonly hole: OpenHole }) {
  const document = useWorkbench((state) => state.document);
  const parts = filledBeside(
    document,
    useWorkbench((state) => state.selected),
    hole,
  );
  if (parts.length === 0) return null;
  return (
    <div className="filled-parts">
      <span className="muted">Clear</span>
      {parts.map((filled) => (
        <button key={filled.from} aria-label={`Clear ${filled.part}`} onClick={() => clearPart(filled)}>
          <code>{filled.part}</code>
        </button>
      ))}
    </div>
  );
}

interface TermsProps {
  readonly hole: OpenHole;
  readonly fits: readonly Fit[] | undefined;
  /** Present while the suggestions are held back. */
  readonly onAsk?: () => void;
}

function Terms({ hole, fits, onAsk }: TermsProps) {
  const maySuggest = useWorkbench((state) => allows('suggestions', state));
  const isListing = maySuggest && !onAsk;
  const [query, setQuery] = useState('');
  const field = useRef<HTMLInputElement>(null);
  // A move takes away the control that made it. On a touch screen, focus here would raise the keyboard.
  useEffect(() => {
    if (document.activeElement === document.body && matchMedia('(pointer: fine)').matches)
      field.current?.focus({ preventScroll: true });
  }, []);
  const problem = useWorkbench((state) => state.document.problem);
  const id = useWorkbench((state) => state.id);
  const isInExercise = useStore(lessonStore, (state) => !!exerciseIn(state, id));
  const { names } = hole.site;
  const named = useMemo(
    () => fits?.map((fit) => ({ ...fit, name: fillerName(problem, fit.text, names) })),
    [fits, problem, names],
  );
  const offered = offersFor(named, query, withSymbols(query, true).trim());
  const type = (symbol: string) => {
    const input = field.current;
    if (!input) return;
    input.setRangeText(symbol, input.selectionStart ?? query.length, input.selectionEnd ?? query.length, 'end');
    setQuery(input.value);
    input.focus();
  };
  return (
    <>
      {isInExercise && (
        <div className="hole-keys">
          <span className="muted">This hole</span>
          <SymbolKeys problem={problem} onType={type} />
        </div>
      )}
      <Command label="Term for this hole" shouldFilter={false} vimBindings={false} loop>
        <Command.Input
          ref={field}
          value={query}
          onValueChange={(typed) => setQuery(withSymbols(typed))}
          placeholder={isListing ? 'Choose below, or type a term' : 'Type a term, and press Enter'}
          autoCapitalize="off"
        />
        {offered.length === 0 && isListing && (
          <p className="placeholder">{fits ? 'No single cell fits here. Try Wrap in a box, or Hint.' : 'Looking…'}</p>
        )}
        <Command.List label="What fits" hidden={offered.length === 0}>
          <FitOptions offers={offered} arity={names.length} onChoose={(term) => play(hole, { term })} />
        </Command.List>
      </Command>
      {offered.some(({ finishes }) => finishes) && (
        <p className="muted finishing">Those marked in green lead to a finished proof.</p>
      )}
      {maySuggest && onAsk && (
        <button className="link asking" onClick={onAsk}>
          Show suggestions
        </button>
      )}
    </>
  );
}

/** One hole of a sketch: what is forced on it, and the moves that can fill it. */
export function HolePanel({ hole }: { readonly hole: OpenHole }) {
  const { wrap, naturalFiller, leaveOut, solveHole, hint, nextHole, startOver } = HAND_ACTIONS;
  const id = useWorkbench((state) => state.id);
  // In an exercise the list would give the answer away, so it waits until it is asked for.
  const isHeldBack = useStore(lessonStore, (state) => {
    const key = exerciseIn(state, id)?.key;
    return key !== undefined && !state.done[key] && !state.help[key]?.includes('suggestions');
  });
  // A worked example leaves a hole open for the steps that follow it.
  const isInExample = useStore(
    lessonStore,
    (state) => !exerciseIn(state, id) && Object.values(state.documents).includes(id),
  );
  const [isAsked, setAsked] = useState(false);
  const askInExample = isInExample && !isAsked ? () => setAsked(true) : undefined;
  const onAsk = isHeldBack ? () => noteHelp('suggestions') : askInExample;
  const { fits, warning } = useOutlook(hole.number, !onAsk);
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
        {[wrap, naturalFiller, leaveOut, solveHole, hint].map((action) => (
          <ActionButton key={action.name} action={action} />
        ))}
      </div>
      <FilledParts hole={hole} />
      <Advice hole={hole} warning={warning} />
      <Terms hole={hole} fits={fits} onAsk={onAsk} />
    </div>
  );
}
