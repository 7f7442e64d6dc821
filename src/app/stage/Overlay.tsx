import { project, rotate, type Camera } from '../../figure/camera.js';
import type { Figure } from '../../figure/figure.js';
import { unit } from '../../figure/geometry.js';
import type { Rectangle } from '../../figure/labels.js';
import { svgPolygon } from '../../figure/svg-paths.js';
import type { DimNames } from '../../syntax/formula.js';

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
  const length = corner.width * 0.3;
  const origin = figure.kind === 'flat' ? [0.3, 0.7] : [0.48, 0.56];
  const [x, y] = [corner.x + corner.width * (origin[0] ?? 0), corner.y + corner.height * (origin[1] ?? 0)];
  return (
    <g className="axes" transform={`translate(${x} ${y})`} fontSize={corner.width * 0.16}>
      {figure.axes.map((variable, axis) => {
        const [right, up] = rotate(camera, unit(axis));
        // An axis that points at the viewer is drawn longer than it looks, or its name would sit on the origin.
        const reach = length * Math.max(Math.hypot(right, up), 0.6);
        const angle = Math.atan2(-up, right);
        const beyond = reach + corner.width * 0.1;
        return (
          <g key={axis}>
            <path d={`M0 0H${reach}m-5 -3.5l5 3.5l-5 3.5`} transform={`rotate(${(angle * 180) / Math.PI})`} />
            <text x={beyond * Math.cos(angle)} y={beyond * Math.sin(angle)}>
              {names[variable]}
            </text>
          </g>
        );
      })}
    </g>
  );
}
