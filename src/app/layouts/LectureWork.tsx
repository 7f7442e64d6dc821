import { Undo2 } from 'lucide-react';
import { useCallback } from 'react';
import { goalsOf } from '../../kernel/terms/problem.js';
import { at } from '../../util/collections.js';
import { ACTIONS } from '../actions/actions.js';
import { HolePanel } from '../features/faces/HolePanel.js';
import { goalNumber, resultsOf } from '../state/answers.js';
import { proofText } from '../state/exports.js';
import { openHole } from '../state/holes.js';
import { useHasPane } from '../state/lecturing.js';
import { setHover } from '../state/store.js';
import { subjectOf } from '../state/subject.js';
import { ActionButton } from '../ui/ActionButton.js';
import { ErrorBoundary } from '../ui/ErrorBoundary.js';
import { useWorkbench } from '../ui/hooks.js';
import { MarkedCode } from '../ui/MarkedCode.js';
import './lecture-work.css';

/** The proof or sketch that is on the stage. One that the clicker has not come to yet is not given away. */
function ProofTerm() {
  const { answered } = useWorkbench(resultsOf);
  const problem = useWorkbench((state) => state.document.problem);
  const number = useWorkbench((state) => goalNumber(state.document, state.selected));
  const isOnShow = useWorkbench((state) => !!subjectOf(state)?.isProof);
  const lit = useWorkbench((state) => state.hover ?? openHole(state)?.route ?? subjectOf(state)?.route);
  const write = useCallback(
    (width: number) => proofText(problem, at(goalsOf(answered.problem), number), `${number}`, width),
    [problem, answered, number],
  );
  if (number < 0 || !isOnShow) return <p className="placeholder">The term appears here with the proof.</p>;
  return <MarkedCode label="Proof term" write={write} tag={`${number}`} lit={lit} onHover={setHover} />;
}

/** Beside the picture in a lecture: the proof as a term, and the hole that is being worked. */
export function LectureWork() {
  const [showsTerm, isByHand] = [useHasPane('showsTerm'), useHasPane('isByHand')];
  const hole = useWorkbench((state) => (isByHand ? openHole(state) : undefined));
  const place = useWorkbench((state) => `${state.id} ${state.selected}`);
  const isOnStage = useWorkbench(ACTIONS.lectureTerm.isEnabled);
  if (!isOnStage || !(showsTerm || hole)) return null;
  return (
    <aside className="column lecture-work" aria-label="Proof">
      <ErrorBoundary>
        {showsTerm && <ProofTerm />}
        {hole && <HolePanel key={`${place} ${hole.route.join()}`} hole={hole} />}
      </ErrorBoundary>
    </aside>
  );
}

export function LectureWorkButtons() {
  const [showsTerm, isByHand] = [useHasPane('showsTerm'), useHasPane('isByHand')];
  const isWorking = useWorkbench((state) => isByHand && !!openHole(state));
  const canWork = useWorkbench(ACTIONS.lectureByHand.isEnabled);
  const { lectureTerm, lectureByHand, undo } = ACTIONS;
  return (
    <>
      {isByHand && (
        <ActionButton action={undo} className="icon">
          <Undo2 />
        </ActionButton>
      )}
      <button
        className="quiet"
        title="Work by hand (H)"
        aria-pressed={isWorking}
        disabled={!canWork}
        onClick={lectureByHand.run}
      >
        By hand
      </button>
      <button className="quiet" title="Show the term (T)" aria-pressed={showsTerm} onClick={lectureTerm.run}>
        Term
      </button>
    </>
  );
}
