import { lastGoal } from '../../../teaching/answer.js';
import { useWorkbench } from '../../ui/hooks.js';

/** The proof that comes with a step's document, laid out as its author wrote it. */
export function WorkedExample() {
  const document = useWorkbench((state) => state.document);
  const proof = lastGoal(document)?.proof;
  if (!proof) return null;
  return (
    <>
      <h4>Worked example</h4>
      <pre>{document.source.slice(proof.from, proof.to).replaceAll('\n    ', '\n')}</pre>
    </>
  );
}
