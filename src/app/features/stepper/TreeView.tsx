import { clsx } from 'clsx';
import { Check, ChevronDown, ChevronRight, Dot, X } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Step } from '../../../stepping/step.js';
import { at } from '../../../util/collections.js';
import type { Stepping } from '../../state/stepping-state.js';
import { goToNode } from '../../state/timeline.js';
import { VirtualList } from '../../ui/VirtualList.js';
import { StepTree, nodesOfAnswer, treeRows } from './tree-rows.js';

const OUTCOMES = { succeeded: [Check, 'led to the answer'], failed: [X, 'failed'], pending: [Dot, 'in hand'] } as const;

export function TreeView({
  step,
  stepping: { recording, answer },
}: {
  readonly step: Step;
  readonly stepping: Stepping;
}) {
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const family = useMemo(() => new StepTree(recording.nodes), [recording]);
  const ofAnswer = useMemo(() => nodesOfAnswer(family, answer?.path ?? []), [family, answer]);
  const rows = useMemo(() => treeRows(family, ofAnswer, step, toggled), [family, ofAnswer, step, toggled]);
  const toggle = (key: string) =>
    setToggled(new Set(toggled.has(key) ? [...toggled].filter((each) => each !== key) : [...toggled, key]));
  const current = rows.findIndex(({ node }) => node !== undefined && node === step.node);

  if (rows.length === 0)
    return <p className="placeholder">The proof came with the goal, so nothing was searched for.</p>;
  return (
    <VirtualList label="Search tree" className="tree" count={rows.length} height={28} current={current}>
      {(index) => {
        const { key, node, depth, label, outcome, isExpanded, isAhead } = at(rows, index);
        const [Icon, meaning] = OUTCOMES[outcome];
        return (
          <div
            className={clsx('tree-row', outcome, { ahead: isAhead, current: index === current })}
            style={{ paddingLeft: 14 * depth }}
          >
            {isExpanded !== undefined && (
              <button
                className="icon"
                aria-label={`${isExpanded ? 'Fold' : 'Unfold'} this branch`}
                aria-expanded={isExpanded}
                onClick={() => toggle(key)}
              >
                {isExpanded ? <ChevronDown /> : <ChevronRight />}
              </button>
            )}
            <button
              className="quiet grow"
              title={meaning}
              aria-current={index === current}
              onClick={() => (node === undefined ? toggle(key) : goToNode(node))}
            >
              <Icon />
              {label}
            </button>
          </div>
        );
      }}
    </VirtualList>
  );
}
