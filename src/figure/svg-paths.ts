import type { Vec2, Vec3 } from './geometry.js';
import type { Patch } from './paint.js';

export const svgLine = (points: readonly (Vec2 | Vec3)[]): string =>
  `M${points.map(([x, y]) => `${Number(x.toFixed(3))} ${Number(y.toFixed(3))}`).join('L')}`;

export const svgPolygon = (points: readonly (Vec2 | Vec3)[]): string => `${svgLine(points)}Z`;

/** One path for each colour, so that no seam shows where two patches of that colour meet. */
export function pathsByColour(
  patches: readonly Patch[],
  place: (point: Vec2) => Vec2 | Vec3,
): { colour: string; path: string }[] {
  const paths = new Map<string, string>();
  for (const { polygon, colour } of patches)
    paths.set(colour, (paths.get(colour) ?? '') + svgPolygon(polygon.map(place)));
  return Array.from(paths, ([colour, path]) => ({ colour, path }));
}
