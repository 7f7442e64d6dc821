import { X } from 'lucide-react';
import { parametersOf } from '../../../kernel/terms/instance.js';
import type { BaseType } from '../../../kernel/terms/term.js';
import { addParameter, removeParameter, setParameterType, setType } from '../../state/families.js';
import { statementOf } from '../../state/sketching.js';
import { Choice } from '../../ui/Choice.js';
import { useWorkbench } from '../../ui/hooks.js';

interface Props {
  readonly label: string;
  readonly type: BaseType;
  readonly isFixed?: boolean;
  readonly onChange: (name: string) => void;
}

function TypeChoice({ label, type, isFixed, onChange }: Props) {
  const types = useWorkbench((state) => state.document.problem.types) ?? [];
  if (isFixed || types.length < 2) return <code>{type.name}</code>;
  const options = types.map(({ name }) => ({ value: name, name }));
  return <Choice label={label} value={type.name} options={options} onChange={onChange} />;
}

/** The type of the selected item and, for a family, its arguments. Once it has a face, that face fixes its type. */
export function Signature() {
  const item = useWorkbench(statementOf);
  const hasTypes = useWorkbench((state) => state.document.syntax.types.length > 1);
  const parameters = item?.kind === 'cell' ? parametersOf(item) : [];
  if (!item?.type || (!hasTypes && parameters.length === 0)) return null;
  const isFixed = item.faces.length > 0 || (item.kind === 'goal' && !!item.proof);
  return (
    <div className="signature" role="group" aria-label={`Signature of ${item.name}`}>
      {parameters.length > 0 && <span className="muted">For each</span>}
      {parameters.map(({ name, type }, place) => (
        <span key={name}>
          <code>{name} :</code>
          <TypeChoice label={`Type of ${name}`} type={type} onChange={(chosen) => setParameterType(place, chosen)} />
          {parameters.length > 1 && (
            <button className="icon" aria-label={`Remove the argument ${name}`} onClick={() => removeParameter(place)}>
              <X />
            </button>
          )}
        </span>
      ))}
      <span>
        <span className="muted">{parameters.length ? 'in' : 'In the type'}</span>
        <TypeChoice label={`Type of ${item.name}`} type={item.type} isFixed={isFixed} onChange={setType} />
      </span>
      {parameters.length > 0 && (
        <button aria-label="Add an argument" onClick={() => addParameter()}>
          + argument
        </button>
      )}
    </div>
  );
}
