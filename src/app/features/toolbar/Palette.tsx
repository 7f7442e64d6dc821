import { Command } from 'cmdk';
import type { Action } from '../../actions/action.js';
import { ACTIONS, ALL_ACTIONS, isEnabled } from '../../actions/actions.js';
import { showKeys } from '../../actions/shortcuts.js';
import { getState, setState } from '../../state/store.js';

function run(action: Action): void {
  setState({ dialog: undefined });
  // After the dialog has handed the focus back, so that the action can take it.
  setTimeout(() => action.run());
}

const hasEveryWord = (name: string, query: string): number =>
  Number(
    query
      .toLowerCase()
      .split(/\s+/)
      .every((word) => name.toLowerCase().includes(word)),
  );

export function Palette() {
  const actions = ALL_ACTIONS.filter((action) => action !== ACTIONS.palette && isEnabled(action, getState()));
  return (
    <Command label="Find a command" filter={hasEveryWord} loop>
      <Command.Input placeholder="Type a command or an example" />
      <Command.List label="Commands">
        <Command.Empty className="placeholder">Nothing matches.</Command.Empty>
        {[...new Set(actions.map(({ group }) => group))].map((group) => (
          <Command.Group key={group} heading={group}>
            {actions
              .filter((action) => action.group === group)
              .map((action) => (
                <Command.Item key={action.name} value={action.name} className="menu-item" onSelect={() => run(action)}>
                  {action.name}
                  <span className="detail">{showKeys(action)}</span>
                </Command.Item>
              ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  );
}
