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

interface Table<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(table: Table<K, V>, key: K, compute: () => V): V {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = compute()));
  return value;
}

/** A cache that empties itself when full, so that a long search cannot fill memory. */
export class Memo<V> extends Map<string, V> {
  constructor(private readonly capacity = 100_000) {
    super();
  }

  override set(key: string, value: V): this {
    if (this.size >= this.capacity) this.clear();
    return super.set(key, value);
  }
}
