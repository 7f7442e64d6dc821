import { clsx } from 'clsx';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { cameraFor } from '../../../figure/camera.js';
import type { Figure } from '../../../figure/figure.js';
import { DARK, LIGHT } from '../../../figure/palette.js';
import { partAt } from '../../../figure/pick.js';
import type { DimNames } from '../../../syntax/formula.js';
import { useExhibit } from '../../actions/on-show.js';
import { useIsLecturing } from '../../state/lecturing.js';
import { useIsDark, useSize, useWorkbench } from '../hooks.js';
import { registerHitTest } from './hit-test.js';
import { Labels } from './Labels.js';
import { Lettering } from './lettering.js';
import { Axes, Highlight } from './Overlay.js';
import { pictureDrawing } from './picture-drawing.js';
import { Scene } from './Scene.js';
import { useGestures, type PartHandlers } from './use-gestures.js';

const LECTURE_MAGNIFICATION = 1.35;

interface Props {
  readonly figure: Figure;
  readonly names: DimNames;
  readonly title: string;
  /** Told after the title to those who cannot see the picture. */
  readonly advice?: string;
  /** The parts to light up, lightly and strongly. */
  readonly hovered?: string;
  readonly opened?: string;
  readonly handlers: PartHandlers;
}

export function Picture({ figure, names, title, advice, hovered, opened, handlers }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const view = useWorkbench((state) => state.view);
  const isStale = useWorkbench((state) => !!state.error);
  const palette = useIsDark() ? DARK : LIGHT;

  const magnification = useIsLecturing() ? LECTURE_MAGNIFICATION : 1;
  const lettering = useMemo(
    () => new Lettering(figure, names, size, magnification),
    [figure, names, size, magnification],
  );
  const { fontSize } = lettering;
  const camera = useMemo(() => cameraFor(figure, view, size, lettering.room()), [figure, view, size, lettering]);
  const corner = useMemo(
    () => ({ x: 0, y: size.height - 6 * fontSize, width: 6 * fontSize, height: 6 * fontSize }),
    [size, fontSize],
  );

  useLayoutEffect(() => {
    if (frame.current) registerHitTest(frame.current, (pixel) => partAt(figure, camera, pixel));
  }, [figure, camera]);
  useExhibit('picture', () => pictureDrawing(title, { figure, camera, lettering, names, corner }));
  const canTurn = figure.kind !== 'flat';
  const gestures = useGestures(canTurn, handlers);

  return (
    <div
      ref={frame}
      className={clsx('picture', isStale && 'stale', hovered ? 'pointing' : canTurn && 'turnable')}
      role="img"
      aria-label={advice ? `${title}. ${advice}` : title}
      tabIndex={canTurn ? 0 : undefined}
      {...gestures}
    >
      {size.width > 0 && (
        <>
          <Scene figure={figure} camera={camera} palette={palette} />
          <svg className="layer">
            <Highlight figure={figure} camera={camera} part={opened} className="opened" />
            <Highlight figure={figure} camera={camera} part={hovered} className="hovered" />
            <Axes figure={figure} camera={camera} names={names} corner={corner} />
          </svg>
          <Labels figure={figure} camera={camera} lettering={lettering} reserved={corner} lit={[opened, hovered]} />
        </>
      )}
    </div>
  );
}
