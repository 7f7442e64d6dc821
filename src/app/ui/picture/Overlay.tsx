import { axisArrows } from '../../../figure/axes.js';
import { project, type Camera } from '../../../figure/camera.js';
import type { Figure } from '../../../figure/figure.js';
import type { Rectangle } from '../../../figure/labels.js';
import { svgLine, svgPolygon } from '../../../figure/svg-paths.js';
import type { DimNames } from '../../../syntax/formula.js';

interface Props {
  readonly figure: Figure;
  readonly camera: Camera;
}

/** Drawn over the scene, so that a face lights up even when it is behind another. */
export function Highlight({
  figure,
  camera,
  part,
  className,
}: Props & { readonly part?: string; readonly className: string }) {
  if (!part) return null;
  const panels = figure.panels.filter((panel) => panel.part === part);
  return (
    <g className={className} data-lit={part}>
      {panels.map(({ corners, isGlass }, n) => (
        <path
          key={n}
          stroke={isGlass ? 'none' : undefined}
          d={svgPolygon(corners.map((corner) => project(camera, corner)))}
        />
      ))}
      {figure.dots
        .filter((dot) => dot.part === part)
        .map(({ at, radius }, n) => {
          const [cx, cy] = project(camera, at);
          return <circle key={n} cx={cx} cy={cy} r={radius * camera.scale + 3} />;
        })}
    </g>
  );
}

/** Which way each variable runs. */
export function Axes({
  figure,
  camera,
  names,
  corner,
}: Props & { readonly names: DimNames; readonly corner: Rectangle }) {
  return (
    <g className="axes">
      {axisArrows(figure, camera, corner).map(({ variable, lines, nameAt: [x, y], nameSize }, axis) => (
        <g key={axis}>
          <path d={lines.map(svgLine).join('')} />
          <text x={x} y={y} fontSize={nameSize}>
            {names[variable]}
          </text>
        </g>
      ))}
    </g>
  );
}
