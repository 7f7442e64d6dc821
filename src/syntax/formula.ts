import { equations, type Clause, type Variable } from '../kernel/interval/clause.js';
import { ONE, ZERO, type Dim } from '../kernel/interval/dim.js';
import { at } from '../util/collections.js';

/** How a language writes dimension terms. */
export interface Spelling {
  readonly ends: readonly [string, string];
  readonly reverse: string;
  readonly meet: string;
  readonly join: string;
}

/** The names of the variables in scope, by number. */
export type DimNames = readonly string[];

/** Meets inside a join are bracketed: Agda gives the two one precedence, and people read it more easily. */
export function showFormula(dim: Dim, names: DimNames, spelling: Spelling): string {
  if (dim === ZERO || dim === ONE) return spelling.ends[dim === ONE ? 1 : 0];
  const showClause = (clause: Clause): string => {
    const literals = equations(clause).map(([variable, end]) => (end ? '' : spelling.reverse) + at(names, variable));
    const text = literals.join(spelling.meet);
    return literals.length > 1 && dim.clauses.length > 1 ? `(${text})` : text;
  };
  return dim.clauses.map(showClause).join(spelling.join);
}

/** The names in scope under one more binder. */
export function binding(names: DimNames, variable: Variable, name: string): DimNames {
  const extended = [...names];
  extended[variable] = name;
  return extended;
}

/** A face as it is written in a boundary. It also tags that side of a filler in printed text and in figures. */
export const showWhere = (where: Clause, names: DimNames): string =>
  equations(where)
    .map(([variable, end]) => `${at(names, variable)} = ${end}`)
    .join(', ') || '1 = 1';

export const BASE = 'base';
