import { subjectOf } from '../state/subject.js';
import { useWorkbench } from '../ui/hooks.js';
import { Result } from '../ui/Result.js';

/** The result, for layouts with no answer panel. A proof that is not on show yet is not given away. */
export function Verdict() {
  const isWithheld = useWorkbench((state) => {
    const subject = subjectOf(state);
    return !!state.stepping || !!state.isInPlayground || (!!subject?.hasProof && !subject.isProof);
  });
  return <div className="verdict grow">{!isWithheld && <Result />}</div>;
}
