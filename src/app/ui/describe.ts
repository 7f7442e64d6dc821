import { varies } from '../../cubical/varying.js';
import { fixing, implies } from '../../kernel/interval/clause.js';
import { parametersOf } from '../../kernel/terms/instance.js';
import type { Item, Goal } from '../../kernel/terms/problem.js';
import type { Cell } from '../../kernel/terms/term.js';
import { statedType } from '../../kernel/terms/universe.js';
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

const typeName = (item: Cell | Goal): string => showBriefly(statedType(item), item.dims, 24);

/** A few words beside an item's name. Its type is worth saying only in a document that has several. */
export function describe(item: Item, hasTypes = false): string {
  if (item.kind === 'definition') return describeCube(item);
  const parameters = item.kind === 'cell' ? parametersOf(item) : [];
  if (parameters.length && item.dims.length === 0)
    return `${parameters.map((each) => typeName(each)).join(' × ')} → ${typeName(item)}`;
  const each = parameters.length ? `for each ${parameters.map(({ name }) => name).join(' ')}, ` : '';
  const place = item.over && varies(item.over) ? 'over' : 'in';
  return each + describeCube(item) + (hasTypes ? ` ${place} ${typeName(item)}` : '');
}
