import { fixing, implies } from '../../kernel/interval/clause.js';
import { parametersOf } from '../../kernel/terms/instance.js';
import type { Item } from '../../kernel/terms/problem.js';
import { showBriefly } from '../../syntax/cube/print.js';
import { SHAPES } from '../../syntax/names.js';

function describeCube(item: Item): string {
  const arity = item.dims.length;
  const shape = SHAPES[arity] ?? `${arity}-cube`;
  if (item.kind === 'definition') return `defined ${shape}`;
  if (arity !== 1 || item.faces.length === 0) return item.kind === 'goal' && item.lemma ? `${shape}, lemma` : shape;
  const ends = ([0, 1] as const).map((end) => item.faces.find(({ where }) => implies(fixing(0, end), where))?.term);
  return ends.map((term) => (term ? showBriefly(term, item.dims, 14) : '…')).join(' → ');
}

/** A few words beside an item's name. Its type is worth saying only in a document that has several. */
export function describe(item: Item, hasTypes = false): string {
  if (item.kind === 'definition') return describeCube(item);
  const parameters = item.kind === 'cell' ? parametersOf(item) : [];
  if (parameters.length && item.dims.length === 0)
    return `${parameters.map(({ type }) => type.name).join(' × ')} → ${item.type?.name}`;
  const each = parameters.length ? `for each ${parameters.map(({ name }) => name).join(' ')}, ` : '';
  return each + describeCube(item) + (hasTypes ? ` in ${item.type?.name}` : '');
}
