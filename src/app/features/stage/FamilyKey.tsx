import type { KeyEntry } from '../../ui/picture/picture-key.js';
import { Swatch } from '../../ui/Swatch.js';

/** Says which lines over a cell's paint stand for which family. */
export function FamilyKey({ entries }: { readonly entries: readonly KeyEntry[] }) {
  if (entries.length === 0) return null;
  return (
    <ul className="family-key" aria-label="Key to the families and h-levels in the picture">
      {entries.map(({ name, patches }) => (
        <li key={name}>
          <Swatch patches={patches} arity={2} />
          <code>{name}</code>
        </li>
      ))}
    </ul>
  );
}
