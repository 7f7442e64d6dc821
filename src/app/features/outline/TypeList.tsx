import { Ellipsis } from 'lucide-react';
import type { BaseType } from '../../../kernel/terms/term.js';
import { setState } from '../../state/store.js';
import { removeType, renameType, setLevel } from '../../state/types.js';
import { Choice } from '../../ui/Choice.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu, MenuItem } from '../../ui/Menu.js';
import { levelOption, LEVELS } from './levels.js';
import { NameField } from './NameField.js';

const NO_LEVEL = { value: 'none', name: 'no h-level' };

function TypeRow({ place, type: { name, level } }: { readonly place: number; readonly type: BaseType }) {
  const isRenaming = useWorkbench((state) => state.renaming === name);
  if (isRenaming) return <NameField name={name} onRename={(text) => renameType(place, text)} />;
  const startRenaming = () => setState({ renaming: name });
  const higher = level !== undefined && level >= LEVELS.length ? [levelOption(level)] : [];
  return (
    <>
      <span className="muted">type</span>
      <code title={name} onDoubleClick={startRenaming}>
        {name}
      </code>
      <Choice
        label={`H-level of ${name}`}
        value={level === undefined ? NO_LEVEL.value : `${level}`}
        options={[NO_LEVEL, ...LEVELS, ...higher]}
        onChange={(value) => setLevel(place, value === NO_LEVEL.value ? undefined : Number(value))}
      />
      <Menu
        trigger={
          <button className="icon" aria-label={`Options for the type ${name}`}>
            <Ellipsis />
          </button>
        }
      >
        <MenuItem onSelect={startRenaming}>Rename</MenuItem>
        <MenuItem onSelect={() => removeType(place)}>Delete</MenuItem>
      </Menu>
    </>
  );
}

export function TypeList() {
  const types = useWorkbench((state) => state.document.problem.types);
  if (!types?.length) return null;
  return (
    <ul className="types" aria-label="Types">
      {types.map((type, place) => (
        <li key={type.name}>
          <TypeRow place={place} type={type} />
        </li>
      ))}
    </ul>
  );
}
