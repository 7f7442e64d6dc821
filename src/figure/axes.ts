import type { Variable } from '../kernel/interval/clause.js';
import { rotate, type Camera } from './camera.js';
import type { Figure } from './figure.js';
import { unit, type Vec2 } from './geometry.js';
import type { Rectangle } from './labels.js';

export interface AxisArrow {
  readonly variable: Variable;
  /** The shaft and the head, in pixels. */
  readonly lines: readonly (readonly Vec2[])[];
  readonly nameAt: Vec2;
  readonly nameSize: number;
}

/** Which way each variable runs, shown in a corner of the viewport. */
export function axisArrows(figure: Figure, camera: Camera, corner: Rectangle): AxisArrow[] {
  const [across, down] = figure.kind === 'flat' ? [0.3, 0.7] : [0.48, 0.56];
  const [x, y] = [corner.x + corner.width * across, corner.y + corner.height * down];
  return figure.axes.map((variable, axis) => {
    const [right, up] = rotate(camera, unit(axis));
    // An axis that points at the viewer is drawn longer than it looks, or its name would sit on the origin.
    const reach = corner.width * 0.3 * Math.max(Math.hypot(right, up), 0.6);
    const angle = Math.atan2(-up, right);
    const place = (along: number, aside = 0): Vec2 => [
      x + along * Math.cos(angle) - aside * Math.sin(angle),
      y + along * Math.sin(angle) + aside * Math.cos(angle),
    ];
    const head = [place(reach - 5, -3.5), place(reach), place(reach - 5, 3.5)];
    return {
      variable,
      lines: [[place(0), place(reach)], head],
      nameAt: place(reach + corner.width * 0.1),
      nameSize: corner.width * 0.16,
    };
  });
}
