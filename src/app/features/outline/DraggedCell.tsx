import { useMemo } from 'react';
import { generic } from '../../../kernel/terms/term.js';
import { range } from '../../../util/collections.js';
import { headOf } from '../../state/subject.js';
import { useWorkbench } from '../../ui/hooks.js';
import { TermSwatch } from '../../ui/TermSwatch.js';

export function DraggedCell() {
  const drag = useWorkbench((state) => state.drag);
  const item = useWorkbench((state) => state.drag && state.document.problem.items[state.drag.item]);
  const head = item && headOf(item);
  const term = useMemo(() => head && generic(head), [head]);
  if (!drag || !head) return null;
  return (
    <div className="dragged" style={{ left: drag.x, top: drag.y }} aria-hidden>
      <TermSwatch term={term} variables={range(head.arity)} />
      <code>{head.name}</code>
    </div>
  );
}
