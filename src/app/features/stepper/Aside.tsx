import { noteIn } from '../../../stepping/remarks.js';
import { skippedBetween } from '../../../stepping/skipped.js';
import type { Step } from '../../../stepping/step.js';
import { THEORY_NAMES } from '../../../syntax/theory-names.js';
import type { Stepping } from '../../state/stepping-state.js';
import { positionOf, showSkipped, timelineOf } from '../../state/timeline.js';
import { useWorkbench } from '../../ui/hooks.js';

const SLIP_IN_ALGORITHM_1 =
  'A slip in the paper: its Algorithm 1 lets this map replace the values of the PPM. They have to be intersected with it, or earlier faces are forgotten.';

function whyThisTheory({ theory, theories, theoryFrom }: Stepping): string {
  if (theoryFrom === 'guess') return ', the usual one for a hard goal';
  if (theoryFrom !== 'trial') return '';
  return theory === theories[0]
    ? ', the weakest that can state the goal'
    : ', for weaker ones need more fillers or a long search';
}

/** A line under the sentence: which theory this is, what the path has just skipped, or where the paper has a slip. */
export function Aside({ stepping, step }: { readonly stepping: Stepping; readonly step: Step }) {
  const source = useWorkbench((state) => state.source);
  const own = useWorkbench((state) => state.document.problem.theory);
  const { theory, recording } = stepping;
  const [timeline, position] = [timelineOf(stepping), positionOf(stepping)];
  const skipped = !timeline.isWhole && skippedBetween(timeline.at(position - 1), step, recording.nodes);
  if (skipped)
    return (
      <>
        {skipped}{' '}
        <button className="link" onClick={showSkipped}>
          Show them
        </button>
      </>
    );
  if (step.kind === 'same-cell') return SLIP_IN_ALGORITHM_1;
  if (step.kind === 'answer' || (step.kind === 'contorted' && step.text)) return noteIn(source);
  if (position > 0 || !theory) return null;
  const other = theory === own ? '' : ` Solve uses the ${THEORY_NAMES[own]} theory.`;
  return `This search is in the ${THEORY_NAMES[theory]} theory${whyThisTheory(stepping)}.${other}`;
}
