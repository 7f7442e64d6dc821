import { fixing, implies } from '../../kernel/interval/clause.js';
import type { Item } from '../../kernel/terms/problem.js';
import { showBriefly } from '../../syntax/cube/print.js';
import { SHAPES } from '../../syntax/names.js';

/** A few words beside an item's name. */
export function describe(item: Item): string {
  const arity = item.dims.length;
  const shape = SHAPES[arity] ?? `${arity}-cube`;
  if (item.kind === 'definition') return `defined ${shape}`;
  if (arity !== 1 || item.faces.length === 0) return item.kind === 'goal' && item.lemma ? `${shape}, lemma` : shape;
  const ends = ([0, 1] as const).map((end) => item.faces.find(({ where }) => implies(fixing(0, end), where))?.term);
  return ends.map((term) => (term ? showBriefly(term, item.dims, 14) : '…')).join(' → ');
}
