import { EVERYWHERE, type Variable } from '../../kernel/interval/clause.js';
import type { Face, Term } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';
import type { Vec2 } from '../geometry.js';
import type { Inks } from '../inks.js';
import { paint, type Detail, type Patch } from '../paint.js';
import type { Levels } from '../piecewise.js';
import { Slice } from '../slice.js';
import { nameTags, plainGrid, type NameTag } from './survey.js';

/** A whole proof, and the faces that it has. */
export interface WholeTerm {
  readonly term: Term;
  readonly variables: readonly Variable[];
  readonly faces: readonly Face[];
}

/** How a cube is filmed: two variables span the screen, one may run as time, and the others are held. */
export interface Shot {
  readonly shown: readonly Variable[];
  readonly time?: Variable;
  readonly levels: Levels;
}

/** The patches of one colour, packed to cross from a worker and be kept by the hundred. */
export interface PackedPaint {
  readonly colour: string;
  /** For each polygon its number of corners, and then their u and v in steps of 1 / `STEPS`. */
  readonly polygons: Uint16Array;
}

export const STEPS = 0xffff;

export interface FilmFrame {
  /** The four edges in the order of `Slice.faces`, and then the inside. */
  readonly panels: readonly (readonly PackedPaint[])[];
  readonly tags: readonly NameTag[];
}

/** The smallest piece is about four pixels of a picture that fills a slide. Both numbers are a matter of looks. */
const FRAME: Detail = { smallestArea: 2e-5, pieces: 12_000 };

export const levelsAt = ({ time, levels }: Shot, moment: number): Levels =>
  time === undefined ? levels : { ...levels, [time]: moment };

export const heldIn = ({ shown, time }: Shot, variables: readonly Variable[]): Variable[] =>
  variables.filter((variable) => variable !== time && !shown.includes(variable));

/** Nothing for a shot of some other cube, such as one from a link or from the film that was on before. */
export function ifSuited(shot: Shot | undefined, { variables }: WholeTerm): Shot | undefined {
  if (shot?.shown.length !== 2) return undefined;
  const used = [...shot.shown, ...(shot.time === undefined ? [] : [shot.time])];
  const isSuited =
    at(shot.shown, 0) < at(shot.shown, 1) &&
    new Set(used).size === used.length &&
    used.length === Math.min(3, variables.length) &&
    used.every((variable) => variables.includes(variable));
  return isSuited ? shot : undefined;
}

function packed(patches: readonly Patch[]): PackedPaint[] {
  const byColour = new Map<string, number[]>();
  for (const { polygon, colour } of patches) {
    const numbers = cached(byColour, colour, (): number[] => []);
    numbers.push(polygon.length);
    for (const [u, v] of polygon) numbers.push(Math.round(u * STEPS), Math.round(v * STEPS));
  }
  return Array.from(byColour, ([colour, numbers]) => ({ colour, polygons: Uint16Array.from(numbers) }));
}

export function unpacked(paints: readonly PackedPaint[]): Patch[] {
  const patches: Patch[] = [];
  for (const { colour, polygons } of paints) {
    for (let next = 0; next < polygons.length;) {
      const corner = (): Vec2 => [at(polygons, next++) / STEPS, at(polygons, next++) / STEPS];
      patches.push({ colour, polygon: Array.from({ length: at(polygons, next++) }, corner) });
    }
  }
  return patches;
}

/** The proof at one moment, between the edges that its faces have then. */
export function frameAt(inks: Inks, { term, faces }: WholeTerm, shot: Shot, moment: number): FilmFrame {
  const [slice, levels] = [new Slice(shot.shown), levelsAt(shot, moment)];
  const panels = [...slice.faces(1), EVERYWHERE].map((where) =>
    packed(paint(inks, slice.lookUp(faces, where)?.term ?? term, slice.freeOn(where), levels, FRAME)),
  );
  return { panels, tags: nameTags(plainGrid(inks, term, shot.shown, levels)) };
}
