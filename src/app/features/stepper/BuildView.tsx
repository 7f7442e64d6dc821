import { useCallback } from 'react';
import type { Goal } from '../../../kernel/terms/problem.js';
import type { Step } from '../../../stepping/step.js';
import { proofText } from '../../state/exports.js';
import { useWorkbench } from '../../ui/hooks.js';
import { MarkedCode } from '../../ui/MarkedCode.js';

/** The answer as text, with the part that is being put in place lit. */
export function BuildView({ step, goal }: { readonly step: Step; readonly goal: Goal }) {
  const problem = useWorkbench((state) => state.document.problem);
  const write = useCallback((width: number) => proofText(problem, goal, 'proof', Math.min(width, 44)), [problem, goal]);
  const lit =
    step.kind === 'place' ? [...step.route, ...step.placed.slice(-1)] : step.kind === 'close' ? step.route : undefined;
  return <MarkedCode label="The answer" write={write} tag="proof" lit={lit} />;
}
