import { suggestion } from '../../syntax/names.js';
import { whyNotLibrary } from './library-modules.js';
import type { AgdaScope } from './values.js';

export const NEEDS_AGDA =
  'Kanvas reads such a goal only by asking Agda, so run kanvas on the file where Agda is installed.';

export const TRANSPORTS = new Set(['transport', 'transp', 'subst', 'comp', 'fill', 'coe', 'J', 'ua', 'glue', 'Glue']);

/** Why a name has no value that the evaluator can use. */
export function whyUnknown(name: string, scope: AgdaScope): string {
  const binding = scope.find(name);
  if (binding?.opaque?.why) return binding.opaque.why;
  if (TRANSPORTS.has(name)) return `${name} moves between types. ${NEEDS_AGDA}`;
  const hint = binding ? '' : suggestion(name, [...scope.visible().keys()]);
  return (
    whyNotLibrary(name, scope) ??
    `Kanvas does not know what ${name} is: it sees only this text and the basic path operations.${hint}`
  );
}
