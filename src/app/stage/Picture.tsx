import { clsx } from 'clsx';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { cameraFor } from '../../figure/camera.js';
import type { Figure } from '../../figure/figure.js';
import { partAt } from '../../figure/pick.js';
import { showWhere } from '../../syntax/formula.js';
import { useIsDark, useSize, useWorkbench } from '../shared/hooks.js';
import { enterSide, hoveredPart, hoverPart, pickPart } from '../store/pointing.js';
import type { Subject } from '../store/subject.js';
import { registerHitTest } from './hit-test.js';
import { Labels } from './Labels.js';
import { Lettering } from './lettering.js';
import { Axes, Highlight } from './Overlay.js';
import { DARK, LIGHT } from './palette.js';
import { Scene } from './Scene.js';
import { useGestures } from './use-gestures.js';

export function Picture({ subject, figure }: { readonly subject: Subject; readonly figure: Figure }) {
  const { names } = subject;
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const view = useWorkbench((state) => state.view);
  const isStale = useWorkbench((state) => !!state.error);
  const hovered = useWorkbench(hoveredPart);
  const open = useWorkbench((state) => state.face && showWhere(state.face, names));
  const palette = useIsDark() ? DARK : LIGHT;

  const lettering = useMemo(() => new Lettering(figure, names, size), [figure, names, size]);
  const { fontSize } = lettering;
  const camera = useMemo(() => cameraFor(figure, view, size, lettering.room()), [figure, view, size, lettering]);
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
      className={clsx('picture', isStale && 'stale', hovered ? 'pointing' : canTurn && 'turnable')}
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
          <Labels figure={figure} camera={camera} lettering={lettering} reserved={corner} lit={[open, hovered]} />
        </>
      )}
    </div>
  );
}
