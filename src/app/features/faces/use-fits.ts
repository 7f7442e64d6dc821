import { useEffect, useState } from 'react';
import type { Clause } from '../../../kernel/interval/clause.js';
import type { Fit } from '../../../worker/messages.js';
import { suggester } from '../../state/workers.js';
import { useWorkbench } from '../../ui/hooks.js';

/** What fits a face of the selected item. Nothing until the worker first answers. */
export function useFits(where: Clause): readonly Fit[] | undefined {
  const source = useWorkbench((state) => state.document.source);
  const item = useWorkbench((state) => state.selected);
  const [fits, setFits] = useState<readonly Fit[]>();
  useEffect(() => {
    let isCurrent = true;
    suggester.send({ kind: 'fits', source, item, where }, (reply) => {
      if (isCurrent && reply.kind !== 'done') setFits(reply.kind === 'fits' ? reply.fits : []);
    });
    return () => void (isCurrent = false);
  }, [source, item, where]);
  return fits;
}
