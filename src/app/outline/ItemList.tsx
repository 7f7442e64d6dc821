import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef } from 'react';
import { at } from '../../kernel/collections.js';
import { useMedia, useWorkbench } from '../shared/hooks.js';
import { ItemRow } from './ItemRow.js';

const EMPTY = {
  cell: 'Cells are what you are given. Start with a point or a path.',
  goal: 'A goal is the boundary that you want filled.',
};

export function ItemList({ kind }: { readonly kind: 'cell' | 'goal' }) {
  const items = useWorkbench((state) => state.document.problem.items);
  const selected = useWorkbench((state) => state.selected);
  const listed = [...items.keys()].filter((index) => (at(items, index).kind === 'goal') === (kind === 'goal'));
  const height = useMedia('(pointer: coarse)') ? 44 : 36;

  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here relies on the React Compiler
  const rows = useVirtualizer({
    count: listed.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 12,
  });
  const place = listed.indexOf(selected);
  useEffect(() => {
    if (place >= 0) rows.scrollToIndex(place);
  }, [rows, place]);

  return (
    <div className="item-scroller" ref={scroller}>
      {listed.length === 0 && <p className="placeholder">{EMPTY[kind]}</p>}
      <ul aria-label={kind === 'goal' ? 'Goals' : 'Cells'} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <li key={index} style={{ top: start, height }}>
            <ItemRow index={at(listed, index)} item={at(items, at(listed, index))} />
          </li>
        ))}
      </ul>
    </div>
  );
}
