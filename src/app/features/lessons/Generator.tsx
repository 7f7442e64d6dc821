import { useMemo, useState, type SyntheticEvent } from 'react';
import { FIELDS, generate } from '../../../teaching/generators.js';
import type { Exhibit } from '../../../teaching/lesson.js';
import { select, setSource } from '../../state/editing.js';
import { getState } from '../../state/store.js';
import { useWorkbench } from '../../ui/hooks.js';

export function Generator({ exhibit }: { readonly exhibit: Extract<Exhibit, { kind: 'generator' }> }) {
  const [inputs, setInputs] = useState(FIELDS[exhibit.generator].map((_, index) => exhibit.inputs[index] ?? ''));
  const generated = useMemo(() => generate(exhibit.generator, inputs), [exhibit, inputs]);
  const isOnStage = useWorkbench((state) => 'source' in generated && state.source === generated.source);
  const show = (event: SyntheticEvent) => {
    event.preventDefault();
    if (!('source' in generated)) return;
    setSource(generated.source);
    select(getState().document.problem.items.length - 1);
  };
  return (
    <form
      className="exhibit"
      onSubmit={show}
      onBlur={(event) => event.target instanceof HTMLInputElement && show(event)}
    >
      {FIELDS[exhibit.generator].map((field, index) => (
        <label key={field}>
          {field}
          <input
            spellCheck={false}
            autoCapitalize="off"
            value={inputs[index]}
            onChange={({ target }) => setInputs(inputs.with(index, target.value))}
          />
        </label>
      ))}
      <p role="status" aria-label="Reading" className={'error' in generated ? 'mark wrong' : 'mark'}>
        {'error' in generated ? generated.error : generated.reading}
      </p>
      <div className="row">
        <button disabled={isOnStage || 'error' in generated}>Draw this problem</button>
      </div>
    </form>
  );
}
