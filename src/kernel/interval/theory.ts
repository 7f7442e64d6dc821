import type { Clause } from './clause.js';
import type { Dim } from './dim.js';

/** The contortion theories, weakest first. */
export const THEORIES = ['cartesian', 'disjunctive', 'dedekind', 'demorgan'] as const;

export type Theory = (typeof THEORIES)[number];

const hasMeet = ({ ones }: Clause): boolean => (ones & (ones - 1)) !== 0;

export function weakestTheory({ clauses }: Dim): Theory {
  if (clauses.some((clause) => clause.zeros)) return 'demorgan';
  if (clauses.some(hasMeet)) return 'dedekind';
  return clauses.length > 1 ? 'disjunctive' : 'cartesian';
}

export const allows = (theory: Theory, dim: Dim): boolean =>
  theory === 'demorgan' || THEORIES.indexOf(weakestTheory(dim)) <= THEORIES.indexOf(theory);
