import { useLayoutEffect, useMemo, useRef } from 'react';
import { cameraFor } from '../../figure/camera.js';
import type { Figure } from '../../figure/figure.js';
import { partAt } from '../../figure/pick.js';
import { showWhere } from '../../syntax/formula.js';
import { useIsDark, useSize, useWorkbench } from '../shared/hooks.js';
import { enterSide, hoveredPart, hoverPart, pickPart } from '../store/pointing.js';
import type { Subject } from '../store/subject.js';
import { registerHitTest } from './hit-test.js';
import { Labels, labelSizeFor, labelWidth } from './Labels.js';
import { Axes, Highlight } from './Overlay.js';
import { DARK, LIGHT } from './palette.js';
import { Scene } from './Scene.js';
import { useGestures } from './use-gestures.js';

const LONGEST_LABEL = 24;

export function Picture({ subject, figure }: { readonly subject: Subject; readonly figure: Figure }) {
  const { names } = subject;
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const view = useWorkbench((state) => state.view);
  const isStale = useWorkbench((state) => !!state.error);
  const hovered = useWorkbench(hoveredPart);
  const open = useWorkbench((state) => state.face && showWhere(state.face, names));
  const palette = useIsDark() ? DARK : LIGHT;

  const fontSize = labelSizeFor(size);
  const length = Math.min(LONGEST_LABEL, Math.floor((0.44 * size.width) / fontSize));
  const camera = useMemo(() => {
    // Only labels that stand to the left or right need room there.
    const beside = figure.captions.filter(({ away }) => away && Math.abs(away[0]) > Math.abs(away[1]));
    const widest = Math.max(3 * fontSize, ...beside.map((caption) => labelWidth(caption, names, fontSize, length)));
    const width = figure.kind === 'cube' ? 2.5 * fontSize : widest + 1.4 * fontSize;
    return cameraFor(figure, view, size, { width, height: (figure.kind === 'cube' ? 2.2 : 4) * fontSize });
  }, [figure, view, size, names, fontSize, length]);
  const corner = useMemo(
    () => ({ x: 0, y: size.height - 6 * fontSize, width: 6 * fontSize, height: 6 * fontSize }),
    [size, fontSize],
  );

  useLayoutEffect(() => {
    if (frame.current) registerHitTest(frame.current, (pixel) => partAt(figure, camera, pixel));
  }, [figure, camera]);
  const canTurn = figure.kind !== 'flat';
  const gestures = useGestures(canTurn, { onHover: hoverPart, onPick: pickPart, onEnter: enterSide });

  return (
    <div
      ref={frame}
      className={['picture', isStale && 'stale', hovered ? 'pointing' : canTurn && 'turnable']
        .filter(Boolean)
        .join(' ')}
      role="img"
      aria-label={`Picture of ${subject.item.name}. The list of faces says the same in words.`}
      tabIndex={canTurn ? 0 : undefined}
      {...gestures}
    >
      {size.width > 0 && (
        <>
          <Scene figure={figure} camera={camera} palette={palette} />
          <svg className="layer">
            <Highlight figure={figure} camera={camera} part={open} className="opened" />
            <Highlight figure={figure} camera={camera} part={hovered} className="hovered" />
            <Axes figure={figure} camera={camera} names={names} corner={corner} />
          </svg>
          <Labels
            figure={figure}
            camera={camera}
            names={names}
            length={length}
            reserved={corner}
            lit={[open, hovered]}
          />
        </>
      )}
    </div>
  );
}
