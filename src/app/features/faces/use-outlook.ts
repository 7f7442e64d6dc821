import { useEffect, useState } from 'react';
import type { Fit } from '../../../worker/messages.js';
import { guideFor } from '../../state/by-hand.js';
import { suggester } from '../../state/workers.js';
import { useWorkbench } from '../../ui/hooks.js';

interface Heard {
  /** The text that it was said of. */
  readonly source: string;
  readonly fits?: readonly Fit[];
  readonly warning?: string;
}

/** Any warning about the selected sketch, and what fits its hole with that number. Nothing until the worker answers. */
export function useOutlook(hole: number, wantsFits: boolean): Omit<Heard, 'source'> {
  const source = useWorkbench((state) => state.document.source);
  const item = useWorkbench((state) => state.selected);
  const guide = useWorkbench(guideFor);
  const [heard, setHeard] = useState<Heard>();
  useEffect(() => {
    let [isCurrent, sofar]: [boolean, Heard] = [true, { source }];
    suggester.send({ kind: 'outlook', source, item, hole, guide, wantsFits }, (reply) => {
      if (!isCurrent || reply.kind === 'done') return;
      if (reply.kind === 'warning') sofar = { ...sofar, warning: reply.warning };
      else sofar = { ...sofar, fits: reply.kind === 'fits' ? reply.fits : [] };
      setHeard(sofar);
    });
    return () => void (isCurrent = false);
  }, [source, item, hole, guide, wantsFits]);
  return heard?.source === source ? heard : {};
}
