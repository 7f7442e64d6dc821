import type { Term } from '../kernel/terms/term.js';
import { at } from '../util/collections.js';
import { plus, times, ORIGIN, type Vec2, type Vec3 } from './geometry.js';
import type { Patch } from './paint.js';

/** The face or side that something belongs to, named as it is written, such as `i = 0`. */
export type Part = string;

export interface Panel {
  /** Where (0, 0), (1, 0), (1, 1) and (0, 1) of the painted square lie. */
  readonly corners: readonly Vec3[];
  /** How much wider the panel is at v = 1 than at v = 0. */
  readonly flare?: number;
  /** None for a ghost, which stands where nothing is given. */
  readonly patches?: readonly Patch[];
  /** Glass can be seen through, and clicked through onto what is not glass. */
  readonly isGlass?: boolean;
  /** It is not given, but follows from what is, as a lid does. Its outline is dashed. */
  readonly isImplied?: boolean;
  readonly part?: Part;
}

export interface Stroke {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly style: 'edge' | 'on paint' | 'dashed' | 'clash' | 'focus';
  readonly hasArrow?: boolean;
}

export interface Dot {
  readonly at: Vec3;
  readonly radius: number;
  /** None for a ghost. */
  readonly colour?: string;
  /** The colours around that one, from the outside in. */
  readonly rings?: readonly string[];
  readonly part?: Part;
  readonly isClash?: boolean;
}

/** The share of a dot's radius that its rings take. A matter of looks. */
const RINGS = 0.45;

/** A dot as discs of one colour each, the largest first. A ghost has none. */
export const discsOf = ({ radius, colour, rings = [] }: Dot): { radius: number; colour: string }[] =>
  [...rings, ...(colour ? [colour] : [])].map((each, place) => ({
    radius: radius * (1 - (RINGS * place) / (rings.length || 1)),
    colour: each,
  }));

export interface Caption {
  readonly at: Vec3;
  /** The way to move when it cannot stand on the spot. Without one, it is meant to stand there. */
  readonly away?: Vec3;
  /** Whether it names the middle of a face, which another face may hide. */
  readonly mayBeHidden?: boolean;
  /** Whether it may cover its own part. */
  readonly mayCover?: boolean;
  /** `lid` is for what a box proves, and `edge` for a small label that stands on a line or on paint. */
  readonly kind: 'face' | 'ghost' | 'corner' | 'clash' | 'lid' | 'edge';
  readonly title?: string;
  /** A term is written out by whoever draws the figure. */
  readonly content: readonly (Term | string)[];
  /** The cube of types that it lies over, where that is worth saying. */
  readonly over?: Term;
  readonly part?: Part;
}

/** A picture of a cube or a box as plain geometry, about one unit across and centred on the origin. */
export interface Figure {
  /** A flat figure always faces the viewer. */
  readonly kind: 'flat' | 'cube' | 'open box' | 'cube in cube';
  readonly panels: readonly Panel[];
  readonly strokes: readonly Stroke[];
  readonly dots: readonly Dot[];
  readonly captions: readonly Caption[];
  /** The variable along x, y and z. */
  readonly axes: readonly number[];
}

/** Where a point of the painted square lies. The map is projective, so straight cuts stay straight on a trapezoid. */
export function onPanel({ corners, flare = 1 }: Panel, [u, v]: Vec2): Vec3 {
  const weights = [(1 - u) * (1 - v), u * (1 - v), (u * v) / flare, ((1 - u) * v) / flare];
  const total = weights.reduce((a, b) => a + b);
  return corners.reduce((point, corner, index) => plus(point, times(corner, at(weights, index) / total)), ORIGIN);
}
