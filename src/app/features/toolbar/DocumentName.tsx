import { setState } from '../../state/store.js';
import { useWorkbench } from '../../ui/hooks.js';

export function DocumentName() {
  const name = useWorkbench((state) => state.name);
  return (
    <input
      className="document-name"
      aria-label="Document name"
      title="Rename this document. It is saved in this browser as you work."
      value={name}
      spellCheck={false}
      onChange={({ target }) => setState({ name: target.value })}
      onBlur={() => setState({ name: name.trim() || 'Untitled' })}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
    />
  );
}
