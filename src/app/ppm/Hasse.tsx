import type { ReactNode } from 'react';
import { at, range } from '../../kernel/collections.js';
import { justBelow, type Corner, type Poset } from '../../solver/poset.js';
import { cornersOf } from './corners.js';

interface Props {
  readonly poset: Poset;
  readonly children: (corner: Corner) => ReactNode;
}

/** A Hasse diagram with the least corner at the top, as the paper draws it. It fills the box that it is given. */
export function Hasse({ poset, children }: Props) {
  const corners = cornersOf(poset);
  const ranks = range(poset.axes.length + 1).map((rank) =>
    corners.filter((corner) => justBelow(corner).length === rank),
  );
  const place = (corner: Corner): [string, string] => {
    const rank = justBelow(corner).length;
    const row = at(ranks, rank);
    return [`${((row.indexOf(corner) + 0.5) / row.length) * 100}%`, `${((rank + 0.5) / ranks.length) * 100}%`];
  };
  return (
    <div className="hasse">
      <svg aria-hidden>
        {corners.flatMap((corner) =>
          justBelow(corner).map((lower) => {
            const [[x1, y1], [x2, y2]] = [place(corner), place(lower)];
            return <line key={`${corner} ${lower}`} {...{ x1, y1, x2, y2 }} />;
          }),
        )}
      </svg>
      {corners.map((corner) => {
        const [left, top] = place(corner);
        return (
          <div key={corner} style={{ left, top }}>
            {children(corner)}
          </div>
        );
      })}
    </div>
  );
}
