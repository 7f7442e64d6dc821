import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly className: string;
  readonly count: number;
  /** Of every row, in pixels. */
  readonly height: number;
  /** The row to keep in view, or -1. */
  readonly current?: number;
  readonly children: (index: number) => ReactNode;
}

/** Only the rows in view exist, so a list may be as long as it likes. */
export function VirtualList({ label, className, count, height, current = -1, children }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here relies on the React Compiler
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 4,
  });
  useEffect(() => {
    if (current >= 0) rows.scrollToIndex(current);
  }, [rows, current]);
  return (
    <div className={`virtual-list ${className}`} ref={scroller}>
      <ul aria-label={label} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <li key={index} style={{ top: start, height }}>
            {children(index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
