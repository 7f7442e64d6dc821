import { at } from '../util/collections.js';

export type Vec2 = readonly [x: number, y: number];
export type Vec3 = readonly [x: number, y: number, z: number];

export const ORIGIN: Vec3 = [0, 0, 0];

export const plus = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const times = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const minus = (a: Vec3, b: Vec3): Vec3 => plus(a, times(b, -1));
export const between = (a: Vec3, b: Vec3, share: number): Vec3 => plus(a, times(minus(b, a), share));

export const unit = (axis: number, length = 1): Vec3 => [
  axis === 0 ? length : 0,
  axis === 1 ? length : 0,
  axis === 2 ? length : 0,
];

/** Each corner of a polygon with the next. */
export const edgesOf = <T>(polygon: readonly T[]): [T, T][] =>
  polygon.map((corner, index) => [corner, at(polygon, (index + 1) % polygon.length)]);

export function areaOf(polygon: readonly Vec2[]): number {
  const twice = polygon.reduce((total, a, index) => {
    const b = at(polygon, (index + 1) % polygon.length);
    return total + a[0] * b[1] - a[1] * b[0];
  }, 0);
  return Math.abs(twice) / 2;
}

export function middleOf(polygon: readonly Vec2[]): Vec2 {
  const mean = (axis: 0 | 1) => polygon.reduce((total, corner) => total + corner[axis], 0) / polygon.length;
  return [mean(0), mean(1)];
}

/** Whether two convex polygons overlap: they do unless some edge separates them. */
export function overlap(a: readonly (Vec2 | Vec3)[], b: readonly (Vec2 | Vec3)[]): boolean {
  return [...edgesOf(a), ...edgesOf(b)].every(([from, to]) => {
    const across = (point: Vec2 | Vec3) => (to[1] - from[1]) * point[0] - (to[0] - from[0]) * point[1];
    const [first, second] = [a.map(across), b.map(across)];
    return Math.max(...first) >= Math.min(...second) && Math.max(...second) >= Math.min(...first);
  });
}
