import { Ban, CircleCheck, CircleDashed, CircleHelp, Ellipsis, LoaderCircle, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import type { Item } from '../../../kernel/terms/problem.js';
import { generic } from '../../../kernel/terms/term.js';
import { declarationAt } from '../../../syntax/cube/document.js';
import { range } from '../../../util/collections.js';
import { ACTIONS } from '../../actions/actions.js';
import { goalNumber, resultsOf } from '../../state/answers.js';
import { select } from '../../state/editing.js';
import { rename } from '../../state/outline.js';
import { setState, type State } from '../../state/store.js';
import { ActionItem } from '../../ui/ActionButton.js';
import { describe } from '../../ui/describe.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu } from '../../ui/Menu.js';
import { TermSwatch } from '../../ui/TermSwatch.js';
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

function NameField({ index, name }: { readonly index: number; readonly name: string }) {
  const field = useRef<HTMLInputElement>(null);
  // A moment later, because the menu that asked for this still holds the focus.
  useEffect(() => {
    const timer = setTimeout(() => field.current?.select());
    return () => clearTimeout(timer);
  }, []);
  const finish = (text: string) => {
    setState({ renaming: undefined });
    select(index);
    if (text.trim()) rename(text.trim());
  };
  return (
    <input
      ref={field}
      aria-label={`New name for ${name}`}
      defaultValue={name}
      spellCheck={false}
      autoCapitalize="off"
      onBlur={({ target }) => finish(target.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = name;
        if (key === 'Escape' || key === 'Enter') currentTarget.blur();
      }}
    />
  );
}

export function ItemRow({ index, item }: { readonly index: number; readonly item: Item }) {
  const isSelected = useWorkbench((state) => state.selected === index);
  const isRenaming = useWorkbench((state) => state.renaming === index);
  const head = item.kind === 'goal' ? item.lemma : item;
  const term = useMemo(() => head && generic(head), [head]);
  const dragging = useCellDrag(head ? index : undefined, () => select(index));
  if (isRenaming) return <NameField index={index} name={item.name} />;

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
        {term && <TermSwatch term={term} variables={range(item.dims.length)} />}
        <code>{item.name}</code> <span className="muted">{describe(item)}</span>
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
