import type { ReactNode } from 'react';
import type { Action } from '../actions/action.js';
import { isEnabled } from '../actions/actions.js';
import { showKeys } from '../actions/shortcuts.js';
import { useWorkbench } from './hooks.js';
import { MenuItem } from './Menu.js';

interface Props {
  readonly action: Action;
  readonly className?: string;
  /** In place of the action's name. */
  readonly children?: ReactNode;
}

/** With the class `icon`, the name is only spoken and shown on hover. */
export function ActionButton({ action, className, children }: Props) {
  const enabled = useWorkbench((state) => isEnabled(action, state));
  const keys = showKeys(action);
  return (
    <button
      className={className}
      aria-label={className?.includes('icon') ? action.name : undefined}
      title={keys ? `${action.name} (${keys})` : action.name}
      disabled={!enabled}
      onClick={() => action.run()}
    >
      {children ?? action.name}
    </button>
  );
}

export function ActionItem({ action }: { readonly action: Action }) {
  const enabled = useWorkbench((state) => isEnabled(action, state));
  return (
    <MenuItem detail={showKeys(action)} disabled={!enabled} onSelect={() => action.run()}>
      {action.name}
    </MenuItem>
  );
}
