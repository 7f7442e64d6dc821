import { at } from '../../../util/collections.js';
import { useMedia, useWorkbench } from '../../ui/hooks.js';
import { VirtualList } from '../../ui/VirtualList.js';
import { ItemRow } from './ItemRow.js';

const EMPTY = {
  cell: 'Cells are what you are given. Start with a point or a path.',
  goal: 'A goal is the boundary that you want filled.',
};

export function ItemList({ kind }: { readonly kind: 'cell' | 'goal' }) {
  const items = useWorkbench((state) => state.document.problem.items);
  const selected = useWorkbench((state) => state.selected);
  const height = useMedia('(pointer: coarse)') ? 44 : 36;
  const listed = [...items.keys()].filter((index) => (at(items, index).kind === 'goal') === (kind === 'goal'));
  if (listed.length === 0) return <p className="placeholder">{EMPTY[kind]}</p>;
  return (
    <VirtualList
      label={kind === 'goal' ? 'Goals' : 'Cells'}
      className="items"
      count={listed.length}
      height={height}
      current={listed.indexOf(selected)}
    >
      {(row) => <ItemRow index={at(listed, row)} item={at(items, at(listed, row))} />}
    </VirtualList>
  );
}
