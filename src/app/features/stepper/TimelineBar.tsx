import { ArrowDownToDot, ChevronLeft, ChevronRight, Pause, Play, RedoDot, SkipBack, SkipForward } from 'lucide-react';
import { useEffect, useState } from 'react';
import { sentenceOf } from '../../../stepping/sentences.js';
import type { Step } from '../../../stepping/step.js';
import { ACTIONS } from '../../actions/actions.js';
import type { Stepping } from '../../state/stepping-state.js';
import { restartStepping } from '../../state/stepping.js';
import { goTo, positionOf, timelineOf } from '../../state/timeline.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { Choice } from '../../ui/Choice.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Aside } from './Aside.js';

const MS_FOR_A_STEP = 1600;

/** After this the paper's algorithms are unlikely to finish. A round guess. */
const MS_OF_A_LONG_SEARCH = 2000;

const SPEEDS = ['0.5', '1', '2', '4', '16'].map((value) => ({ value, name: `${value}×` }));

function Standing({ stepping }: { readonly stepping: Stepping }) {
  const { ending, isTruncated, recorded, method, hasGivenUp } = stepping;
  const running = useWorkbench((state) => state.running);
  const searching = running && `Still searching, ${((running.progress?.ms ?? 0) / 1000).toFixed(1)} s so far.`;
  const limit = isTruncated && `Only the first ${recorded.toLocaleString('en')} steps are kept.`;
  const text = [searching, ending, limit].filter(Boolean).join(' ');
  if (!text) return null;
  const isSlow = (running?.progress?.ms ?? 0) > MS_OF_A_LONG_SEARCH;
  return (
    <p className="standing-note">
      {text}
      {method === 'paper' && (hasGivenUp || isSlow) && (
        <button onClick={() => restartStepping({ method: 'auto' })}>Step through the full solver</button>
      )}
    </p>
  );
}

export function TimelineBar({ stepping, step }: { readonly stepping: Stepping; readonly step?: Step }) {
  const [speed, setSpeed] = useState('1');
  const { length } = timelineOf(stepping);
  const position = positionOf(stepping);
  const { isPlaying } = stepping;
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => goTo(position + 1, true), MS_FOR_A_STEP / Number(speed));
    return () => clearTimeout(timer);
  }, [isPlaying, position, speed]);

  const buttons = [
    [ACTIONS.firstStep, SkipBack],
    [ACTIONS.previousStep, ChevronLeft],
    isPlaying ? ([ACTIONS.pause, Pause] as const) : ([ACTIONS.play, Play] as const),
    [ACTIONS.nextStep, ChevronRight],
    [ACTIONS.lastStep, SkipForward],
    [ACTIONS.stepOver, RedoDot],
    [ACTIONS.stepInto, ArrowDownToDot],
  ] as const;
  return (
    <div className="timeline">
      <p role="status" aria-label="Current step" className="sentence">
        {step && sentenceOf(step)}
      </p>
      <p className="aside">{step && <Aside stepping={stepping} step={step} />}</p>
      <div className="transport">
        {buttons.map(([action, Icon], place) => (
          <ActionButton key={place} action={action} className="icon">
            <Icon />
          </ActionButton>
        ))}
        <input
          type="range"
          aria-label="Timeline"
          min={1}
          max={Math.max(length, 1)}
          value={position + 1}
          onChange={({ target }) => goTo(target.valueAsNumber - 1)}
        />
        <span className="counter">
          {Math.min(position + 1, length).toLocaleString('en')} / {length.toLocaleString('en')}
        </span>
        <Choice label="Speed" value={speed} options={SPEEDS} onChange={setSpeed} />
      </div>
      <Standing stepping={stepping} />
    </div>
  );
}
