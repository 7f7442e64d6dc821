import { footOf } from '../kernel/certificates/refutation.js';
import { isNamed } from '../kernel/terms/head.js';
import { isFamily, asApplication } from '../kernel/terms/instance.js';
import type { Problem } from '../kernel/terms/problem.js';
import type { Term } from '../kernel/terms/term.js';
import { at, PairMemo } from '../util/collections.js';

/** Stripes across each coordinate of a cell, and how those of two coordinates combine. */
export interface Pattern {
  readonly stripes: number;
  /** The share of each period that the stripe covers. */
  readonly width: number;
  readonly weave: (first: boolean, second: boolean) => boolean;
}

/** How a cell looks everywhere. */
export interface Ink {
  readonly colour: string;
  readonly pattern: Pattern;
}

export type Inks = ReadonlyMap<string, Ink>;

// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#8c7a1e'];

// Points are muted, so that constant faces recede. Their labels tell them apart.
const POINT_COLOURS = ['#a3acba', '#c9b48f', '#8fb8ad', '#bda0bd', '#a9b982', '#cfa197'];

// There are fewer patterns than colours, so the pairs repeat only after 35 cells.
const PATTERNS: readonly Pattern[] = [
  { stripes: 4, width: 0.5, weave: (first) => first },
  { stripes: 3, width: 0.3, weave: (first, second) => first && second },
  { stripes: 6, width: 0.25, weave: (first, second) => first || second },
  { stripes: 2, width: 0.5, weave: (first, second) => first !== second },
  { stripes: 5, width: 0.75, weave: (_, second) => second },
];

/** A cube that an h-level gives is made of no cell, so it is a grey grid. */
export const LEVEL_INK: Ink = {
  colour: '#5d6778',
  pattern: { stripes: 5, width: 0.2, weave: (first, second) => first || second },
};

/** Stands for the colour of a hole, which depends on the theme. This is its colour on white. */
export const HOLE_COLOUR = '#e9ebf0';

/** For a cell with no ink, such as a parameter of a family. Unlike a hole, it is light in both themes. */
export const BLANK = '#e8eaef';

/** An ink for each cell, family and lemma, by name. Adding a cell at the end changes no other's. */
export function inksOf({ items }: Problem): Inks {
  const inks = new Map<string, Ink>();
  let [points, others] = [0, 0];
  for (const item of items) {
    if (item.kind === 'definition' || (item.kind === 'goal' && !item.lemma)) continue;
    const pattern = at(PATTERNS, others % PATTERNS.length);
    const colour =
      item.dims.length || (item.kind === 'cell' && isFamily(item))
        ? at(COLOURS, others++ % COLOURS.length)
        : at(POINT_COLOURS, points++ % POINT_COLOURS.length);
    inks.set(item.name, { colour, pattern });
  }
  return inks;
}

/** The ink of a line of types: that of its family, or of the cell that it is or starts from. */
export function inkOfLine(inks: Inks, line: Term): Ink {
  const types = footOf(line);
  const source = asApplication(types)?.family ?? types.head;
  return (isNamed(source) ? inks.get(source.name) : undefined) ?? LEVEL_INK;
}

const tints = new PairMemo<string, number, string>();

/** The colour at a strength from 0, which is nearly white, to 1, which is the colour itself. */
export const tint = (colour: string, strength: number): string =>
  tints.get(colour, strength) ?? tints.set(colour, strength, mixed(colour, strength));

function mixed(colour: string, strength: number): string {
  const share = 0.18 + 0.82 * strength;
  const channels = [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return `#${channels
    .map((channel) =>
      Math.round(255 + share * (channel - 255))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}
