import type { ReactElement } from 'react';
import { arrowhead, project, type Camera } from '../../figure/camera.js';
import { onPanel, type Dot, type Figure, type Panel, type Stroke } from '../../figure/figure.js';
import { between, centreOf } from '../../figure/geometry.js';
import { pathsByColour, svgPolygon } from '../../figure/svg-paths.js';
import { OPACITIES, STROKE_WIDTHS, strokeColour, type ScenePalette } from './palette.js';

export interface SceneProps {
  readonly figure: Figure;
  readonly camera: Camera;
  readonly palette: ScenePalette;
}

type Props<T> = Omit<SceneProps, 'figure'> & { readonly shape: T };

const DASHES = '6 5';

function SvgPanel({ shape, camera, palette }: Props<Panel>) {
  const outline = svgPolygon(shape.corners.map((corner) => project(camera, corner)));
  if (!shape.patches)
    return (
      <path
        d={outline}
        fill={palette.ghost}
        fillOpacity={OPACITIES.ghost}
        stroke={palette.ghost}
        strokeDasharray={DASHES}
      />
    );
  return (
    <g fillOpacity={shape.isGlass ? OPACITIES.glass : 1}>
      {pathsByColour(shape.patches, (point) => project(camera, onPanel(shape, point))).map(({ colour, path }) => (
        <path
          key={colour}
          d={path}
          fill={colour}
          stroke={colour}
          strokeWidth={shape.isGlass ? 0 : 0.5}
          strokeLinejoin="round"
        />
      ))}
      <path d={outline} fill="none" stroke={palette.ghost} strokeWidth={STROKE_WIDTHS.outline} />
    </g>
  );
}

function SvgStroke({ shape, camera, palette }: Props<Stroke>) {
  const { from, to, style, hasArrow } = shape;
  const [start, end] = [project(camera, from), project(camera, to)];
  const colour = strokeColour(style, palette);
  return (
    <g stroke={colour} fill={colour}>
      <line
        x1={start[0]}
        y1={start[1]}
        x2={end[0]}
        y2={end[1]}
        strokeWidth={STROKE_WIDTHS[style]}
        strokeDasharray={style === 'dashed' ? DASHES : undefined}
      />
      {hasArrow && <path d={svgPolygon(arrowhead(camera, shape))} stroke="none" />}
    </g>
  );
}

function SvgDot({ shape: { at, radius, colour, isClash }, camera, palette }: Props<Dot>) {
  const [cx, cy] = project(camera, at);
  const paint = isClash
    ? { fill: palette.clash }
    : colour
      ? { fill: colour, stroke: palette.edge }
      : { fill: 'none', stroke: palette.ghost, strokeDasharray: '4 3' };
  return <circle cx={cx} cy={cy} r={radius * camera.scale} strokeWidth={STROKE_WIDTHS.edge} {...paint} />;
}

/** The same figure without WebGL, painted from back to front. It also stands in while three is loading. */
export function SvgScene({ figure, ...rest }: SceneProps) {
  const { camera } = rest;
  const layers: (readonly [nearness: number, element: ReactElement])[] = [
    ...figure.panels.map(
      (shape, n) =>
        [project(camera, centreOf(shape.corners))[2], <SvgPanel key={`p${n}`} shape={shape} {...rest} />] as const,
    ),
    ...figure.strokes.map(
      (shape, n) =>
        [
          project(camera, between(shape.from, shape.to, 0.5))[2],
          <SvgStroke key={`s${n}`} shape={shape} {...rest} />,
        ] as const,
    ),
  ];
  return (
    <svg className="layer" data-scene="svg">
      {layers.toSorted(([a], [b]) => a - b).map(([, element]) => element)}
      {figure.dots.map((shape, n) => (
        <SvgDot key={n} shape={shape} {...rest} />
      ))}
    </svg>
  );
}
