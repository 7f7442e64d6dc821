import type { Figure, Stroke } from './figure.js';
import { between, minus, plus, times, type Vec3 } from './geometry.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How the user has turned and zoomed a figure away from its usual view. Angles are in radians. */
export interface Turn {
  readonly yaw: number;
  readonly pitch: number;
  readonly zoom: number;
}

export const UNTURNED: Turn = { yaw: 0, pitch: 0, zoom: 1 };

/** An orthographic view: turn about y, then about x, then scale to pixels around the centre of the viewport. */
export interface Camera extends Size {
  readonly yaw: number;
  readonly pitch: number;
  readonly scale: number;
}

const USUAL_ANGLES: Record<Figure['kind'], readonly [yaw: number, pitch: number]> = {
  flat: [0, 0],
  cube: [-0.56, 0.4],
  'open box': [-0.17, 0.13],
  'cube in cube': [-0.62, 0.36],
};

/** z is towards the viewer. */
export function rotate({ yaw, pitch }: Pick<Camera, 'yaw' | 'pitch'>, [x, y, z]: Vec3): Vec3 {
  const depth = z * Math.cos(yaw) - x * Math.sin(yaw);
  return [
    x * Math.cos(yaw) + z * Math.sin(yaw),
    y * Math.cos(pitch) - depth * Math.sin(pitch),
    y * Math.sin(pitch) + depth * Math.cos(pitch),
  ];
}

/** Pixels from the top left of the viewport, and nearness to the viewer. */
export function project(camera: Camera, point: Vec3): Vec3 {
  const [x, y, z] = times(rotate(camera, point), camera.scale);
  return plus([x, -y, z], [camera.width / 2, camera.height / 2, 0]);
}

/** In pixels. A larger arrow is easier to see, and hides more of a short edge. A matter of looks. */
const ARROW = { length: 13, width: 10 };

/** A triangle at the middle of a stroke, in pixels, that faces the viewer however the stroke is turned. */
export function arrowhead(camera: Camera, { from, to }: Stroke): Vec3[] {
  const [start, end] = [project(camera, from), project(camera, to)];
  const [dx, dy] = minus(end, start);
  const angle = Math.atan2(dy, dx);
  const along = times([Math.cos(angle), Math.sin(angle), 0], ARROW.length / 2);
  const across = times([-Math.sin(angle), Math.cos(angle), 0], ARROW.width / 2);
  const middle = plus(between(start, end, 0.5), [0, 0, ARROW.length]);
  return [plus(middle, along), plus(minus(middle, along), across), minus(minus(middle, along), across)];
}

/** The largest view of the figure that leaves room around it for labels. */
export function cameraFor(figure: Figure, turn: Turn, { width, height }: Size, labelRoom: Size): Camera {
  const [usualYaw, usualPitch] = USUAL_ANGLES[figure.kind];
  const usual = { yaw: usualYaw, pitch: usualPitch };
  const angles = figure.kind === 'flat' ? usual : { yaw: usualYaw + turn.yaw, pitch: usualPitch + turn.pitch };
  const points = [
    ...figure.panels.flatMap((panel) => panel.corners),
    ...figure.strokes.flatMap(({ from, to }) => [from, to]),
  ];
  // Counting the usual view too keeps the figure from swelling as it turns.
  const seen = [usual, angles].flatMap((view) => points.map((point) => rotate(view, point)));
  const reach = (axis: 0 | 1) => 2 * Math.max(0.55, ...seen.map((point) => Math.abs(point[axis])));
  const across = Math.max(width - 2 * labelRoom.width, 0.42 * width);
  const down = Math.max(height - 2 * labelRoom.height, 0.42 * height);
  return { ...angles, width, height, scale: turn.zoom * Math.min(across / reach(0), down / reach(1)) };
}
