import { Check, ChevronDown } from 'lucide-react';
import { Select } from 'radix-ui';

interface Props<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly { readonly value: T; readonly name: string; readonly detail?: string }[];
  readonly onChange: (value: T) => void;
}

export function Choice<T extends string>({ label, value, options, onChange }: Props<T>) {
  const choose = (chosen: string) => options.forEach((option) => option.value === chosen && onChange(option.value));
  return (
    <Select.Root value={value} onValueChange={choose}>
      <Select.Trigger aria-label={label} className="choice">
        <Select.Value />
        <ChevronDown />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content className="menu" position="popper" sideOffset={4} align="end" aria-label={label}>
          {options.map((option) => (
            <Select.Item key={option.value} value={option.value} className="menu-item checkable">
              <Select.ItemIndicator className="tick">
                <Check />
              </Select.ItemIndicator>
              <Select.ItemText>{option.name}</Select.ItemText>
              <span className="detail">{option.detail}</span>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}
