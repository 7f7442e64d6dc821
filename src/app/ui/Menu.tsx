import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { getState } from '../state/store.js';

/** A menu that has just opened a text field or a dialog must not take the focus back. */
function leaveFocus(event: Event): void {
  const { renaming, dialog } = getState();
  if (renaming !== undefined || dialog) event.preventDefault();
}

export function Menu({ trigger, children }: { readonly trigger: ReactElement; readonly children: ReactNode }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          sideOffset={4}
          align="start"
          collisionPadding={8}
          onCloseAutoFocus={leaveFocus}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface ItemProps {
  readonly children: ReactNode;
  readonly detail?: string;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({ children, detail, ...rest }: ItemProps) {
  return (
    <DropdownMenu.Item className="menu-item" {...rest}>
      {children}
      <span className="detail" aria-hidden>
        {detail}
      </span>
    </DropdownMenu.Item>
  );
}

export const MenuRule = () => <DropdownMenu.Separator className="menu-rule" />;

export const MenuHeading = ({ children }: { readonly children: string }) => (
  <DropdownMenu.Label className="menu-heading">{children}</DropdownMenu.Label>
);
