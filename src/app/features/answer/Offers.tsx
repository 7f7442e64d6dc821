import { THEORIES, type Theory } from '../../../kernel/interval/theory.js';
import { readDocument } from '../../../syntax/cube/document.js';
import { THEORY_NAMES } from '../../../syntax/theory-names.js';
import { ACTIONS } from '../../actions/actions.js';
import { setTheory } from '../../state/outline.js';
import { solve } from '../../state/solving.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWorkbench } from '../../ui/hooks.js';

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
