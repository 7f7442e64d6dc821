import { at, range } from '../util/collections.js';
import { between, edgesOf, minus, type Vec3 } from './geometry.js';
import type { Projected } from './pick.js';

// A flat page has no depth buffer, so what hides what is worked out here. Points are pixels with their nearness.

/**
 * Pixels by which a panel must cover a point to hide it, so that it does not hide what lies on or beside it. More lets
 * hidden lines show at its rim. Both are round guesses.
 */
const CLEARANCE = { inside: 0.5, inFront: 1 };

type Interval = readonly [from: number, to: number];

/** Linear functions that are all positive just where the panel hides a point. */
function shadowOf({ corners }: Projected): ((point: Vec3) => number)[] {
  const origin = at(corners, 0);
  const [u, v] = [minus(at(corners, 1), origin), minus(at(corners, 3), origin)];
  const facing = u[0] * v[1] - u[1] * v[0];
  if (Math.abs(facing) < 1) return [() => -1];
  const withinEdges = edgesOf(corners).map(([from, to]) => {
    const [dx, dy] = minus(to, from);
    const scale = Math.sign(facing) / Math.hypot(dx, dy);
    return ([x, y]: Vec3) => scale * (dx * (y - from[1]) - dy * (x - from[0])) - CLEARANCE.inside;
  });
  const behind = (point: Vec3) => {
    const [dx, dy, dz] = minus(point, origin);
    return ((dx * v[1] - dy * v[0]) * u[2] + (dy * u[0] - dx * u[1]) * v[2]) / facing - dz - CLEARANCE.inFront;
  };
  return [...withinEdges, behind];
}

/** The shares of the way along a segment between which the panel hides it. */
function hiddenBy(panel: Projected, from: Vec3, to: Vec3): Interval | undefined {
  let [start, end] = [0, 1];
  for (const test of shadowOf(panel)) {
    const [first, last] = [test(from), test(to)];
    if (first <= 0 && last <= 0) return undefined;
    if (first <= 0) start = Math.max(start, first / (first - last));
    if (last <= 0) end = Math.min(end, first / (first - last));
  }
  return start < end ? [start, end] : undefined;
}

/** What can be seen of a segment past the panels. */
export function visibleParts(panels: readonly Projected[], from: Vec3, to: Vec3): [Vec3, Vec3][] {
  const hidden = panels.flatMap((panel) => [hiddenBy(panel, from, to)].filter((interval) => !!interval));
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const parts: [Vec3, Vec3][] = [];
  let reached = 0;
  for (const [start, end] of [...hidden.sort(([a], [b]) => a - b), [1, 1] as const]) {
    // Where two panels meet, their clearances leave a sliver between them.
    if ((start - reached) * length > 6 * CLEARANCE.inside)
      parts.push([between(from, to, reached), between(from, to, start)]);
    reached = Math.max(reached, end);
  }
  return parts;
}

export const isHidden = (panels: readonly Projected[], point: Vec3): boolean =>
  panels.some((panel) => hiddenBy(panel, point, point));

function covers(front: Projected, { corners }: Projected): boolean {
  const chords = range(2).map((corner): [Vec3, Vec3] => [at(corners, corner), at(corners, corner + 2)]);
  return [...edgesOf(corners), ...chords].some(([from, to]) => hiddenBy(front, from, to));
}

/** Each panel comes after those that it covers. Panels that cover each other stay in the order of their middles. */
export function backToFront(panels: readonly Projected[]): Projected[] {
  const nearness = ({ corners }: Projected) => corners.reduce((total, corner) => total + corner[2], 0);
  const waiting = panels.toSorted((a, b) => nearness(a) - nearness(b));
  return panels.flatMap(() => {
    const next = waiting.findIndex((panel) => !waiting.some((other) => other !== panel && covers(panel, other)));
    return waiting.splice(Math.max(next, 0), 1);
  });
}
