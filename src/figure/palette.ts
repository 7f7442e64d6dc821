import type { Figure, Stroke } from './figure.js';
import { HOLE_COLOUR } from './inks.js';

/** The colours of a figure that are no cell's. WebGL cannot read them from the style sheet. */
export interface ScenePalette {
  readonly edge: string;
  readonly ghost: string;
  readonly clash: string;
  readonly focus: string;
  readonly hole: string;
}

export const LIGHT: ScenePalette = {
  edge: '#252b36',
  ghost: '#7b8494',
  clash: '#d11f3c',
  focus: '#c2188f',
  hole: HOLE_COLOUR,
};
// Dark edges are a middle tone, for they cross both the dark page and the light paint.
export const DARK: ScenePalette = {
  edge: '#7f8ca6',
  ghost: '#8d97a8',
  clash: '#ff6b81',
  focus: '#ff7ad5',
  hole: '#2d333f',
};

export const patchColour = (colour: string, { hole }: ScenePalette): string => (colour === HOLE_COLOUR ? hole : colour);

/** In pixels. What needs attention is wide, and the rest is thin so as to hide little. A matter of looks. */
export const STROKE_WIDTHS = { edge: 1.6, 'on paint': 1.2, dashed: 1.6, clash: 5, focus: 5, outline: 1 };

export function strokeColour(style: Stroke['style'], palette: ScenePalette): string {
  // Paint is light in both themes.
  if (style === 'on paint') return LIGHT.edge;
  return style === 'clash' || style === 'focus' ? palette[style] : palette.edge;
}

/** More shows a panel better, and what is behind it worse. A matter of looks. */
export const OPACITIES = { ghost: 0.09, glass: 0.11, veil: 0.2 };

/** The glass of a cube is one face deep, and that of a cube in a cube is many. */
export const glassOpacity = (kind: Figure['kind']): number => (kind === 'cube' ? OPACITIES.veil : OPACITIES.glass);

/** The page's light theme, for what is exported. */
export const PAPER = {
  paper: '#ffffff',
  wash: '#eceff4',
  rule: '#dde1e8',
  border: '#c5cbd6',
  text: '#1c212b',
  muted: '#586173',
  accent: '#4338ca',
  accentWash: '#e7e6fb',
  bad: '#b91634',
  badWash: '#fdebee',
  endpoint: '#9a4a00',
};
