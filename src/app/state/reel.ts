import { createStore } from 'zustand/vanilla';
import type { FilmFrame, Shot } from '../../figure/film/frame.js';
import { evenFrames, type Pacing } from '../../figure/film/pacing.js';
import type { ProjectionReply, ProjectionRequest, Screenplay } from '../../worker/projection.js';

/** The film on the stage. It is kept out of the workbench's store, so that a frame redraws nothing but itself. */
export interface Reel {
  /** Both are missing until the worker has looked through the proof. */
  readonly shot?: Shot;
  readonly pacing?: Pacing;
  /** Those painted so far, by number. */
  readonly frames: Readonly<Partial<Record<number, FilmFrame>>>;
  readonly position: number;
  /** The frame at the position or, until that is painted, the one that was on show before. */
  readonly onShow?: FilmFrame;
  readonly isPlaying: boolean;
  readonly failure?: string;
}

const EMPTY: Reel = { frames: {}, position: 0, isPlaying: false };

export const reelStore = createStore<Reel>(() => EMPTY);

/** As many as fit beside the controls in the workbench's middle column. */
export const THUMBNAILS = 8;

interface Order {
  readonly request: ProjectionRequest;
  readonly onLoaded: (pacing: Pacing) => void;
}

let worker: Worker | undefined;
let [wanted, loaded, inHand]: (Order | undefined)[] = [];

/** The frame on show comes first, then the thumbnails, and then the rest in the order in which they will be played. */
function nextRequest(): ProjectionRequest | undefined {
  const { pacing, frames, position, failure } = reelStore.getState();
  if (wanted !== loaded) return wanted?.request;
  if (!pacing || failure) return undefined;
  const ahead = pacing.moments.map((_, step) => (position + step) % pacing.moments.length);
  const number = [position, ...evenFrames(pacing, THUMBNAILS), ...ahead].find((each) => !frames[each]);
  return number === undefined ? undefined : { kind: 'frame', number };
}

/** One request at a time, so that none waits behind others that are no longer wanted. */
function ask(): void {
  const request = wanted && !inHand && nextRequest();
  if (!request) return;
  if (!worker) {
    worker = new Worker(new URL('../../worker/projector.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<ProjectionReply>) => receive(data);
    worker.onerror = ({ message }) => {
      worker?.terminate();
      worker = undefined;
      receive({ kind: 'failed', message: message || 'its worker could not be started' });
    };
  }
  inHand = wanted;
  worker.postMessage(request);
}

function receive(reply: ProjectionReply): void {
  [loaded, inHand] = [inHand, undefined];
  if (loaded !== wanted) return ask();
  const { frames, position } = reelStore.getState();
  if (reply.kind === 'failed') reelStore.setState({ failure: reply.message, isPlaying: false, onShow: undefined });
  else if (reply.kind === 'loaded') {
    reelStore.setState({ shot: reply.shot, pacing: reply.pacing, position: 0 });
    wanted?.onLoaded(reply.pacing);
  } else {
    reelStore.setState({ frames: { ...frames, [reply.number]: reply.frame } });
    if (reply.number === position) windTo(position);
  }
  ask();
}

export function windTo(position: number): void {
  reelStore.setState(({ frames, onShow }) => ({ position, onShow: frames[position] ?? onShow }));
}

/** What is on show stays until the new film has a frame, so that moving a slider does not make it blink. */
export function loadReel(screenplay: Screenplay, shot: Shot | undefined, onLoaded: Order['onLoaded']): void {
  wanted = { request: { kind: 'load', screenplay, shot }, onLoaded };
  reelStore.setState({ frames: {}, isPlaying: false, failure: undefined });
  ask();
}

export function unloadReel(): void {
  wanted = undefined;
  reelStore.setState(EMPTY, true);
}

/** Waits for these frames of the film. Nothing if it fails, or if another takes its place first. */
export function paintedFrames(numbers: readonly number[]): Promise<FilmFrame[] | undefined> {
  const order = wanted;
  return new Promise((resolve) => {
    const look = ({ frames, failure }: Reel) => {
      const ready = numbers.flatMap((number) => frames[number] ?? []);
      const isLost = order !== wanted || !!failure;
      if (!isLost && ready.length < numbers.length) return;
      unsubscribe();
      resolve(isLost ? undefined : ready);
    };
    const unsubscribe = reelStore.subscribe(look);
    look(reelStore.getState());
  });
}
