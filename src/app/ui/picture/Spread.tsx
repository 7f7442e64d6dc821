import { setView } from '../../state/store.js';

export function Spread({ value }: { readonly value: number }) {
  return (
    <label className="spread">
      Pull apart
      <input
        type="range"
        min={0}
        max={1}
        step={0.01}
        value={value}
        onChange={({ target }) => setView({ spread: target.valueAsNumber })}
      />
    </label>
  );
}
