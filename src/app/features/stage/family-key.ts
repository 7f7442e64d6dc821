import type { Inks } from '../../../figure/inks.js';
import { paint, THUMBNAIL } from '../../../figure/paint.js';
import { facesIn } from '../../../interactive/term-view.js';
import { asApplication } from '../../../kernel/terms/instance.js';
import { generic, headsWithin, partsOf, type Cell, type Head, type Term } from '../../../kernel/terms/term.js';
import { levelOf } from '../../../kernel/terms/universe.js';
import { showLevel } from '../../../syntax/cube/edit-types.js';
import { showBriefly } from '../../../syntax/cube/print.js';
import { typicalOf, type Subject } from '../../state/subject.js';
import type { KeyEntry } from '../../ui/picture/picture-key.js';

/** More would take room from the picture. The list of cells has them all. */
const MAX_ENTRIES = 8;

/** An instance is painted from its arguments, a cube of an h-level from its faces, and a declared cell from nothing. */
function paintedFrom(head: Head): Term[] {
  if (head.kind !== 'cell' || head.origin.kind === 'level') return partsOf(head);
  return head.origin.kind === 'transport' ? [head.origin.point] : [...(asApplication(generic(head))?.values ?? [])];
}

/** By what each is called: the families in the picture, and one cube for each type whose h-level it uses. */
export function familyKeyOf(subject: Subject, inks: Inks): KeyEntry[] {
  const faces = [...facesIn(subject), ...(subject.whole?.faces ?? [])];
  const terms = [...faces.map(({ term }) => term), ...(subject.inside ? [subject.inside] : [])];
  const entries = new Map<string, Cell>();
  for (const head of headsWithin(terms, undefined, paintedFrom)) {
    if (head.kind !== 'cell') continue;
    const { origin } = head;
    if (origin.kind === 'instance') entries.set(`${origin.family.name}(…)`, typicalOf(origin.family));
    if (origin.kind === 'level')
      entries.set(`${showBriefly(origin.witness, [], 20)} : ${showLevel(levelOf(origin.witness) ?? head.arity)}`, head);
  }
  return [...entries]
    .slice(0, MAX_ENTRIES)
    .map(([name, head]) => ({ name, patches: paint(inks, generic(head), [0, 1], {}, THUMBNAIL) }));
}
