import { clauseKey, type Clause } from '../kernel/interval/clause.js';
import { listed } from '../syntax/names.js';
import { addUp, counting, countPool, showCount } from './counts.js';
import type { BoxState, Count, Pool, SideState } from './states.js';
import { sideName, type Step } from './step.js';

/** A long filler would drown the sentence; the picture shows it whole. */
export const brief = (text: string): string =>
  text.length > 48 ? `${text.slice(0, text.includes('[') ? text.indexOf('[') : 44)}[…]` : text;

/** What a sentence calls one of the faces of a step's goal. */
export const faceLabel = ({ goal }: Step, where: Clause): string | undefined =>
  goal?.faces.find((face) => clauseKey(face.where) === clauseKey(where))?.label;

export const partsWith = ({ sides }: BoxState, status: SideState['status']): string[] =>
  sides.filter((side) => side.status === status).map(({ part }) => sideName(part));

/** The one count that the sentence, the table and the picture all give for a side. */
export const sizeOfDomain = (pools: readonly Pool[]): Count => addUp(pools.map(countPool));

/** More cells than this are counted and not named, to keep a sentence short. A round guess. */
const MAX_CELLS_NAMED = 3;

/** As in `801 contortions of x, p and q`. */
export function domainInWords(pools: readonly Pool[]): string {
  const cells = pools.length > MAX_CELLS_NAMED ? `${pools.length} cells` : listed(pools.map(({ cell }) => cell));
  return `${counting(sizeOfDomain(pools), 'contortion')} of ${cells}`;
}

/** As in `400 → 10`. */
export const fall = (before: Count, after: Count): string =>
  [before, after]
    .map((count) =>
      showCount(count).replace('at most ', '≤').replace('more than ', '>').replace('about ', '').replace(' × ', '×'),
    )
    .filter((text, place, both) => !place || text !== both[0])
    .join(' → ');
