import { project, type Camera } from '../../../../figure/camera.js';
import { cubeFigure } from '../../../../figure/cube.js';
import type { Caption, Figure, Panel } from '../../../../figure/figure.js';
import { STEPS, unpacked, type FilmFrame, type PackedPaint, type WholeTerm } from '../../../../figure/film/frame.js';
import type { Inks } from '../../../../figure/inks.js';
import { patchColour, type ScenePalette } from '../../../../figure/palette.js';
import { Slice } from '../../../../figure/slice.js';
import type { Variable } from '../../../../kernel/interval/clause.js';
import { showWhere, type DimNames } from '../../../../syntax/formula.js';
import { at } from '../../../../util/collections.js';

/** What stays the same in every frame: a square with its edges labelled, and clear panels for the paint. */
export const screenFigure = (inks: Inks, whole: WholeTerm, shown: readonly Variable[], names: DimNames): Figure =>
  cubeFigure({
    inks,
    slice: new Slice(shown),
    faces: whole.faces,
    inside: whole.term,
    middle: [],
    spread: 0,
    partOf: (where) => showWhere(where, names),
    vacancy: () => '',
    isUnpainted: true,
  });

/** The screen with one frame on it, as a figure that can be exported. */
export function withFrame(screen: Figure, { panels, tags }: FilmFrame): Figure {
  const names = tags.map(({ name, at: [u, v] }): Caption => ({
    at: [u - 0.5, v - 0.5, 0],
    kind: 'edge',
    content: [name],
  }));
  return {
    ...screen,
    panels: screen.panels.map((panel, index) => ({ ...panel, patches: unpacked(at(panels, index)) })),
    captions: [...screen.captions, ...names],
  };
}

/** The map from a panel's painted square to pixels, as a canvas or an SVG takes it. */
export function matrixOf({ corners }: Panel, camera: Camera): [number, number, number, number, number, number] {
  const pixel = (corner: number) => project(camera, at(corners, corner));
  const [[x, y], across, up] = [pixel(0), pixel(1), pixel(3)];
  return [across[0] - x, across[1] - y, up[0] - x, up[1] - y, x, y];
}

/** Draws onto the unit square of a canvas that is clear there. */
export function drawPaints(context: CanvasRenderingContext2D, paints: readonly PackedPaint[], palette: ScenePalette) {
  // Where two patches share a pixel their shares add up, so no seam shows and none has to be stroked over.
  context.globalCompositeOperation = 'lighter';
  for (const { colour, polygons } of paints) {
    context.fillStyle = patchColour(colour, palette);
    context.beginPath();
    for (let next = 0; next < polygons.length;) {
      const corners = at(polygons, next++);
      context.moveTo(at(polygons, next++) / STEPS, at(polygons, next++) / STEPS);
      for (let corner = 1; corner < corners; corner++)
        context.lineTo(at(polygons, next++) / STEPS, at(polygons, next++) / STEPS);
    }
    context.fill();
  }
}

/** Clears a canvas for drawing in CSS pixels, at the sharpness of the display. */
export function clearedContext(canvas: HTMLCanvasElement | null): CanvasRenderingContext2D | undefined {
  const context = canvas?.getContext('2d');
  if (!canvas || !context) return undefined;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(side * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.resetTransform();
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}

/** A value of a variable, such as 0, ½ or 0.37. */
export const showLevel = (value: number): string =>
  value === 0.5 ? '½' : Number.isInteger(value) ? `${value}` : Math.min(0.99, Math.max(0.01, value)).toFixed(2);
