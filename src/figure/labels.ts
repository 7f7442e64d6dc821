import { at, range } from '../util/collections.js';
import { project, rotate, type Camera, type Size } from './camera.js';
import { onPanel, type Caption, type Figure } from './figure.js';
import { overlap, type Vec2, type Vec3 } from './geometry.js';
import { frontPanel, projectPanels, type Projected } from './pick.js';

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

export interface Label {
  readonly caption: Caption;
  readonly box: Rectangle;
  /** The pixel that a line from the label points at, when it stands too far off to be read without one. */
  readonly pointsAt?: Vec2;
  /** Whether the middle of what it names is behind something else. */
  readonly isBehind: boolean;
}

// The numbers in this file are a matter of looks, and none was measured.

/** Pixels kept clear around a label. More is easier to read, and pushes labels further from their faces. */
const GAP = 5;
/** Pixels between the places that are tried. Fewer finds a nearer place, and takes longer. */
const STEP = 7;
/** The directions that are tried, in radians from straight outwards. More finds room more often, and takes longer. */
const TURNS = [0, 0.3, -0.3, 0.6, -0.6, 1, -1, 1.5, -1.5, 2.2, -2.2, Math.PI];

const outline = ({ x, y, width, height }: Rectangle, margin: number): Vec2[] => [
  [x - margin, y - margin],
  [x + width + margin, y - margin],
  [x + width + margin, y + height + margin],
  [x - margin, y + height + margin],
];

const collide = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width + GAP && b.x < a.x + a.width + GAP && a.y < b.y + b.height + GAP && b.y < a.y + a.height + GAP;

type Corners = readonly (Vec2 | Vec3)[];

function boundsOf(corners: Corners): Rectangle {
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

const distanceTo = ({ x, y, width, height }: Rectangle, [px, py]: Vec2): number =>
  Math.hypot(Math.max(x - px, 0, px - x - width), Math.max(y - py, 0, py - y - height));

/** A lid is only an outline, so a label that says no more than "the lid" always points at it. */
const isPinned = ({ kind, title }: Caption): boolean => kind === 'lid' && !title;

/** Something that a label should keep off. */
interface Obstacle {
  readonly corners: Corners;
  readonly bounds: Rectangle;
}

const obstacleOf = (corners: Corners): Obstacle => ({ corners, bounds: boundsOf(corners) });

class Placer {
  /** Those that hide what is behind them. */
  private readonly panels: readonly Projected[];
  /** What a label outside the figure must keep off. */
  private readonly shapes: readonly Obstacle[];
  /** What it should still keep off where there is no room outside. */
  private readonly paint: readonly Obstacle[];
  private readonly taken: Rectangle[];

  constructor(
    figure: Figure,
    private readonly camera: Camera,
    reserved: readonly Rectangle[],
  ) {
    const panels = projectPanels(figure, camera);
    this.panels = panels.filter(({ panel }) => !panel.isGlass);
    const dots = figure.dots.map((dot) => {
      const [x, y] = project(camera, dot.at);
      return outline({ x, y, width: 0, height: 0 }, 0.8 * dot.radius * camera.scale);
    });
    const strokes = figure.strokes.map(({ from, to }) => [project(camera, from), project(camera, to)]);
    this.shapes = [...panels.map(({ corners }) => corners), ...dots, ...strokes].map(obstacleOf);
    this.paint = this.panels.filter(({ panel }) => panel.patches).map(({ corners }) => obstacleOf(corners));
    this.taken = [...reserved];
  }

  place(caption: Caption, size: Size): Label | undefined {
    const [x, y] = project(this.camera, caption.at);
    const isBehind = !!caption.mayBeHidden && frontPanel(this.panels, [x, y])?.part !== caption.part;
    const anchor: Vec2 = (isBehind && this.glimpse(caption)) || [x, y];
    const standsOn = !caption.away || (caption.mayCover && !isBehind);
    const within = (obstacles: readonly Obstacle[]) => this.findRoom(caption, anchor, size, obstacles);
    const box = standsOn
      ? within([])
      : (within(this.shapes) ?? (caption.kind === 'corner' ? undefined : (within(this.paint) ?? within([]))));
    if (!box) return undefined;
    this.taken.push(box);
    const isFar =
      distanceTo(box, anchor) >
      (standsOn || caption.mayBeHidden || isPinned(caption) ? 0 : 0.07 * this.camera.scale + 2 * STEP);
    return { caption, box, isBehind, pointsAt: isFar && caption.kind !== 'corner' ? anchor : undefined };
  }

  /** A pixel in the midst of what can be seen of a face. */
  private glimpse({ part }: Caption): Vec2 | undefined {
    const grid = range(81).map((n): Vec2 => [0.06 + 0.11 * (n % 9), 0.06 + 0.11 * Math.floor(n / 9)]);
    const seen = this.panels
      .filter(({ panel }) => panel.part === part)
      .flatMap(({ panel }) => grid.map((point) => project(this.camera, onPanel(panel, point))))
      .filter(([x, y]) => frontPanel(this.panels, [x, y])?.part === part);
    const spread = (point: Vec3) =>
      seen.reduce((sum, other) => sum + Math.hypot(point[0] - other[0], point[1] - other[1]), 0);
    const spreads = seen.map(spread);
    if (seen.length === 0) return undefined;
    const [x, y] = at(seen, spreads.indexOf(Math.min(...spreads)));
    return [x, y];
  }

  /** Walks away from the anchor, straight out if it can and more and more sideways if it cannot. */
  private findRoom(
    { away, kind }: Caption,
    [x, y]: Vec2,
    size: Size,
    obstacles: readonly Obstacle[],
  ): Rectangle | undefined {
    const [dx, dy] = rotate(this.camera, away ?? [0, 1, 0]);
    const heading = Math.atan2(-dy, dx);
    const reach =
      kind === 'corner' ? size.width + 0.1 * this.camera.scale : Math.max(this.camera.width, this.camera.height) / 2;
    let best: { box: Rectangle; cost: number } | undefined;
    for (const turn of TURNS) {
      // Turning by a radian counts as much as standing this many pixels further off.
      const penalty = 90 * Math.abs(turn);
      for (let distance = 0; distance < reach && distance + penalty < (best?.cost ?? Infinity); distance += STEP) {
        const [left, top] = [x + distance * Math.cos(heading + turn), y + distance * Math.sin(heading + turn)];
        const box = this.inView({
          width: size.width,
          height: size.height,
          x: left - size.width / 2,
          y: top - size.height / 2,
        });
        if (this.taken.some((other) => collide(box, other))) continue;
        if (obstacles.some(({ corners, bounds }) => collide(box, bounds) && overlap(outline(box, GAP), corners)))
          continue;
        best = { box, cost: distance + penalty };
      }
    }
    return best?.box;
  }

  private inView(box: Rectangle): Rectangle {
    const within = (start: number, length: number, room: number) => Math.max(GAP, Math.min(start, room - length - GAP));
    return { ...box, x: within(box.x, box.width, this.camera.width), y: within(box.y, box.height, this.camera.height) };
  }
}

/** Finds each caption a place inside the viewport and clear of the others. One with no such place is left out. */
export function placeLabels(
  figure: Figure,
  camera: Camera,
  measure: (caption: Caption) => Size,
  reserved: readonly Rectangle[],
): Label[] {
  const placer = new Placer(figure, camera, reserved);
  const captions = figure.captions.filter(({ content }) => content.length);
  return captions.flatMap((caption) => placer.place(caption, measure(caption)) ?? []);
}
