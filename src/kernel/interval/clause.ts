import { MAX_VARIABLES, TooLarge } from './limits.js';

export type Endpoint = 0 | 1;

// Both types are numbers at run time. The tag is optional, so that a count or the result of `|` or `&` needs no cast,
// while a variable is refused where a set is wanted, and a set where a variable is.
declare const meaning: unique symbol;

/** Dimension variables are numbered from 0. Their names belong to the syntax. */
export type Variable = number & { readonly [meaning]?: 'variable' };

/** Bit v is set when variable v is a member. */
export type VariableSet = number & { readonly [meaning]?: 'set of variables' };

/** A conjunction of variables and reversed variables. Read as a condition, it picks out a face of the cube. */
export interface Clause {
  readonly ones: VariableSet;
  readonly zeros: VariableSet;
}

export const EVERYWHERE: Clause = { ones: 0, zeros: 0 };

export const opposite = (end: Endpoint): Endpoint => (end ? 0 : 1);

export function only(variable: Variable): VariableSet {
  if (variable >= MAX_VARIABLES) throw new TooLarge(`more than ${MAX_VARIABLES} dimensions are in use at once`);
  return 1 << variable;
}

export const firstVariables = (count: number): VariableSet => (count ? 2 * only(count - 1) - 1 : 0);

const lowestBit = (bits: number): VariableSet => bits & -bits;

export const lowestMember = (set: VariableSet): Variable => 31 - Math.clz32(lowestBit(set));

export function members(set: VariableSet): Variable[] {
  const variables: Variable[] = [];
  for (let rest = set; rest; rest &= rest - 1) variables.push(lowestMember(rest));
  return variables;
}

export const freshVariable = (used: VariableSet): Variable => lowestMember(~used);

export const fixing = (variable: Variable, end: Endpoint): Clause =>
  end ? { ones: only(variable), zeros: 0 } : { ones: 0, zeros: only(variable) };

export const fixedBy = (clause: Clause): VariableSet => clause.ones | clause.zeros;

/** The clause as equations, such as i = 0 and j = 1, in order of variable. */
export function equations(clause: Clause): [Variable, Endpoint][] {
  const found: [Variable, Endpoint][] = [];
  for (let rest = fixedBy(clause); rest; rest &= rest - 1) {
    if (clause.zeros & lowestBit(rest)) found.push([lowestMember(rest), 0]);
    if (clause.ones & lowestBit(rest)) found.push([lowestMember(rest), 1]);
  }
  return found;
}

export const both = (a: Clause, b: Clause): Clause => ({ ones: a.ones | b.ones, zeros: a.zeros | b.zeros });

export const implies = (a: Clause, b: Clause): boolean => !(b.ones & ~a.ones) && !(b.zeros & ~a.zeros);

/** False for a clause such as i ∧ ~i, which no face satisfies although it is not 0. */
export const satisfiable = (clause: Clause): boolean => !(clause.ones & clause.zeros);

export const clauseKey = (clause: Clause): string => `${clause.ones}.${clause.zeros}`;

/** Orders faces as people list them: i = 0, i = 1, j = 0, and so on. */
export const compareClauses = (a: Clause, b: Clause): number =>
  fixedBy(a) - fixedBy(b) || a.ones - b.ones || a.zeros - b.zeros;
