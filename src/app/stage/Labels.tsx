import { useMemo } from 'react';
import type { Camera } from '../../figure/camera.js';
import type { Caption, Figure } from '../../figure/figure.js';
import { placeLabels, type Label, type Rectangle } from '../../figure/labels.js';
import { showBriefly, showTerm } from '../../syntax/cube/print.js';
import type { DimNames } from '../../syntax/formula.js';

/** The width of a character of the monospaced font, and the size of a title, for text of size 1. */
const ADVANCE = 0.603;
const TITLE_SIZE = 0.76;

export const labelSizeFor = ({ width, height }: { width: number; height: number }): number =>
  Math.round(Math.max(12, Math.min(23, width / 39, height / 36)));

function textOf({ content }: Caption, names: DimNames, length: number): string {
  const share = content.length > 1 ? Math.ceil(length / 2) + 2 : length;
  return content.map((piece) => (typeof piece === 'string' ? piece : showBriefly(piece, names, share))).join('');
}

export function labelWidth(caption: Caption, names: DimNames, fontSize: number, length: number): number {
  const characters = Math.max(
    Array.from(textOf(caption, names, length)).length,
    TITLE_SIZE * (caption.title?.length ?? 0),
  );
  return Math.ceil((characters * ADVANCE + 0.9) * fontSize);
}

interface Props {
  readonly figure: Figure;
  readonly camera: Camera;
  readonly names: DimNames;
  /** The most characters that a label may have. */
  readonly length: number;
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
export function Labels({ figure, camera, names, length, reserved, lit }: Props) {
  const fontSize = labelSizeFor(camera);
  const labels = useMemo(() => {
    const measure = (caption: Caption) => ({
      width: labelWidth(caption, names, fontSize, length),
      height: Math.ceil(fontSize * (caption.title ? 2.55 : 1.6)),
    });
    return placeLabels(figure, camera, measure, [reserved]);
  }, [figure, camera, names, fontSize, length, reserved]);

  return (
    <>
      <svg className="layer">
        {labels.map((label, n) => (
          <Leader key={n} label={label} />
        ))}
      </svg>
      {labels.map(({ caption, box, isBehind }, n) => (
        <div
          key={n}
          className={['label', caption.kind, isBehind && 'behind', caption.part && lit.includes(caption.part) && 'lit']
            .filter(Boolean)
            .join(' ')}
          style={{ left: box.x, top: box.y, width: box.width, height: box.height, fontSize }}
          data-part={caption.part}
          title={caption.content.map((piece) => (typeof piece === 'string' ? piece : showTerm(piece, names))).join('')}
        >
          {caption.title && <small>{caption.title}</small>}
          {textOf(caption, names, length)}
        </div>
      ))}
    </>
  );
}
