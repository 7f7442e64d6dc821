import { useMemo } from 'react';
import { range } from '../../kernel/collections.js';
import { generic } from '../../kernel/term.js';
import { useWorkbench } from '../common/hooks.js';
import { TermSwatch } from '../common/TermSwatch.js';

export function DraggedCell() {
  const drag = useWorkbench((state) => state.drag);
  const item = useWorkbench((state) => state.drag && state.document.problem.items[state.drag.item]);
  const head = item?.kind === 'goal' ? item.lemma : item;
  const term = useMemo(() => head && generic(head), [head]);
  if (!drag || !head) return null;
  return (
    <div className="dragged" style={{ left: drag.x, top: drag.y }} aria-hidden>
      <TermSwatch term={term} variables={range(head.arity)} />
      <code>{head.name}</code>
    </div>
  );
}
