import type { GifRequest } from '../../worker/gif-encoder.js';
import type { Animation } from './on-show.js';
import { paintedOnCanvas } from './png.js';

/** Milliseconds for which the first and the last frame stay, so that the eye finds the two ends of the loop. */
const REST = 900;

function encoded(request: GifRequest): Promise<Blob> {
  const worker = new Worker(new URL('../../worker/gif-encoder.ts', import.meta.url), { type: 'module' });
  return new Promise<Blob>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Blob>) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message || 'its encoder could not be started.'));
    worker.postMessage(request, { transfer: request.frames.map(({ data }) => data) });
  }).finally(() => worker.terminate());
}

export async function asGif({ length, delay, drawingAt }: Animation): Promise<Blob> {
  const { frame } = drawingAt(0);
  const { width, height } = frame;
  const frames = [];
  for (let index = 0; index < length; index++) {
    const pixels = paintedOnCanvas({ ...drawingAt(index), frame }, 1)?.getImageData(0, 0, width, height);
    if (!pixels) throw new Error('the browser has no canvas to draw it on.');
    frames.push({ data: pixels.data.buffer, delay: index === 0 || index === length - 1 ? REST : delay });
    // The page stays in use meanwhile.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return encoded({ width, height, frames });
}
