import { Encoder } from 'modern-gif';

export interface GifRequest {
  readonly width: number;
  readonly height: number;
  /** Pixels as a canvas gives them, and for how many milliseconds to show them. */
  readonly frames: readonly { readonly data: ArrayBuffer; readonly delay: number }[];
}

async function encoded({ width, height, frames }: GifRequest): Promise<Blob> {
  const encoder = new Encoder({ width, height, looped: true });
  for (const frame of frames) await encoder.encode(frame);
  return encoder.flush('blob');
}

self.onmessage = ({ data }: MessageEvent<GifRequest>) =>
  encoded(data).then((gif) => self.postMessage(gif), reportError);
