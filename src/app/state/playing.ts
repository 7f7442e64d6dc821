import { FRAMES_A_SECOND, nearestFrame, type Pacing } from '../../figure/film/pacing.js';
import { reelStore, windTo } from './reel.js';
import { getState, setView } from './store.js';

/** After a stall, or in a tab that was hidden, the film goes on from where it was and does not leap. */
const MAX_FRAMES_AT_ONCE = 3;

let nextTick = 0;

export const hasFilm = (): boolean => (reelStore.getState().pacing?.moments.length ?? 0) > 1;

/** Stops the film there. The view keeps the moment, so that a link opens on it. */
export function stopAt(position: number): void {
  reelStore.setState({ isPlaying: false });
  windTo(position);
  setView({ moment: reelStore.getState().pacing?.moments[position] });
}

function play({ moments }: Pacing, restsAt: number): void {
  const last = moments.length - 1;
  if (reelStore.getState().position === last) windTo(0);
  reelStore.setState({ isPlaying: true });
  let [owed, before] = [0, performance.now()];
  const tick = (now: number) => {
    const { isPlaying, position, frames } = reelStore.getState();
    if (!isPlaying) return;
    owed = Math.min(owed + ((now - before) * FRAMES_A_SECOND) / 1000, MAX_FRAMES_AT_ONCE);
    before = now;
    if (position === last && owed >= 1) return stopAt(restsAt);
    // It waits for a frame that is not painted yet.
    let next = position;
    for (; owed >= 1 && frames[next + 1]; owed--) next++;
    if (next !== position) windTo(next);
    nextTick = requestAnimationFrame(tick);
  };
  cancelAnimationFrame(nextTick);
  nextTick = requestAnimationFrame(tick);
}

export function playOrPause(): void {
  const { pacing, isPlaying, position } = reelStore.getState();
  if (isPlaying) stopAt(position);
  else if (pacing) play(pacing, pacing.moments.length - 1);
}

/** A new film plays once, unless it was stopped at some moment or the user has asked for less motion. */
export function cue(pacing: Pacing): void {
  const { moment } = getState().view;
  if (pacing.moments.length === 1) return;
  if (moment !== undefined) windTo(nearestFrame(pacing.moments, moment));
  else if (matchMedia('(prefers-reduced-motion: reduce)').matches) windTo(pacing.poster);
  else play(pacing, pacing.poster);
}
