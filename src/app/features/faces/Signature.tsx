import { X } from 'lucide-react';
import { parametersOf } from '../../../kernel/terms/instance.js';
import type { CubeTyping } from '../../../kernel/terms/term.js';
import { statedType } from '../../../kernel/terms/universe.js';
import { showBriefly } from '../../../syntax/cube/print.js';
import { addParameter, removeParameter, setParameterType, setType } from '../../state/families.js';
import { statementOf } from '../../state/sketching.js';
import { Choice } from '../../ui/Choice.js';
import { useWorkbench } from '../../ui/hooks.js';
import { TypeUnder } from './TypeUnder.js';

interface Props {
  readonly label: string;
  readonly type: Partial<CubeTyping>;
  readonly isFixed?: boolean;
  readonly onChange: (name: string) => void;
}

function TypeChoice({ label, type, isFixed, onChange }: Props) {
  const types = useWorkbench((state) => state.document.problem.types) ?? [];
  const own = showBriefly(statedType(type), []);
  if (isFixed || type.over || types.length < 2) return <code>{own}</code>;
  const options = types.map(({ name }) => ({ value: name, name }));
  return <Choice label={label} value={own} options={options} onChange={onChange} />;
}

/** The type of the selected item and, for a family, its arguments. Once it has a face, that face fixes its type. */
export function Signature() {
  const item = useWorkbench(statementOf);
  const hasTypes = useWorkbench((state) => state.document.syntax.types.length > 1);
  const typesVary = useWorkbench((state) => state.document.problem.hasVaryingTypes);
  const parameters = item?.kind === 'cell' ? parametersOf(item) : [];
  if (!item?.type || (!hasTypes && !typesVary && parameters.length === 0)) return null;
  const isFixed = item.faces.length > 0 || (item.kind === 'goal' && !!item.proof);
  return (
    <div className="signature" role="group" aria-label={`Signature of ${item.name}`}>
      {parameters.length > 0 && <span className="muted">For each</span>}
      {parameters.map(({ name, type, over }, place) => (
        <span key={name}>
          <code>{name} :</code>
          <TypeChoice
            label={`Type of ${name}`}
            type={{ type, over }}
            onChange={(chosen) => setParameterType(place, chosen)}
          />
          {parameters.length > 1 && (
            <button className="icon" aria-label={`Remove the argument ${name}`} onClick={() => removeParameter(place)}>
              <X />
            </button>
          )}
        </span>
      ))}
      {typesVary ? (
        <TypeUnder item={item} />
      ) : (
        <span>
          <span className="muted">{parameters.length ? 'in' : 'In the type'}</span>
          <TypeChoice label={`Type of ${item.name}`} type={item} isFixed={isFixed} onChange={setType} />
        </span>
      )}
      {parameters.length > 0 && (
        <button aria-label="Add an argument" onClick={() => addParameter()}>
          + argument
        </button>
      )}
    </div>
  );
}
