import { Ellipsis } from 'lucide-react';
import type { BaseType } from '../../../kernel/terms/term.js';
import { setState } from '../../state/store.js';
import { removeType, renameType, setLevel } from '../../state/types.js';
import { useWorkbench } from '../../ui/hooks.js';
import { LevelChoice } from '../../ui/LevelChoice.js';
import { Menu, MenuItem } from '../../ui/Menu.js';
import { NameField } from './NameField.js';

function TypeRow({ place, type: { name, level } }: { readonly place: number; readonly type: BaseType }) {
  const isRenaming = useWorkbench((state) => state.renaming === name);
  if (isRenaming) return <NameField name={name} onRename={(text) => renameType(place, text)} />;
  const startRenaming = () => setState({ renaming: name });
  return (
    <>
      <span className="muted">type</span>
      <code title={name} onDoubleClick={startRenaming}>
        {name}
      </code>
      <LevelChoice name={name} level={level} onChange={(chosen) => setLevel(place, chosen)} />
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
