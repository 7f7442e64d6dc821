import { THEORIES, THEORY_NAMES, type Theory } from '../../kernel/theory.js';
import { readDocument } from '../../syntax/cube/document.js';
import { useWorkbench } from '../common/hooks.js';
import { setTheory } from '../store/outline.js';
import { solve } from '../store/solving.js';
import { ActionButton } from '../toolbar/ActionButton.js';
import { ACTIONS } from '../toolbar/actions.js';

function retryIn(theory: Theory): void {
  setTheory(theory);
  solve();
}

/** What to do next, after the solver has given up. */
export function Offers() {
  const { source, problem } = useWorkbench((state) => state.document);
  // More contortions make for shorter proofs, and fewer for a smaller search.
  const other = THEORIES.findLast(
    (theory) => theory !== problem.theory && readDocument(source, theory).diagnostics.length === 0,
  );
  return (
    <div className="offers">
      <ActionButton action={ACTIONS.persevere} />
      {other && <button onClick={() => retryIn(other)}>Try the {THEORY_NAMES[other]} theory</button>}
    </div>
  );
}
