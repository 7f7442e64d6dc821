import { at, range } from '../../util/collections.js';
import { sortedBy, sum } from '../../util/sequences.js';
import type { Inks } from '../inks.js';
import { levelsAt, type Shot, type WholeTerm } from './frame.js';
import { difference, interest, plainGrid, type Grid } from './survey.js';

// The numbers in this file are a matter of looks, and none was measured.

export const FRAMES_A_SECOND = 30;
const FRAMES = 151;

/** The film is first looked at in even steps, and then again wherever it changed most. */
const LOOKS = { even: 17, more: 48 };

/** Motion inside one cell must be seen too. So the whole run of the coordinate counts as this much change of picture. */
const STEADY_CHANGE = 0.5;

/** The most change that counts for each unit of the coordinate. Any faster is a jump, which takes no time. */
const TOP_SPEED = 40;

export interface Pacing {
  /** The value of the running variable in each frame. A still has one frame. */
  readonly moments: readonly number[];
  /** The frame to rest on: the last, unless that shows much less than another. */
  readonly poster: number;
}

interface Look {
  readonly moment: number;
  readonly grid: Grid;
}

/** Most of a proof's motion falls in a few short spans, so frames are spaced by how much changes between them. */
export function paced(inks: Inks, { term }: WholeTerm, shot: Shot): Pacing {
  if (shot.time === undefined) return { moments: [0], poster: 0 };
  const lookAt = (moment: number): Look => ({
    moment,
    grid: plainGrid(inks, term, shot.shown, levelsAt(shot, moment)),
  });
  const looks = range(LOOKS.even).map((step) => lookAt(step / (LOOKS.even - 1)));
  const changeAfter = (index: number) => difference(at(looks, index).grid, at(looks, index + 1).grid);
  const spanAfter = (index: number) => at(looks, index + 1).moment - at(looks, index).moment;
  const changes = range(looks.length - 1).map(changeAfter);
  for (let left = LOOKS.more; left > 0; left--) {
    // Where a cell shrinks to its boundary the picture jumps, and no closer look would make that smooth.
    const worth = changes.map((change, index) => change * Math.sqrt(spanAfter(index)));
    const index = worth.indexOf(Math.max(...worth));
    looks.splice(index + 1, 0, lookAt(at(looks, index).moment + spanAfter(index) / 2));
    changes.splice(index, 1, changeAfter(index), changeAfter(index + 1));
  }

  const weights = changes.map((change, index) => {
    const span = spanAfter(index);
    return STEADY_CHANGE * span + Math.min(change, TOP_SPEED * span);
  });
  const total = sum(weights);
  const shares = weights.map((weight) => weight / total);
  let [index, before] = [0, 0];
  const moments = range(FRAMES).map((frame) => {
    const progress = frame / (FRAMES - 1);
    if (progress === 1) return 1;
    while (index < shares.length - 1 && before + at(shares, index) < progress) before += at(shares, index++);
    return at(looks, index).moment + (spanAfter(index) * (progress - before)) / at(shares, index);
  });
  return { moments, poster: nearestFrame(moments, posterMoment(looks)) };
}

function posterMoment(looks: readonly Look[]): number {
  const interests = looks.map(({ grid }) => interest(grid));
  const most = Math.max(...interests);
  if (at(interests, looks.length - 1) >= 0.6 * most) return 1;
  const good = looks.filter((_, index) => at(interests, index) >= 0.85 * most);
  const middleFirst = sortedBy(good, ({ moment }) => Math.abs(moment - 0.5));
  return at(middleFirst, 0).moment;
}

export function nearestFrame(moments: readonly number[], moment: number): number {
  const distances = moments.map((each) => Math.abs(each - moment));
  return distances.indexOf(Math.min(...distances));
}

/** So many frames at even steps, from the first to the last. */
export const evenFrames = ({ moments }: Pacing, count: number): number[] => [
  ...new Set(range(count).map((step) => Math.round((step * (moments.length - 1)) / (count - 1)))),
];

/** More pairs of variables would take long to try, and a cube seldom has them. */
const MAX_TRIED = 6;

/** The first variable runs, as it leads from one side of an equation to the other. The two that show most are shown. */
export function usualShot(inks: Inks, { term, variables }: WholeTerm): Shot {
  if (variables.length <= 2) return { shown: variables, levels: {} };
  const [time, others] = [at(variables, 0), variables.slice(1, 1 + MAX_TRIED)];
  const shots = others.flatMap((across, n) =>
    others.slice(n + 1).map((up) => ({ shown: [across, up], time, levels: {} })),
  );
  if (shots.length === 1) return at(shots, 0);
  const scores = shots.map((shot) => {
    const grids = [0, 0.1, 0.5, 0.9, 1].map((moment) => plainGrid(inks, term, shot.shown, levelsAt(shot, moment)));
    const motion = sum(grids.slice(1).map((grid, index) => difference(grid, at(grids, index))));
    return sum(grids.map(interest)) * (1 + motion);
  });
  return at(shots, scores.indexOf(Math.max(...scores)));
}
