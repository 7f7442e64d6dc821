import { clsx } from 'clsx';
import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { cameraFor, type Camera } from '../../../figure/camera.js';
import type { Figure } from '../../../figure/figure.js';
import type { Vec2 } from '../../../figure/geometry.js';
import { DARK, LIGHT } from '../../../figure/palette.js';
import { partAt } from '../../../figure/pick.js';
import type { DimNames } from '../../../syntax/formula.js';
import { useExhibit } from '../../actions/on-show.js';
import { useIsLecturing } from '../../state/lecturing.js';
import { namerOf } from '../../state/subject.js';
import { useIsDark, useSize, useWorkbench } from '../hooks.js';
import { registerHitTest } from './hit-test.js';
import { Labels } from './Labels.js';
import { Lettering } from './lettering.js';
import { Axes, Highlight } from './Overlay.js';
import { pictureDrawing, type Staging } from './picture-drawing.js';
import type { KeyEntry } from './picture-key.js';
import './picture.css';
import { Scene } from './Scene.js';
import { SvgScene } from './SvgScene.js';
import { useGestures, type PartHandlers } from './use-gestures.js';
import { usePinch } from './use-pinch.js';

const LECTURE_MAGNIFICATION = 1.35;

/** Paint that lies behind the clear panels of a flat figure, and changes without it. */
export interface Backdrop {
  readonly draw: (camera: Camera, fontSize: number) => ReactNode;
  /** What is at a point of the figure's plane. */
  readonly partAt: (point: Vec2) => string | undefined;
  /** The figure with the paint in it. */
  readonly exported: () => Pick<Staging, 'figure' | 'notes'>;
}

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
  /** Exported with the picture. */
  readonly keyEntries?: readonly KeyEntry[];
  readonly backdrop?: Backdrop;
}

export function Picture({ figure, names, title, advice, hovered, opened, handlers, keyEntries, backdrop }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const view = useWorkbench((state) => state.view);
  const isStale = useWorkbench((state) => !!state.error);
  const palette = useIsDark() ? DARK : LIGHT;

  const magnification = useIsLecturing() ? LECTURE_MAGNIFICATION : 1;
  const namer = useWorkbench(namerOf);
  const lettering = useMemo(
    () => new Lettering(figure, names, size, { namer, magnification }),
    [figure, names, size, namer, magnification],
  );
  const camera = useMemo(() => cameraFor(figure, view, size, lettering.room()), [figure, view, size, lettering]);
  const corner = useMemo(() => lettering.corner(), [lettering]);
  const scene = { figure, camera, palette };

  useLayoutEffect(() => {
    const inPlane = ([x, y]: Vec2): Vec2 => [(x - size.width / 2) / camera.scale, (size.height / 2 - y) / camera.scale];
    const test = (pixel: Vec2) => backdrop?.partAt(inPlane(pixel)) ?? partAt(figure, camera, pixel);
    if (frame.current) registerHitTest(frame.current, test);
  }, [figure, camera, size, backdrop]);
  useExhibit('picture', () =>
    pictureDrawing({
      title,
      figure,
      names,
      namer,
      size,
      turn: view,
      magnification,
      keyEntries,
      ...backdrop?.exported(),
    }),
  );
  usePinch(frame);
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
          {backdrop?.draw(camera, lettering.fontSize)}
          {backdrop ? <SvgScene {...scene} /> : <Scene {...scene} />}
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
