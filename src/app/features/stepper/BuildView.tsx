import { clsx } from 'clsx';
import { useCallback, useEffect, useMemo, useRef } from 'react';
import type { Goal } from '../../../kernel/terms/problem.js';
import type { SteppedAnswer } from '../../../stepping/released-positions.js';
import type { ProofPiece } from '../../../stepping/states.js';
import type { Step } from '../../../stepping/step.js';
import { proofText } from '../../state/exports.js';
import { goToPiece } from '../../state/timeline.js';
import { useWorkbench } from '../../ui/hooks.js';
import { MarkedCode } from '../../ui/MarkedCode.js';

/** A proof with more boxes than this shows only the one in hand unfolded. */
const MAX_UNFOLDED = 3;

function WholeAnswer({ goal }: { readonly goal: Goal }) {
  const problem = useWorkbench((state) => state.document.problem);
  const write = useCallback((width: number) => proofText(problem, goal, 'proof', width), [problem, goal]);
  return <MarkedCode label="The answer" write={write} tag="proof" />;
}

/** The first `placed` rows are there, and the last of them has just come if `isLit`. */
function Rows({
  piece,
  placed,
  isLit,
}: {
  readonly piece: ProofPiece;
  readonly placed: number;
  readonly isLit: boolean;
}) {
  const rows = piece.rows.map(({ part, text }, row) => {
    const state = clsx({ lit: isLit && row === placed - 1, ahead: row >= placed });
    const [start, end] = row ? [row === 1 ? '[ ' : '| ', row === piece.rows.length - 1 ? ' ]' : ''] : [];
    return (
      <code key={part} className={state}>
        {row ? `${start}${part} -> ${text}${end}` : text}
      </code>
    );
  });
  return [...rows.slice(1), piece.rows.length === 1 && <code key="none">[]</code>, rows[0]];
}

/** The boxes of the answer, inner ones first, with the part that is being put in place lit. */
export function BuildView({ step, answer: { build, goal } }: { readonly step: Step; readonly answer: SteppedAnswer }) {
  const pieces = useMemo(() => [...new Set(build.flatMap((each) => ('piece' in each ? each.piece : [])))], [build]);
  const inHand = useRef<HTMLLIElement>(null);
  const current = 'piece' in step ? pieces.indexOf(step.piece) : -1;
  useEffect(() => void inHand.current?.scrollIntoView({ block: 'nearest' }), [current]);
  if (current < 0) return <WholeAnswer goal={goal} />;
  return (
    <ol className="pieces" aria-label="The boxes of the answer">
      {pieces.map((piece, number) => {
        const isCurrent = number === current;
        const isUnfolded = isCurrent || pieces.length <= MAX_UNFOLDED;
        const placed = isCurrent && step.kind === 'place' ? step.placed : number <= current ? Infinity : 0;
        return (
          <li key={number} ref={isCurrent ? inHand : undefined} aria-current={isCurrent}>
            <button className="quiet" aria-expanded={isUnfolded} onClick={() => goToPiece(piece)}>
              <code className={clsx(number > current && 'ahead')}>
                <b>{piece.signature ?? piece.name}</b> = {piece.opening}
                {!isUnfolded && ` […] ${piece.rows[0]?.text}`}
              </code>
            </button>
            {isUnfolded && <Rows piece={piece} placed={placed} isLit={isCurrent} />}
          </li>
        );
      })}
    </ol>
  );
}
