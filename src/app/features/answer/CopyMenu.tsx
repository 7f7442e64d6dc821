import { Check, ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { COPY_ACTIONS } from '../../actions/copy-actions.js';
import { setPreferences } from '../../state/store.js';
import { ActionItem } from '../../ui/ActionButton.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu, MenuRule } from '../../ui/Menu.js';

export function CopyMenu() {
  const linksBack = useWorkbench((state) => state.preferences.linksBack);
  return (
    <Menu
      trigger={
        <button aria-label="More ways to copy" title="More ways to copy">
          <ChevronDown />
        </button>
      }
    >
      {Object.values(COPY_ACTIONS).map((action) => (
        <ActionItem key={action.name} action={action} />
      ))}
      <MenuRule />
      <DropdownMenu.CheckboxItem
        className="menu-item checkable"
        checked={linksBack}
        onCheckedChange={(checked) => setPreferences({ linksBack: checked })}
        // The menu stays open, for copying comes next.
        onSelect={(event) => event.preventDefault()}
      >
        <DropdownMenu.ItemIndicator className="tick">
          <Check />
        </DropdownMenu.ItemIndicator>
        Add a link back in a comment
      </DropdownMenu.CheckboxItem>
    </Menu>
  );
}
