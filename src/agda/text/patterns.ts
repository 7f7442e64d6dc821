import type { Binder } from '../parse/expression.js';
import type { AgdaScope } from './values.js';

export interface Matching {
  /** The pattern that binds each binder, if one does. */
  readonly patternOf: ReadonlyMap<Binder, Binder>;
  /** Patterns beyond the binders: the dimensions of a path type. */
  readonly rest: readonly Binder[];
  /** Implicit patterns of which Kanvas cannot tell what they bind. They still shadow other names. */
  readonly unplaced: readonly Binder[];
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
  const [rest, unplaced]: [Binder[], Binder[]] = [[], []];
  let next = 0;
  for (const pattern of patterns) {
    const { isImplicit, isInstance, label } = pattern;
    const free = next === 0 ? generalised.find(({ name }) => name.text === label) : undefined;
    const isUnsure = isImplicit && !isInstance && !label && generalised.length > 0 && next === 0;
    const isFor = (binder: Binder, index: number) =>
      index >= next &&
      binder.isImplicit === isImplicit &&
      !binder.isInstance === !isInstance &&
      (!label || binder.name.text === label);
    const place = free || isUnsure ? -1 : binders.findIndex(isFor);
    const binder = free ?? binders[place];
    if (binder) patternOf.set(binder, pattern);
    else (isImplicit ? unplaced : rest).push(pattern);
    next = Math.max(next, place + 1);
  }
  return { patternOf, rest, unplaced, unbound: binders.slice(next).filter(({ isImplicit }) => !isImplicit) };
}

/** A pattern such as `tt` may be a constructor from a module that Kanvas cannot see. A lone letter is taken not to be. */
export const isPlainVariable = ({ name }: Binder, scope: AgdaScope): boolean =>
  !scope.find(name.text)?.isConstructor && /^(_|\p{L}[\p{N}'′″]*)$/u.test(name.text);
