import { Pause, Play } from 'lucide-react';
import { memo, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { evenFrames, type Pacing } from '../../../../figure/film/pacing.js';
import { DARK, LIGHT } from '../../../../figure/palette.js';
import { listed } from '../../../../syntax/names.js';
import { playOrPause, stopAt } from '../../../state/playing.js';
import { reelStore, THUMBNAILS } from '../../../state/reel.js';
import { useIsDark, useSize } from '../../../ui/hooks.js';
import { clearedContext, drawPaints, showLevel } from './screen.js';

const Thumbnail = memo(function Thumbnail({ number }: { readonly number: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height } = useSize(canvas);
  const paints = useStore(reelStore, (reel) => reel.frames[number]?.panels.at(-1));
  const palette = useIsDark() ? DARK : LIGHT;
  useLayoutEffect(() => {
    const context = paints && clearedContext(canvas.current);
    if (!context) return;
    context.transform(width, 0, 0, -height, 0, height);
    drawPaints(context, paints, palette);
  }, [paints, palette, width, height]);
  return <canvas ref={canvas} />;
});

/** The play button, and a scrubber that lies over a strip of the film's frames. `time` names the running variable. */
export function Transport({ time, pacing }: { readonly time: string; readonly pacing?: Pacing }) {
  const { position, isPlaying, onShow } = useStore(reelStore);
  const moment = `${time} = ${showLevel(pacing?.moments[position] ?? 0)}`;
  const cells = onShow?.tags.map(({ name }) => name).sort() ?? [];
  const name = isPlaying ? 'Pause the film' : 'Play the film';
  // A screen reader would otherwise read out every frame.
  const spoken = isPlaying ? 'playing' : cells.length ? `${moment}, showing ${listed(cells)}` : moment;
  return (
    <div className="transport">
      <button className="icon" aria-label={name} title={`${name} (K)`} disabled={!pacing} onClick={playOrPause}>
        {isPlaying ? <Pause /> : <Play />}
      </button>
      <div className="film-strip">
        {pacing && evenFrames(pacing, THUMBNAILS).map((number) => <Thumbnail key={number} number={number} />)}
        <input
          type="range"
          aria-label="Moment of the film"
          aria-valuetext={spoken}
          min={0}
          max={(pacing?.moments.length ?? 1) - 1}
          value={position}
          disabled={!pacing}
          onChange={({ target }) => stopAt(target.valueAsNumber)}
        />
      </div>
      <code className="moment" aria-hidden>
        {moment}
      </code>
    </div>
  );
}
