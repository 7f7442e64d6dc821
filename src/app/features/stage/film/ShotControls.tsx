import { heldIn, type Shot } from '../../../../figure/film/frame.js';
import type { Variable } from '../../../../kernel/interval/clause.js';
import type { DimNames } from '../../../../syntax/formula.js';
import { at } from '../../../../util/collections.js';
import { stopAt } from '../../../state/playing.js';
import { reelStore } from '../../../state/reel.js';
import { setView } from '../../../state/store.js';
import { Toggle } from '../../../ui/Toggle.js';
import { showLevel } from './screen.js';

interface Props {
  readonly shot: Shot;
  readonly variables: readonly Variable[];
  readonly names: DimNames;
}

/** The two variables change roles. */
function swapped({ shown, time, levels }: Shot, a: Variable, b: Variable): Shot {
  const swap = (variable: Variable) => (variable === a ? b : variable === b ? a : variable);
  return { shown: shown.map(swap).sort((x, y) => x - y), time: time === undefined ? time : swap(time), levels };
}

/** Which variable runs as time. */
export function TimeChoice({ shot, variables, names }: Props) {
  const { time } = shot;
  if (time === undefined) return null;
  const options = variables.map((value) => ({ value, name: at(names, value), label: `Play along ${names[value]}` }));
  const choose = (variable: Variable) => setView({ shot: swapped(shot, time, variable), moment: undefined });
  return (
    <span className="spread time-choice">
      Play along
      <Toggle label="Running variable" value={time} options={options} onChange={choose} />
    </span>
  );
}

/** From four dimensions up, each further variable is held anywhere from 0 to 1, or takes the place of a shown one. */
export function HeldLevels({ shot, variables, names }: Props) {
  const held = heldIn(shot, variables);
  if (held.length === 0) return null;
  const change = (changed: Shot) => {
    stopAt(reelStore.getState().position);
    setView({ shot: changed });
  };
  return (
    <div className="axis-controls" role="group" aria-label="Held variables">
      {held.map((variable) => {
        const [name, level] = [at(names, variable), shot.levels[variable] ?? 0.5];
        return (
          <span key={variable} className="spread">
            <code>
              {name} = {showLevel(level)}
            </code>
            <input
              type="range"
              aria-label={`Hold ${name} at`}
              min={0}
              max={1}
              step={0.01}
              value={level}
              onChange={({ target }) =>
                change({ ...shot, levels: { ...shot.levels, [variable]: target.valueAsNumber } })
              }
            />
            {shot.shown.map((other, axis) => {
              const label = `Show ${name} in place of ${names[other]}`;
              return (
                <button
                  key={axis}
                  className="quiet"
                  aria-label={label}
                  title={label}
                  onClick={() => change(swapped(shot, variable, other))}
                >
                  {axis ? '↑' : '→'}
                </button>
              );
            })}
          </span>
        );
      })}
    </div>
  );
}
