import { axisArrows } from '../../../figure/axes.js';
import { cameraFor, type Size, type Turn } from '../../../figure/camera.js';
import { framed, textWidth, type Drawing, type Mark, type Paint } from '../../../figure/drawing.js';
import type { Caption, Figure } from '../../../figure/figure.js';
import type { Vec2 } from '../../../figure/geometry.js';
import { placeLabels, type Label, type Rectangle } from '../../../figure/labels.js';
import { LIGHT, PAPER } from '../../../figure/palette.js';
import { sceneMarks } from '../../../figure/scene-marks.js';
import type { Namer } from '../../../interactive/term-names.js';
import type { DimNames } from '../../../syntax/formula.js';
import { at } from '../../../util/collections.js';
import { Lettering, LINE_HEIGHT, TITLE_SIZE, wrapped } from './lettering.js';
import { keyMarks, type KeyEntry } from './picture-key.js';

/** A figure, and how it is set out on the screen. */
export interface Staging {
  readonly title: string;
  readonly figure: Figure;
  readonly names: DimNames;
  readonly namer: Namer;
  readonly size: Size;
  readonly turn: Turn;
  readonly magnification: number;
  readonly keyEntries?: readonly KeyEntry[];
  /** Lines of text to stand under the picture. */
  readonly notes?: readonly string[];
}

const PLATES: Record<Caption['kind'], Paint | undefined> = {
  face: { fill: PAPER.paper, stroke: PAPER.rule },
  ghost: { fill: PAPER.paper, stroke: PAPER.border, dashes: [3, 2] },
  clash: { fill: PAPER.badWash, stroke: PAPER.bad },
  lid: { fill: PAPER.accentWash, stroke: PAPER.accent },
  edge: { fill: PAPER.paper, stroke: PAPER.rule },
  corner: undefined,
};

const middleOf = ({ x, y, width, height }: Rectangle): Vec2 => [x + width / 2, y + height / 2];

function leaderMarks({ box, pointsAt, isBehind }: Label): Mark[] {
  if (!pointsAt) return [];
  return [
    { kind: 'line', points: [middleOf(box), pointsAt], stroke: PAPER.muted, dashes: isBehind ? [3, 3] : undefined },
    { kind: 'circle', centre: pointsAt, radius: 2.5, fill: PAPER.text, stroke: PAPER.muted },
  ];
}

function labelMarks({ caption, box, isBehind }: Label, lettering: Lettering): Mark[] {
  const { kind, title } = caption;
  const { lines, fontSize: size, isUpright } = lettering.set(caption);
  const [x, y] = middleOf(box);
  const written = (words: string, share: number, drop: number, colour: string): Mark => ({
    kind: 'text',
    text: words,
    centre: isUpright ? [x + drop, y] : [x, y + drop],
    size: share * size,
    colour: kind === 'clash' ? PAPER.bad : colour,
    isUpright,
  });
  const plate = PLATES[kind];
  const [line, heading] = [LINE_HEIGHT * size, title ? TITLE_SIZE * LINE_HEIGHT * size : 0];
  const top = -(heading + lines.length * line) / 2;
  const colour = kind === 'corner' || isBehind ? PAPER.muted : PAPER.text;
  return [
    ...(plate ? [{ kind: 'box', box, radius: 0.4 * size, ...plate } satisfies Mark] : []),
    ...(title ? [written(title, TITLE_SIZE, top + heading / 2, PAPER.muted)] : []),
    ...lines.map((text, index) => written(text, 1, top + heading + (index + 0.5) * line, colour)),
  ];
}

/** A short text on a white plate. */
export function plateMarks(text: string, centre: Vec2, size: number): Mark[] {
  const [width, height] = [textWidth(text, size) + 0.6 * size, 1.3 * size];
  const box = { x: centre[0] - width / 2, y: centre[1] - height / 2, width, height };
  return [
    { kind: 'box', box, radius: 0.35 * size, fill: PAPER.paper },
    { kind: 'text', text, centre, size, colour: PAPER.text },
  ];
}

function figureMarks({ figure, names, namer, size, turn, magnification }: Staging): {
  marks: Mark[];
  fontSize: number;
} {
  const onScreen = new Lettering(figure, names, size, { namer, magnification });
  const lettering = new Lettering(figure, names, size, { namer, magnification, neverShortens: true });
  // The figure keeps its size. The paper around it grows, so that there is room for every label in full.
  const sizes = figure.captions.map((caption) => lettering.set(caption));
  const margin = Math.max(0, ...sizes.flatMap(({ width, height }) => [width, height]));
  const seen = cameraFor(figure, turn, size, onScreen.room());
  const camera = { ...seen, width: size.width + 2 * margin, height: size.height + 2 * margin };
  const scene = sceneMarks(figure, camera, LIGHT);
  const labels = placeLabels(figure, camera, (caption) => lettering.set(caption), []);

  // The axes stand at the lower left, beside whatever reaches furthest there.
  const { frame } = framed('', scene);
  const { width, height } = lettering.corner();
  const y = frame.y + frame.height - height / 2;
  const beside = [frame, ...labels.map(({ box }) => box)].filter((box) => box.y + box.height > y);
  const corner = { x: Math.min(...beside.map(({ x }) => x)) - 0.9 * width, y, width, height };
  const axes = axisArrows(figure, camera, corner).flatMap(({ variable, lines, nameAt, nameSize }): Mark[] => [
    ...lines.map((points): Mark => ({ kind: 'line', points, stroke: PAPER.muted, strokeWidth: 1.5 })),
    { kind: 'text', text: at(names, variable), centre: nameAt, size: nameSize, colour: PAPER.text },
  ]);
  const lettered = [...labels.flatMap(leaderMarks), ...labels.flatMap((label) => labelMarks(label, lettering))];
  return { marks: [...scene, ...axes, ...lettered], fontSize: lettering.fontSize };
}

/** What the screen shows, for white paper: nothing is lit, and no label is shortened. */
export function pictureDrawing(staging: Staging): Drawing {
  const { title, keyEntries = [], notes = [] } = staging;
  const { marks, fontSize } = figureMarks(staging);
  const { x, y, width, height } = framed(title, marks).frame;
  const [middle, size] = [x + width / 2, 0.87 * fontSize];
  const top = y + height + (keyEntries.length ? 2.2 * size : 0);
  const lines = notes.flatMap((note) => wrapped(note, Math.floor(width / textWidth(' ', size))));
  return framed(title, [
    ...marks,
    ...keyMarks(keyEntries, [middle, y + height], size),
    ...lines.map((text, index): Mark => ({
      kind: 'text',
      text,
      centre: [middle, top + 1.4 * (index + 0.5) * size],
      size,
      colour: PAPER.text,
    })),
  ]);
}
