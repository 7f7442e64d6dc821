/**
 * A worker's stack holds only a few thousand calls, and one level of a recursion may take ten. A lower limit starts
 * calls again more often. This one is a guess with a wide margin.
 */
const MAX_DEPTH = 60;

class Postponed<V> extends Error {
  constructor(
    readonly key: string,
    readonly compute: () => V,
  ) {
    super();
  }
}

/**
 * A cache for a recursion of any depth. Where it gets deep, the calls above are dropped, the deep one is made from the
 * top, and they are started again. So `compute` must be safe to interrupt, and two caches must not call each other.
 */
export class DeepCache<V> {
  private readonly known = new Map<string, V>();
  private depth = 0;

  get(key: string, compute: () => V): V {
    const known = this.known.get(key);
    if (known !== undefined) return known;
    if (this.depth === MAX_DEPTH) throw new Postponed(key, compute);
    if (this.depth > 0) return this.store(key, compute);

    const waiting: Postponed<V>[] = [];
    for (;;) {
      const deepest = waiting.at(-1);
      try {
        if (!deepest) return this.store(key, compute);
        this.store(deepest.key, deepest.compute);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        waiting.push(error as Postponed<V>);
      }
    }
  }

  private store(key: string, compute: () => V): V {
    this.depth++;
    try {
      const value = compute();
      this.known.set(key, value);
      return value;
    } finally {
      this.depth--;
    }
  }
}
