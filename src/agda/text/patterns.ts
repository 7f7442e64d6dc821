import type { Binder } from '../parse/expression.js';

export interface Matching {
  /** The pattern that binds each binder, if one does. */
  readonly patternOf: ReadonlyMap<Binder, Binder>;
  /** Patterns beyond the binders: the dimensions of a path type. */
  readonly rest: readonly Binder[];
  /** The explicit binders that the clause stops short of. */
  readonly unbound: readonly Binder[];
}

/** Agda puts the names of a `variable` block in an order of its own, so those are matched only by `{x = …}`. */
export function matched(
  binders: readonly Binder[],
  generalised: readonly Binder[],
  patterns: readonly Binder[],
): Matching {
  const patternOf = new Map<Binder, Binder>();
  const rest: Binder[] = [];
  let next = 0;
  for (const pattern of patterns) {
    const { isImplicit, label } = pattern;
    const free = generalised.find(({ name }) => name.text === label);
    if (free) patternOf.set(free, pattern);
    if (free || (isImplicit && !label && generalised.length && next === 0)) continue;
    const place = binders.findIndex(
      (binder, index) => index >= next && binder.isImplicit === isImplicit && (!label || binder.name.text === label),
    );
    const binder = binders[place];
    if (binder) {
      patternOf.set(binder, pattern);
      next = place + 1;
    } else if (!isImplicit) rest.push(pattern);
  }
  return { patternOf, rest, unbound: binders.slice(next).filter(({ isImplicit }) => !isImplicit) };
}
