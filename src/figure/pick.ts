import { at } from '../util/collections.js';
import { project, type Camera } from './camera.js';
import type { Figure, Panel, Part } from './figure.js';
import { edgesOf, minus, type Vec2, type Vec3 } from './geometry.js';

/** Pixels by which a click may miss a thin or small thing. More takes clicks from the face behind it. A round guess. */
const SLACK = 10;

export interface Projected {
  readonly panel: Panel;
  readonly corners: readonly Vec3[];
}

export const projectPanels = (figure: Figure, camera: Camera): Projected[] =>
  figure.panels.map((panel) => ({ panel, corners: panel.corners.map((corner) => project(camera, corner)) }));

/** How near the viewer the panel is at a pixel, if it covers that pixel or comes within `slack` of it. */
function nearnessAt({ corners }: Projected, [x, y]: Vec2, slack: number): number | undefined {
  const origin = at(corners, 0);
  const [u, v] = [minus(at(corners, 1), origin), minus(at(corners, 3), origin)];
  const facing = u[0] * v[1] - u[1] * v[0];
  if (Math.abs(facing) < 1) return undefined;
  const isInside = edgesOf(corners).every(([from, to]) => {
    const side = (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    return (Math.sign(facing) * side) / Math.hypot(to[0] - from[0], to[1] - from[1]) >= -slack;
  });
  if (!isInside) return undefined;
  const [dx, dy] = [x - origin[0], y - origin[1]];
  return origin[2] + ((dx * v[1] - dy * v[0]) * u[2] + (dy * u[0] - dx * u[1]) * v[2]) / facing;
}

export function frontPanel(panels: readonly Projected[], pixel: Vec2, slack = 0): Panel | undefined {
  let front: { panel: Panel; nearness: number } | undefined;
  for (const projected of panels) {
    const nearness = nearnessAt(projected, pixel, slack);
    if (nearness !== undefined && (!front || nearness > front.nearness)) front = { panel: projected.panel, nearness };
  }
  return front?.panel;
}

/** The face or side under a pixel. */
export function partAt(figure: Figure, camera: Camera, pixel: Vec2): Part | undefined {
  const dot = figure.dots.find(({ at: centre, radius, part }) => {
    const [x, y] = project(camera, centre);
    return part && Math.hypot(x - pixel[0], y - pixel[1]) <= radius * camera.scale + SLACK;
  });
  const panels = projectPanels(figure, camera).filter(({ panel }) => panel.part);
  const solid = panels.filter(({ panel }) => !panel.isGlass);
  return (dot ?? frontPanel(solid, pixel) ?? frontPanel(panels, pixel) ?? frontPanel(panels, pixel, SLACK))?.part;
}
