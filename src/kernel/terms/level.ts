import { cached } from '../../util/collections.js';
import { clauseKey, compareClauses } from '../interval/clause.js';
import { reduce } from './reduce.js';
import { cell, someDimensions, type BaseType, type Cell, type Face, type Term, type Head } from './term.js';
import { typeUnder, typingOf, statedType } from './universe.js';

/** The declared type that a term is in, or else `UNIVERSE` or `DEPENDENT`. Nothing for a hole. */
export function typeOf(term: Term): BaseType | undefined {
  const type = typeUnder(reduce(term));
  return type && typingOf(type).type;
}

/** Whether the type's h-level fills every whole boundary of so many dimensions. */
export const fillsAt = ({ level }: BaseType, arity: number): boolean => level !== undefined && level <= arity;

const known = new WeakMap<Head, Map<string, Cell>>();

/**
 * The cube that a type has, by its h-level, inside a whole boundary. The type must not vary. `checkProof` sees to it that
 * there really is such a cube.
 */
export function cubeOverLevel(type: Term, arity: number, given: readonly Face[]): Cell {
  const faces = given.toSorted((a, b) => compareClauses(a.where, b.where));
  const key = `${type.key}|${arity}|${faces.map(({ where, term }) => `${clauseKey(where)}:${term.key}`).join('|')}`;
  const siblings = cached(known, type.head, () => new Map<string, Cell>());
  return cached(siblings, key, () => {
    const { type: own, over } = typingOf(type);
    return cell(`level ${own.name}`, someDimensions(arity), faces, own, { kind: 'level', witness: type }, { over });
  });
}

export const cubeByLevel = (type: BaseType, arity: number, faces: readonly Face[]): Cell =>
  cubeOverLevel(statedType({ type }), arity, faces);
