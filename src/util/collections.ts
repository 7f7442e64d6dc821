/** Indexing where a miss is a bug, not a case to handle. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new Error(`No item at index ${index}`);
  return item;
}

export function range(length: number): number[] {
  const numbers = [];
  for (let n = 0; n < length; n++) numbers.push(n);
  return numbers;
}

/** Insertion takes quadratic time, so it wins only on short lists. Where it stops winning is a guess. */
const MAX_SORTED_BY_INSERTION = 12;

/** As `toSorted`, which takes longer to set itself up than a short list takes to sort. */
export function inOrder<T>(items: readonly T[], compare: (a: T, b: T) => number): T[] {
  if (items.length > MAX_SORTED_BY_INSERTION) return items.toSorted(compare);
  const sorted = items.slice();
  for (let next = 1; next < sorted.length; next++) {
    const item = sorted[next] as T;
    let place = next;
    for (; place > 0 && compare(sorted[place - 1] as T, item) > 0; place--) sorted[place] = sorted[place - 1] as T;
    sorted[place] = item;
  }
  return sorted;
}

interface Table<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(table: Table<K, V>, key: K, compute: () => V): V {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = compute()));
  return value;
}

/**
 * A cache that empties itself when full, so that a long search cannot fill memory. A larger capacity trades memory for
 * less work done twice. Every capacity, here and where a cache is made, is a round guess, smaller where values are
 * large. `npm run bench:memory` measures what they come to.
 */
export class Memo<V, K = string> extends Map<K, V> {
  private load = 0;

  /** `weigh` says how much of the capacity a value takes, where that is not 1. */
  constructor(
    private readonly capacity = 50_000,
    private readonly weigh?: (value: V) => number,
  ) {
    super();
  }

  override set(key: K, value: V): this {
    if (this.load >= this.capacity) {
      this.clear();
      this.load = 0;
    }
    this.load += this.weigh?.(value) ?? 1;
    return super.set(key, value);
  }
}

/** The same for pairs of keys, where joining them into one would cost more than the look-up. */
export class PairMemo<A, B, V> {
  private readonly rows = new Map<A, Map<B, V>>();
  private size = 0;

  constructor(private readonly capacity = 20_000) {}

  get(a: A, b: B): V | undefined {
    return this.rows.get(a)?.get(b);
  }

  set(a: A, b: B, value: V): V {
    if (++this.size % this.capacity === 0) this.rows.clear();
    this.rows.set(a, (this.rows.get(a) ?? new Map<B, V>()).set(b, value));
    return value;
  }
}
