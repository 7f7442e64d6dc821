import { Check, Settings2 } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { Preferences } from '../../persistence/preferences.js';
import { setPreferences } from '../../state/store.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu, MenuHeading, MenuRule } from '../../ui/Menu.js';

interface Props<K extends keyof Preferences> {
  readonly heading: string;
  readonly field: K;
  readonly options: readonly (readonly [value: Preferences[K], name: string])[];
}

function Setting<K extends 'theme' | 'method' | 'timeout'>({ heading, field, options }: Props<K>) {
  const current = useWorkbench((state) => state.preferences[field]);
  return (
    <DropdownMenu.RadioGroup value={`${current}`} aria-label={heading}>
      <MenuHeading>{heading}</MenuHeading>
      {options.map(([value, name]) => (
        <DropdownMenu.RadioItem
          key={name}
          value={`${value}`}
          className="menu-item checkable"
          onSelect={() => setPreferences({ [field]: value })}
        >
          <DropdownMenu.ItemIndicator className="tick">
            <Check />
          </DropdownMenu.ItemIndicator>
          {name}
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

const METHODS = [
  ['auto', 'Whatever works best'],
  ['paper', 'The paper’s algorithms alone'],
] as const;
const TIMEOUTS = [
  [10, '10 seconds'],
  [60, '1 minute'],
  [600, '10 minutes'],
] as const;
const THEMES = [
  ['system', 'As the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
] as const;

export function Settings() {
  const trigger = (
    <button className="icon" aria-label="Settings" title="Settings">
      <Settings2 />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <Setting heading="Method" field="method" options={METHODS} />
      <MenuRule />
      <Setting heading="Time for each goal" field="timeout" options={TIMEOUTS} />
      <MenuRule />
      <Setting heading="Theme" field="theme" options={THEMES} />
    </Menu>
  );
}
