import { axisArrows } from '../../../figure/axes.js';
import type { Camera } from '../../../figure/camera.js';
import { framed, type Drawing, type Mark, type Paint } from '../../../figure/drawing.js';
import type { Caption, Figure } from '../../../figure/figure.js';
import type { Vec2 } from '../../../figure/geometry.js';
import { placeLabels, type Label, type Rectangle } from '../../../figure/labels.js';
import { LIGHT, PAPER } from '../../../figure/palette.js';
import { sceneMarks } from '../../../figure/scene-marks.js';
import type { DimNames } from '../../../syntax/formula.js';
import { at } from '../../../util/collections.js';
import { TITLE_SIZE, type Lettering } from './lettering.js';

/** A figure as it is set out on the screen. */
export interface Staging {
  readonly figure: Figure;
  readonly camera: Camera;
  readonly lettering: Lettering;
  readonly names: DimNames;
  /** Where the axes are shown. */
  readonly corner: Rectangle;
}

const LINE_HEIGHT = 1.2;

const PLATES: Record<Caption['kind'], Paint | undefined> = {
  face: { fill: PAPER.paper, stroke: PAPER.rule },
  ghost: { fill: PAPER.paper, stroke: PAPER.border, dashes: [3, 2] },
  clash: { fill: PAPER.badWash, stroke: PAPER.bad },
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
  const { text, isUpright } = lettering.set(caption);
  const size = lettering.fontSize;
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
  const halfLine = (LINE_HEIGHT * size) / 2;
  return [
    ...(plate ? [{ kind: 'box', box, radius: 0.4 * size, ...plate } satisfies Mark] : []),
    ...(title ? [written(title, TITLE_SIZE, -halfLine, PAPER.muted)] : []),
    written(text, 1, title ? TITLE_SIZE * halfLine : 0, kind === 'face' && !isBehind ? PAPER.text : PAPER.muted),
  ];
}

/** What the screen shows, for white paper and with nothing lit. */
export function pictureDrawing(title: string, { figure, camera, lettering, names, corner }: Staging): Drawing {
  const labels = placeLabels(figure, camera, (caption) => lettering.set(caption), [corner]);
  const axes = axisArrows(figure, camera, corner).flatMap(({ variable, lines, nameAt, nameSize }): Mark[] => [
    ...lines.map((points): Mark => ({ kind: 'line', points, stroke: PAPER.muted, strokeWidth: 1.5 })),
    { kind: 'text', text: at(names, variable), centre: nameAt, size: nameSize, colour: PAPER.text },
  ]);
  return framed(title, [
    ...sceneMarks(figure, camera, LIGHT),
    ...axes,
    ...labels.flatMap(leaderMarks),
    ...labels.flatMap((label) => labelMarks(label, lettering)),
  ]);
}
