import { UNTURNED } from '../../../../figure/camera.js';
import { framed, textWidth, type Drawing, type Mark } from '../../../../figure/drawing.js';
import { unpacked, type FilmFrame } from '../../../../figure/film/frame.js';
import { evenFrames, FRAMES_A_SECOND } from '../../../../figure/film/pacing.js';
import { PAPER } from '../../../../figure/palette.js';
import { squareMarks } from '../../../../figure/scene-marks.js';
import { at } from '../../../../util/collections.js';
import type { Animation, FilmOnShow } from '../../../actions/on-show.js';
import { paintedFrames, reelStore } from '../../../state/reel.js';
import { wrapped } from '../../../ui/picture/lettering.js';
import { plateMarks, pictureDrawing, type Staging } from '../../../ui/picture/picture-drawing.js';
import { keyMarks } from '../../../ui/picture/picture-key.js';
import { withFrame } from './screen.js';

export interface FilmStaging extends Pick<Staging, 'title' | 'figure' | 'names' | 'namer' | 'keyEntries'> {
  /** Says in one line what the film shows. */
  readonly caption: string;
  /** Says at which value the running variable is. */
  readonly momentText: (moment: number) => string;
}

// The numbers in this file are a matter of looks, and none was measured.

const STRIP = { frames: 8, side: 150, gap: 8, fontSize: 15 };
const ANIMATION = { size: { width: 600, height: 560 }, everyNth: 2 };

function stripDrawing(staging: FilmStaging, frames: readonly FilmFrame[], moments: readonly number[]): Drawing {
  const { side, gap, fontSize: size } = STRIP;
  const text = (words: string, x: number, y: number): Mark => ({
    kind: 'text',
    text: words,
    centre: [x, y],
    size,
    colour: PAPER.text,
  });
  const marks = frames.flatMap(({ panels, tags }, index) => {
    const x = index * (side + gap);
    return [
      ...squareMarks(unpacked(at(panels, panels.length - 1)), { x, y: 0, width: side, height: side }),
      ...tags.flatMap(({ name, at: [u, v] }) => plateMarks(name, [x + u * side, (1 - v) * side], 0.7 * size)),
      text(staging.momentText(at(moments, index)), x + side / 2, side + size),
    ];
  });
  const middle = (frames.length * (side + gap) - gap) / 2;
  const [across, up] = staging.figure.axes.map((variable) => staging.names[variable]);
  const heading = `${staging.caption} In each frame ${across} runs across and ${up} runs up.`;
  const lines = wrapped(heading, (2 * middle) / textWidth(' ', size));
  return framed(staging.title, [
    ...lines.map((line, index) => text(line, middle, 1.4 * size * (index - lines.length))),
    ...marks,
    ...keyMarks(staging.keyEntries ?? [], [middle, side + 2.4 * size], size),
  ]);
}

/** The film on the reel, for export. Each waits until its frames are painted. */
export function filmOnShow(staging: FilmStaging): FilmOnShow {
  const framesOf = async (count: (length: number) => number) => {
    const { pacing } = reelStore.getState();
    const numbers = pacing && evenFrames(pacing, count(pacing.moments.length));
    const frames = numbers && (await paintedFrames(numbers));
    return frames && { frames, moments: numbers.map((number) => at(pacing.moments, number)) };
  };
  return {
    strip: async () => {
      const film = await framesOf(() => STRIP.frames);
      return film && stripDrawing(staging, film.frames, film.moments);
    },
    animation: async (): Promise<Animation | undefined> => {
      const film = await framesOf((length) => Math.ceil(length / ANIMATION.everyNth));
      if (!film) return undefined;
      const drawingAt = (index: number) =>
        pictureDrawing({
          ...staging,
          figure: withFrame(staging.figure, at(film.frames, index)),
          size: ANIMATION.size,
          turn: UNTURNED,
          magnification: 1,
          notes: [staging.momentText(at(film.moments, index)), staging.caption],
        });
      return { length: film.frames.length, delay: (1000 * ANIMATION.everyNth) / FRAMES_A_SECOND, drawingAt };
    },
  };
}
