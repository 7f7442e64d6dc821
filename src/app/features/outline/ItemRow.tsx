import { Ban, CircleCheck, CircleDashed, CircleHelp, Ellipsis, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { isFamily } from '../../../kernel/terms/instance.js';
import type { Item } from '../../../kernel/terms/problem.js';
import { generic } from '../../../kernel/terms/term.js';
import { declarationAt } from '../../../syntax/cube/document.js';
import { range } from '../../../util/collections.js';
import { ACTIONS } from '../../actions/actions.js';
import { goalNumber, resultsOf } from '../../state/answers.js';
import { select } from '../../state/editing.js';
import { rename } from '../../state/outline.js';
import type { State } from '../../state/store.js';
import { headOf } from '../../state/subject.js';
import { ActionItem } from '../../ui/ActionButton.js';
import { describe } from '../../ui/describe.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu } from '../../ui/Menu.js';
import { TermSwatch } from '../../ui/TermSwatch.js';
import { NameField } from './NameField.js';
import { useCellDrag } from './use-cell-drag.js';

const STANDINGS = {
  faulty: [TriangleAlert, 'has a fault'],
  running: [LoaderCircle, 'being worked on'],
  proved: [CircleCheck, 'proved'],
  failed: [CircleHelp, 'no proof found'],
  impossible: [Ban, 'impossible'],
  open: [CircleDashed, 'open'],
} as const;

function standingOf(state: State, index: number): keyof typeof STANDINGS | undefined {
  const { syntax, diagnostics, problem } = state.document;
  if (diagnostics.some(({ span }) => declarationAt(syntax, span.from) === index)) return 'faulty';
  const goal = goalNumber(state.document, index);
  if (goal < 0) return undefined;
  if (state.running && state.running.goal === problem.items[index]?.name) return 'running';
  const { proved, reports } = resultsOf(state);
  if (reports[goal]?.status === 'impossible') return 'impossible';
  return proved[goal] ? 'proved' : reports[goal] ? 'failed' : 'open';
}

function Standing({ index }: { readonly index: number }) {
  const standing = useWorkbench((state) => standingOf(state, index));
  if (!standing) return null;
  const [Icon, label] = STANDINGS[standing];
  return (
    <span className={`standing ${standing}`} role="img" aria-label={label} title={label}>
      <Icon />
    </span>
  );
}

export function ItemRow({ index, item }: { readonly index: number; readonly item: Item }) {
  const isSelected = useWorkbench((state) => state.selected === index);
  const isRenaming = useWorkbench((state) => state.renaming === index);
  const hasTypes = useWorkbench(({ document }) => document.syntax.types.length > 1 || document.problem.hasVaryingTypes);
  const head = headOf(item);
  const term = useMemo(() => head && generic(head), [head]);
  const dragging = useCellDrag(head ? index : undefined, () => select(index));
  const onRename = (name: string) => {
    select(index);
    rename(name);
  };
  if (isRenaming) return <NameField name={item.name} onRename={onRename} />;
  const description = describe(item, hasTypes);
  // A function is shown as a square, for its lines would not show on a point.
  const arity = item.kind === 'cell' && isFamily(item) ? item.dims.length || 2 : item.dims.length;

  const more = (
    <button
      className="icon"
      aria-label={`Options for ${item.name}`}
      onPointerDown={() => select(index)}
      onKeyDown={({ key }) => key !== 'Tab' && key !== 'Shift' && select(index)}
    >
      <Ellipsis />
    </button>
  );
  return (
    <div className={isSelected ? 'item selected' : 'item'}>
      <button className="quiet grow" aria-current={isSelected} onDoubleClick={ACTIONS.rename.run} {...dragging}>
        {item.kind === 'goal' && <Standing index={index} />}
        {term && <TermSwatch term={term} variables={range(arity)} />}
        <code>{item.name}</code>{' '}
        <span className="muted" title={description}>
          {description}
        </span>
        {item.kind !== 'goal' && <Standing index={index} />}
      </button>
      <Menu trigger={more}>
        {[ACTIONS.rename, ACTIONS.duplicate, ACTIONS.moveUp, ACTIONS.moveDown, ACTIONS.remove].map((action) => (
          <ActionItem key={action.name} action={action} />
        ))}
      </Menu>
    </div>
  );
}
