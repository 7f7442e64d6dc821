import type { CubeDocument } from '../../syntax/cube/document.js';
import { parameterNames } from '../../syntax/cube/edit-mentions.js';
import type { Declaration } from '../../syntax/cube/surface.js';
import { tokenize } from '../../syntax/cube/tokens.js';
import { cellNamesFor, freshName, freshNames } from '../../syntax/names.js';

const FUNCTION_NAMES = ['f', 'g', 'h'];
const HOMOTOPY_NAMES = ['H', 'K', 'L'];
const PARAMETER_NAMES = ['a', 'b', 'c', 'd'];

export const namesIn = ({ problem: { items, types = [] } }: CubeDocument): Set<string> =>
  new Set([...items, ...types].map(({ name }) => name));

/** It is no parameter's name either, for that would hide it from the parameter's family. */
export function nameForNew(document: CubeDocument, kind: Declaration['kind'] | 'family', arity: number): string {
  const ofFamily = arity ? HOMOTOPY_NAMES : FUNCTION_NAMES;
  const stems = kind === 'goal' ? ['goal'] : kind === 'family' ? ofFamily : cellNamesFor(arity);
  return freshName(stems, new Set([...namesIn(document), ...document.syntax.declarations.flatMap(parameterNames)]));
}

export const namesForParameters = (document: CubeDocument, count: number, others: readonly string[] = []): string[] =>
  freshNames(count, PARAMETER_NAMES, new Set([...namesIn(document), ...others]));

export function whyNotAName(document: CubeDocument, name: string): string | undefined {
  const [token, another] = tokenize(name);
  if (token?.kind === 'keyword') return `${name} is a reserved word.`;
  if (token?.kind !== 'name' || another)
    return `"${name}" is not a name. Start with a letter; then use letters, digits, _ and primes.`;
  return namesIn(document).has(name) ? `${name} is already in use.` : undefined;
}
