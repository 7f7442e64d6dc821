import { equal } from '../kernel/check/equal.js';
import { fixing, members, only, type Variable } from '../kernel/interval/clause.js';
import { restrict, type Term } from '../kernel/terms/term.js';
import { typeUnder } from '../kernel/terms/universe.js';

/** A term may mention a variable and still not depend on it, as `(refl x)(i)` does. */
export const dependsOn = (term: Term, variable: Variable): boolean =>
  !!(term.variables & only(variable)) && !equal(term, restrict(term, fixing(variable, 0)));

export const varies = (term: Term): boolean => members(term.variables).some((variable) => dependsOn(term, variable));

export function hasVaryingType(term: Term): boolean {
  const type = typeUnder(term);
  return !!type && varies(type);
}
