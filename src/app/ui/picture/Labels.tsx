import { clsx } from 'clsx';
import { useMemo } from 'react';
import type { Camera } from '../../../figure/camera.js';
import type { Figure } from '../../../figure/figure.js';
import { placeLabels, type Label, type Rectangle } from '../../../figure/labels.js';
import type { Lettering } from './lettering.js';

interface Props {
  readonly figure: Figure;
  readonly camera: Camera;
  readonly lettering: Lettering;
  readonly reserved: Rectangle;
  readonly lit: readonly (string | undefined)[];
}

function Leader({ label: { box, pointsAt, isBehind } }: { readonly label: Label }) {
  if (!pointsAt) return null;
  const [x, y] = pointsAt;
  return (
    <g className={isBehind ? 'leader behind' : 'leader'}>
      <line x1={box.x + box.width / 2} y1={box.y + box.height / 2} x2={x} y2={y} />
      <circle cx={x} cy={y} r={2.5} />
    </g>
  );
}

/** Labels are page text over the scene, so they stay sharp and need no font in WebGL. */
export function Labels({ figure, camera, lettering, reserved, lit }: Props) {
  const labels = useMemo(
    () => placeLabels(figure, camera, (caption) => lettering.set(caption), [reserved]),
    [figure, camera, lettering, reserved],
  );

  return (
    <>
      <svg className="layer">
        {labels.map((label, n) => (
          <Leader key={n} label={label} />
        ))}
      </svg>
      {labels.map(({ caption, box, isBehind }, n) => {
        const { lines, fontSize, isUpright } = lettering.set(caption);
        const isLit = !!caption.part && lit.includes(caption.part);
        return (
          <div
            key={n}
            className={clsx('label', caption.kind, { behind: isBehind, upright: isUpright, lit: isLit })}
            style={{ left: box.x, top: box.y, width: box.width, height: box.height, fontSize }}
            data-part={caption.part}
            title={lettering.whole(caption)}
          >
            {caption.title && <small>{caption.title}</small>}
            {lines.join('\n')}
          </div>
        );
      })}
    </>
  );
}
