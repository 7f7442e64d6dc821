import type { Family } from './family.js';
import { showPhrase, type Phrase } from './phrase.js';
import { PRIM } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';

export interface TypedVariable {
  readonly name: string;
  /** Missing if Agda would not give its type. */
  readonly family?: Family;
  readonly isCell: boolean;
}

/** A variable, and not a `let`, whose values are types. */
async function isAbstractType(probe: Probe, name: string): Promise<boolean> {
  const value = await unlessRefused(probe.normalForm({ term: [name] }));
  return !!value && showPhrase(value) === name && probe.accepts(`λ (⌟x : ${name}) → ⌟x`);
}

/**
 * Whether the cells are all that a context says about a type: the type is a variable, and every other variable is a type,
 * a level, a dimension, or a cube in another such type.
 */
export async function saysNoMore(
  probe: Probe,
  variables: readonly TypedVariable[],
  goalType: Phrase,
): Promise<boolean> {
  const own = showPhrase(goalType);
  if (!variables.some(({ name }) => name === own) || variables.some(({ family }) => family?.parameters.length !== 0))
    return false;
  const harmless = new Set([probe.names.I, showPhrase(await probe.normalType([`${PRIM}.lzero`]))]);
  const abstractTypes = new Set<string>();
  for (const { name, family, isCell } of variables) {
    const type = showPhrase(family?.type ?? []);
    if (type === own && !isCell) return false;
    if (harmless.has(type) || abstractTypes.has(type)) continue;
    if (family?.dims.length !== 0 || !(await isAbstractType(probe, name))) return false;
    abstractTypes.add(name);
  }
  return abstractTypes.has(own);
}
