import type { ReactNode } from 'react';
import { justBelow, type Corner, type Poset } from '../../../solver/core/poset.js';
import { cornersOf, hassePlace, ranksOf } from './corners.js';

interface Props {
  readonly poset: Poset;
  readonly children: (corner: Corner) => ReactNode;
}

/** A Hasse diagram with the least corner at the top, as the paper draws it. It fills the box that it is given. */
export function Hasse({ poset, children }: Props) {
  const corners = cornersOf(poset);
  const ranks = ranksOf(poset);
  const place = (corner: Corner) => hassePlace(ranks, corner).map((share) => `${share * 100}%`);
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
