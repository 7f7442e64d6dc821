import { arrowhead } from '../../../figure/camera.js';
import { discsOf, onPanel, type Dot, type Figure, type Panel, type Stroke } from '../../../figure/figure.js';
import { edgesOf, plus, type Vec3 } from '../../../figure/geometry.js';
import {
  glassOpacity,
  OPACITIES,
  patchColour,
  STROKE_WIDTHS,
  strokeColour,
  type ScenePalette,
} from '../../../figure/palette.js';
import { range } from '../../../util/collections.js';
import type { SceneProps } from './SvgScene.js';

/** A convex polygon in space. */
export interface Facet {
  readonly corners: readonly Vec3[];
  readonly colour: string;
}

export interface Lines {
  /** Two for each segment. */
  readonly ends: readonly Vec3[];
  readonly colour: string;
  readonly width: number;
  readonly isDashed: boolean;
}

const STYLES: readonly Stroke['style'][] = ['edge', 'on paint', 'dashed', 'clash', 'focus'];
const SIDES_OF_A_DOT = 32;

/** In a flat figure, nearer just means on top. */
const LAYERS = { stroke: 0.05, dot: 0.1, ring: 0.005, rim: 0.12, clash: 0.2 };

const rimOf = ({ at, radius }: Dot, layer: number): Vec3[] =>
  range(SIDES_OF_A_DOT).map((side) => {
    const angle = (2 * Math.PI * side) / SIDES_OF_A_DOT;
    return plus(at, [radius * Math.cos(angle), radius * Math.sin(angle), layer]);
  });

const painted = (panel: Panel, palette: ScenePalette): Facet[] =>
  (panel.patches ?? []).map(({ polygon, colour }) => ({
    corners: polygon.map((point) => onPanel(panel, point)),
    colour: patchColour(colour, palette),
  }));

/** A figure sorted by how it is drawn. Every figure gives the same kinds, in the same order. */
export function batchesOf({ kind, panels, strokes, dots }: Figure, palette: ScenePalette) {
  const [ghosts, given] = [panels.filter(({ patches }) => !patches), panels.filter(({ patches }) => patches)];
  const discs = dots.flatMap((dot): Facet | Facet[] => {
    if (dot.isClash) return { corners: rimOf(dot, LAYERS.clash), colour: palette.clash };
    return discsOf(dot).map(({ radius, colour }, place) => ({
      corners: rimOf({ ...dot, radius }, LAYERS.dot + place * LAYERS.ring),
      colour: patchColour(colour, palette),
    }));
  });
  const paint = (panel: Panel) => painted(panel, palette);
  const isDashed = ({ patches, isImplied }: Panel) => !patches || isImplied;
  const surfaces = [
    { opacity: 1, facets: [...given.filter(({ isGlass }) => !isGlass).flatMap(paint), ...discs] },
    { opacity: glassOpacity(kind), facets: given.filter(({ isGlass }) => isGlass).flatMap(paint) },
    { opacity: OPACITIES.ghost, facets: ghosts.map(({ corners }) => ({ corners, colour: palette.ghost })) },
  ];

  const outlines = (
    polygons: readonly (readonly Vec3[])[],
    colour: string,
    width: number,
    isDashed = false,
  ): Lines => ({
    ends: polygons.flatMap(edgesOf).flat(),
    colour,
    width,
    isDashed,
  });
  const rims = (isGiven: boolean) =>
    dots.filter((dot) => !dot.isClash && !!dot.colour === isGiven).map((dot) => rimOf(dot, LAYERS.rim));
  const lift: Vec3 = [0, 0, kind === 'flat' ? LAYERS.stroke : 0];
  const lines = [
    outlines(
      panels.filter((panel) => !isDashed(panel)).map(({ corners }) => corners),
      palette.ghost,
      STROKE_WIDTHS.outline,
    ),
    outlines(
      [...panels.filter(isDashed).map(({ corners }) => corners), ...rims(false)],
      palette.ghost,
      STROKE_WIDTHS.outline,
      true,
    ),
    outlines(rims(true), palette.edge, STROKE_WIDTHS.edge),
    ...STYLES.map((style): Lines => ({
      ends: strokes
        .filter((stroke) => stroke.style === style)
        .flatMap(({ from, to }) => [plus(from, lift), plus(to, lift)]),
      colour: strokeColour(style, palette),
      width: STROKE_WIDTHS[style],
      isDashed: style === 'dashed',
    })),
  ];
  return { surfaces, lines };
}

/** These face the viewer, so they are placed in pixels from the centre and do not turn with the figure. */
export const arrowheadsOf = ({ figure, camera, palette }: SceneProps): Facet[] =>
  figure.strokes
    .filter(({ hasArrow }) => hasArrow)
    .map((stroke) => ({
      corners: arrowhead(camera, stroke).map(([x, y, z]): Vec3 => [x - camera.width / 2, camera.height / 2 - y, z]),
      colour: strokeColour(stroke.style, palette),
    }));
