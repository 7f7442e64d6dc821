import { useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { project, type Camera } from '../../../../figure/camera.js';
import type { Figure } from '../../../../figure/figure.js';
import type { Vec2 } from '../../../../figure/geometry.js';
import { DARK, LIGHT } from '../../../../figure/palette.js';
import { UNIT_SQUARE } from '../../../../figure/piecewise.js';
import { svgPolygon } from '../../../../figure/svg-paths.js';
import { at } from '../../../../util/collections.js';
import { reelStore } from '../../../state/reel.js';
import { useIsDark, useWorkbench } from '../../../ui/hooks.js';
import type { SubtermRegion } from './regions.js';
import { clearedContext, drawPaints, matrixOf } from './screen.js';

interface Props {
  readonly screen: Figure;
  readonly camera: Camera;
  readonly fontSize: number;
  /** The sides that lead to the term on the screen. */
  readonly route: readonly string[];
  readonly regionsAt: (position: number) => readonly SubtermRegion[];
}

const onScreen = (camera: Camera, [u, v]: Vec2) => project(camera, [u - 0.5, v - 0.5, 0]);

/** Dims all but the subterm that is pointed at, here or in the answer. */
function Spotlight({ camera, route, regionsAt }: Props) {
  const hover = useWorkbench((state) => state.hover);
  const position = useStore(reelStore, (reel) => (hover ? reel.position : 0));
  if (!hover || hover.length <= route.length) return null;
  const isLit = ({ path }: SubtermRegion) =>
    hover.every((part, depth) => part === (route[depth] ?? path[depth - route.length]));
  const lit = regionsAt(position).filter(isLit);
  if (lit.length === 0) return null;
  const outlines = [UNIT_SQUARE, ...lit.map(({ polygon }) => polygon)];
  const path = outlines.map((polygon) => svgPolygon(polygon.map((point) => onScreen(camera, point)))).join('');
  return (
    <svg className="layer">
      <path className="spotlight" data-lit={hover.join(' › ')} d={path} />
    </svg>
  );
}

/** The frame on show, under the screen's lines and labels. While the film plays, nothing else of the picture is redrawn. */
export function Projected(props: Props) {
  const { screen, camera, fontSize } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const frame = useStore(reelStore, (reel) => reel.onShow);
  const palette = useIsDark() ? DARK : LIGHT;
  useLayoutEffect(() => {
    const context = clearedContext(canvas.current);
    frame?.panels.forEach((paints, index) => {
      if (!context) return;
      context.save();
      context.transform(...matrixOf(at(screen.panels, index), camera));
      drawPaints(context, paints, palette);
      context.restore();
    });
  }, [frame, screen, camera, palette]);
  return (
    <>
      <canvas ref={canvas} className="layer projected" data-painted={!!frame} />
      {frame?.tags.map(({ name, at: point }) => {
        const [left, top] = onScreen(camera, point);
        return (
          <span key={name} className="name-tag" style={{ left, top, fontSize: Math.round(0.9 * fontSize) }}>
            {name}
          </span>
        );
      })}
      <Spotlight {...props} />
    </>
  );
}
