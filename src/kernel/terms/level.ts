import { cached } from '../../util/collections.js';
import { clauseKey, compareClauses } from '../interval/clause.js';
import { isLeaf } from './head.js';
import { someDimensions } from './instance.js';
import { reduce } from './reduce.js';
import { cell, substitute, type BaseType, type Cell, type Face, type Term } from './term.js';

/** Nothing for a hole, which takes whatever type it is given. */
export function typeOf(term: Term): BaseType | undefined {
  let foot = reduce(term);
  while (!isLeaf(foot.head)) foot = reduce(substitute(foot.head.base, foot.args));
  return foot.head.kind === 'cell' ? foot.head.type : undefined;
}

/** Whether the type's h-level fills every whole boundary of so many dimensions. */
export const fillsAt = ({ level }: BaseType, arity: number): boolean => level !== undefined && level <= arity;

const known = new WeakMap<BaseType, Map<string, Cell>>();

/** The cube that a type has, by its h-level, inside a whole boundary. `checkProof` sees to it that it really has. */
export function cubeByLevel(type: BaseType, arity: number, given: readonly Face[]): Cell {
  const faces = given.toSorted((a, b) => compareClauses(a.where, b.where));
  const key = `${arity}|${faces.map(({ where, term }) => `${clauseKey(where)}:${term.key}`).join('|')}`;
  const siblings = cached(known, type, () => new Map<string, Cell>());
  return cached(siblings, key, () => cell(`level ${type.name}`, someDimensions(arity), faces, type, { kind: 'level' }));
}
