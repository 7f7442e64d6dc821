import { useEffect, useRef } from 'react';
import { setState } from '../../state/store.js';

export function NameField({ name, onRename }: { readonly name: string; readonly onRename: (name: string) => void }) {
  const field = useRef<HTMLInputElement>(null);
  // A moment later, because the menu that asked for this still holds the focus.
  useEffect(() => {
    const timer = setTimeout(() => field.current?.select());
    return () => clearTimeout(timer);
  }, []);
  const finish = (text: string) => {
    setState({ renaming: undefined });
    onRename(text.trim() || name);
  };
  return (
    <input
      ref={field}
      aria-label={`New name for ${name}`}
      defaultValue={name}
      spellCheck={false}
      autoCapitalize="off"
      onBlur={({ target }) => finish(target.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = name;
        if (key === 'Escape' || key === 'Enter') currentTarget.blur();
      }}
    />
  );
}
