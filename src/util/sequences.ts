import { inOrder } from './collections.js';

export function first<T>(items: Iterable<T>): T | undefined {
  for (const item of items) return item;
  return undefined;
}

export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** Every way to pick one item from each list; the last list varies fastest. */
export function* product<T>(
  lists: readonly (readonly T[])[],
  picked: readonly T[] = [],
): Generator<readonly T[], void, void> {
  const list = lists[picked.length];
  if (!list) yield picked;
  else for (const item of list) yield* product(lists, [...picked, item]);
}

/** Visits what `product` yields until a visit returns true. Generators are too slow for the innermost loops. */
export function someProduct<T>(lists: readonly (readonly T[])[], visit: (picked: readonly T[]) => boolean): boolean {
  const picked: T[] = [];
  const from = (depth: number): boolean =>
    lists[depth]?.some((item) => ((picked[depth] = item), from(depth + 1))) ?? visit(picked.slice());
  return from(0);
}

export function* subsets<T>(items: readonly T[], size: number): Generator<T[], void, void> {
  if (size === 0) return yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of subsets(items.slice(index + 1), size - 1)) yield [item, ...rest];
  }
}

/** Stable, and asks for each item's rank once. */
export const sortedBy = <T>(items: readonly T[], rank: (item: T) => number): T[] =>
  inOrder(
    items.map((item) => ({ item, rank: rank(item) })),
    (a, b) => a.rank - b.rank,
  ).map(({ item }) => item);

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);
