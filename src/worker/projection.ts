import { frameAt, type FilmFrame, type Shot, type WholeTerm } from '../figure/film/frame.js';
import { paced, usualShot, type Pacing } from '../figure/film/pacing.js';
import { inksOf, type Inks } from '../figure/inks.js';
import { viewOfItem } from '../interactive/term-view.js';
import { readDocument } from '../syntax/cube/document.js';
import { at } from '../util/collections.js';

/** The proof or definition of one item of a text, as far in as the route goes. */
export interface Screenplay {
  readonly source: string;
  readonly item: number;
  readonly route: readonly string[];
}

/** With no shot, the one that shows most is chosen. Frames are of the last screenplay that was loaded. */
export type ProjectionRequest =
  | { readonly kind: 'load'; readonly screenplay: Screenplay; readonly shot?: Shot }
  | { readonly kind: 'frame'; readonly number: number };

export type ProjectionReply =
  | { readonly kind: 'loaded'; readonly shot: Shot; readonly pacing: Pacing }
  | { readonly kind: 'frame'; readonly number: number; readonly frame: FilmFrame }
  | { readonly kind: 'failed'; readonly message: string };

interface Loaded {
  readonly inks: Inks;
  readonly whole: WholeTerm;
  readonly shot: Shot;
  readonly pacing: Pacing;
}

/** Paints the frames of a film, and gives one reply to each request. */
export class Projection {
  private document = readDocument('');
  private loaded: Loaded | undefined;

  answer(request: ProjectionRequest): ProjectionReply {
    try {
      if (request.kind === 'load') return this.load(request.screenplay, request.shot);
      if (!this.loaded) throw new Error('no proof is loaded');
      const [{ inks, whole, shot, pacing }, { number }] = [this.loaded, request];
      return { kind: 'frame', number, frame: frameAt(inks, whole, shot, at(pacing.moments, number)) };
    } catch (error) {
      return { kind: 'failed', message: error instanceof Error ? error.message : String(error) };
    }
  }

  private load({ source, item, route }: Screenplay, wanted: Shot | undefined): ProjectionReply {
    if (source !== this.document.source) this.document = readDocument(source);
    const { problem } = this.document;
    const whole = viewOfItem(at(problem.items, item), route)?.whole;
    if (!whole) throw new Error('there is no proof');
    const inks = inksOf(problem);
    const shot = wanted ?? usualShot(inks, whole);
    this.loaded = { inks, whole, shot, pacing: paced(inks, whole, shot) };
    return { kind: 'loaded', shot, pacing: this.loaded.pacing };
  }
}
