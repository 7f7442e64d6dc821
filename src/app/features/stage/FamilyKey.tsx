import { useMemo } from 'react';
import { facesIn } from '../../../interactive/term-view.js';
import { asApplication } from '../../../kernel/terms/instance.js';
import { generic, headsWithin, partsOf, type Cell, type Head, type Term } from '../../../kernel/terms/term.js';
import { showLevel } from '../../../syntax/cube/edit-types.js';
import { range } from '../../../util/collections.js';
import { typicalOf, type Subject } from '../../state/subject.js';
import { TermSwatch } from '../../ui/TermSwatch.js';

/** More would take room from the picture. The list of cells has them all. */
const MAX_ENTRIES = 8;

/** An instance is painted from its arguments, a cube of an h-level from its faces, and a declared cell from nothing. */
function paintedFrom(head: Head): Term[] {
  if (head.kind !== 'cell' || head.origin.kind === 'level') return partsOf(head);
  return [...(asApplication(generic(head))?.values ?? [])];
}

/** By what each is called: the families in the picture, and one cube for each type whose h-level it uses. */
function entriesFor(subject: Subject): [string, Cell][] {
  const terms = [...facesIn(subject).map(({ term }) => term), ...(subject.inside ? [subject.inside] : [])];
  const entries = new Map<string, Cell>();
  for (const head of headsWithin(terms, undefined, paintedFrom)) {
    if (head.kind !== 'cell') continue;
    const { origin, type } = head;
    if (origin.kind === 'instance') entries.set(`${origin.family.name}(…)`, typicalOf(origin.family));
    if (origin.kind === 'level') entries.set(`${type.name} : ${showLevel(type.level ?? head.arity)}`, head);
  }
  return [...entries].slice(0, MAX_ENTRIES);
}

/** Says which lines over a cell's paint stand for which family. */
export function FamilyKey({ subject }: { readonly subject: Subject }) {
  const entries = useMemo(() => entriesFor(subject).map(([name, head]) => ({ name, term: generic(head) })), [subject]);
  if (entries.length === 0) return null;
  return (
    <ul className="family-key" aria-label="Key to the families and h-levels in the picture">
      {entries.map(({ name, term }) => (
        <li key={name}>
          <TermSwatch term={term} variables={range(2)} />
          <code>{name}</code>
        </li>
      ))}
    </ul>
  );
}
