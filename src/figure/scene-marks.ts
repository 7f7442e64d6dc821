import { cached } from '../util/collections.js';
import { arrowhead, project, type Camera } from './camera.js';
import type { Mark, Paint, Pixel, Shape } from './drawing.js';
import { discsOf, onPanel, type Dot, type Figure } from './figure.js';
import { between, edgesOf, type Vec2, type Vec3 } from './geometry.js';
import type { Rectangle } from './labels.js';
import { backToFront, isHidden, visibleParts } from './occlusion.js';
import type { Patch } from './paint.js';
import {
  glassOpacity,
  LIGHT,
  OPACITIES,
  patchColour,
  STROKE_WIDTHS,
  strokeColour,
  type ScenePalette,
} from './palette.js';
import { projectPanels } from './pick.js';

/** Pixels of dash and of gap. A matter of looks. */
const DASHES = [6, 5] as const;

/** One shape for each colour, so that no seam shows where two patches of that colour meet. */
function patchMarks(patches: readonly Patch[], place: (point: Vec2) => Pixel, palette: ScenePalette, opacity?: number) {
  const byColour = new Map<string, Pixel[][]>();
  for (const { polygon, colour } of patches)
    cached(byColour, patchColour(colour, palette), (): Pixel[][] => []).push(polygon.map(place));
  return Array.from(byColour, ([fill, polygons]): Shape => ({
    kind: 'polygons',
    polygons,
    fill,
    ...(opacity ? { fillOpacity: opacity } : { stroke: fill, strokeWidth: 0.5 }),
  }));
}

/** A painted square on white paper, with its outline. */
export const squareMarks = (patches: readonly Patch[], box: Rectangle): Shape[] => [
  ...patchMarks(patches, ([u, v]) => [box.x + u * box.width, box.y + (1 - v) * box.height], LIGHT),
  { kind: 'box', box, radius: 0, stroke: LIGHT.ghost, strokeWidth: STROKE_WIDTHS.outline },
];

function dotMarks(dot: Dot, camera: Camera, palette: ScenePalette): Shape[] {
  const { at, radius, isClash } = dot;
  const [outermost, ...inner] = discsOf(dot);
  const paint: Paint = isClash
    ? { fill: palette.clash }
    : outermost
      ? { fill: patchColour(outermost.colour, palette), stroke: palette.edge }
      : { stroke: palette.ghost, dashes: [4, 3] };
  const centre = project(camera, at);
  return [
    { kind: 'circle', centre, radius: radius * camera.scale, strokeWidth: STROKE_WIDTHS.edge, ...paint },
    ...inner.map((disc): Shape => ({ kind: 'circle', centre, radius: disc.radius * camera.scale, fill: disc.colour })),
  ];
}

/** A figure as the camera sees it, without its labels. */
export function sceneMarks(figure: Figure, camera: Camera, palette: ScenePalette): Shape[] {
  const panels = backToFront(projectPanels(figure, camera));
  const opaque = panels.filter(({ panel }) => panel.patches && !panel.isGlass);
  const lines = (from: Vec3, to: Vec3, paint: Paint) =>
    visibleParts(opaque, from, to).map((points): Shape => ({ kind: 'line', points, ...paint }));

  const surfaces = panels.flatMap(({ panel, corners }): Shape[] =>
    panel.patches
      ? patchMarks(
          panel.patches,
          (point) => project(camera, onPanel(panel, point)),
          palette,
          panel.isGlass ? glassOpacity(figure.kind) : undefined,
        )
      : [{ kind: 'polygons', polygons: [corners], fill: palette.ghost, fillOpacity: OPACITIES.ghost }],
  );
  const outlines = panels.flatMap(({ panel, corners }) => {
    const paint = {
      stroke: palette.ghost,
      strokeWidth: STROKE_WIDTHS.outline,
      dashes: panel.patches && !panel.isImplied ? undefined : DASHES,
    };
    return edgesOf(corners).flatMap(([from, to]) => lines(from, to, paint));
  });
  const strokes = figure.strokes.flatMap((stroke) => {
    const { style, hasArrow } = stroke;
    const [from, to] = [project(camera, stroke.from), project(camera, stroke.to)];
    const colour = strokeColour(style, palette);
    const dashes = style === 'dashed' ? DASHES : undefined;
    const shaft = lines(from, to, { stroke: colour, strokeWidth: STROKE_WIDTHS[style], dashes });
    if (!hasArrow || isHidden(opaque, between(from, to, 0.5))) return shaft;
    return [...shaft, { kind: 'polygons', polygons: [arrowhead(camera, stroke)], fill: colour } satisfies Mark];
  });
  return [...surfaces, ...outlines, ...strokes, ...figure.dots.flatMap((dot) => dotMarks(dot, camera, palette))];
}
