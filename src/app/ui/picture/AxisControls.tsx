import { freeing } from '../../../cubical/clauses.js';
import type { Holding } from '../../../figure/slice.js';
import type { TermView } from '../../../interactive/term-view.js';
import { both, fixing, only, type Endpoint, type Variable } from '../../../kernel/interval/clause.js';
import { setView } from '../../state/store.js';
import { useWorkbench } from '../hooks.js';
import { Toggle } from '../Toggle.js';
import { sliceOf } from './figure-of.js';

type Setting = Endpoint | 'half' | 'shown';

function withSetting({ halves = 0, ...held }: Holding, variable: Variable, setting: Setting): Holding {
  const [freed, others] = [freeing(held, only(variable)), halves & ~only(variable)];
  if (setting === 'half') return { ...freed, halves: others | only(variable) };
  return { ...(setting === 'shown' ? freed : both(freed, fixing(variable, setting))), halves: others };
}

/** From four dimensions up, three axes are shown and each of the others is held at an end or in the middle. */
export function AxisControls({ termView }: { readonly termView: TermView }) {
  const { variables, names } = termView;
  const wanted = useWorkbench((state) => state.view.held);
  if (variables.length <= 3) return null;
  const { shown, held, halves } = sliceOf(termView, wanted);

  const set = (variable: Variable, setting: Setting) => {
    const changed = withSetting({ ...held, halves }, variable, setting);
    // A fourth axis takes the place of the last one shown.
    const displaced = setting !== 'shown' || shown.includes(variable) ? undefined : shown[2];
    setView({ held: displaced === undefined ? changed : withSetting(changed, displaced, 'half') });
  };

  return (
    <div className="axis-controls" role="group" aria-label="Axes">
      {variables.map((variable) => {
        const name = names[variable] ?? '';
        const isShown = shown.includes(variable);
        const disabled = isShown && shown.length === 1;
        const options: { value: Setting; name: string; label: string; disabled?: boolean }[] = [
          { value: 'shown', name, label: `Show ${name}` },
          { value: 0, name: '0', label: `Hold ${name} at 0`, disabled },
          { value: 'half', name: '½', label: `Hold ${name} at ½`, disabled },
          { value: 1, name: '1', label: `Hold ${name} at 1`, disabled },
        ];
        const level = halves & only(variable) ? 'half' : held.ones & only(variable) ? 1 : 0;
        const value: Setting = isShown ? 'shown' : level;
        return (
          <Toggle
            key={variable}
            label={`Axis ${name}`}
            value={value}
            options={options}
            onChange={(setting) => set(variable, setting)}
          />
        );
      })}
    </div>
  );
}
