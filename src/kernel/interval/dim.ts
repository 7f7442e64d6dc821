import { at, inOrder, Memo, PairMemo, range } from '../../util/collections.js';
import {
  both,
  clauseKey,
  compareClauses,
  equations,
  EVERYWHERE,
  fixedBy,
  fixing,
  implies,
  lowestMember,
  opposite,
  satisfiable,
} from './clause.js';
import type { Clause, Endpoint, Variable, VariableSet } from './clause.js';
import { MAX_CLAUSES, TooLarge } from './limits.js';

/**
 * A dimension term: an element of the free De Morgan algebra, as a join of clauses none of which implies another.
 * That form is unique, so two terms are equal exactly when their keys are.
 */
export interface Dim {
  readonly clauses: readonly Clause[];
  readonly variables: VariableSet;
  readonly key: string;
}

/** What each variable, by number, is replaced with. */
export type Contortion = readonly Dim[];

const made = new Memo<Dim>(10_000);

function fromAntichain(clauses: Clause[]): Dim {
  const key = clauses.map(clauseKey).join('+');
  const known = made.get(key);
  if (known) return known;
  let variables: VariableSet = 0;
  for (const clause of clauses) variables |= fixedBy(clause);
  const dim = { clauses, variables, key };
  made.set(key, dim);
  return dim;
}

const tooManyClauses = () => new TooLarge(`a dimension term has more than ${MAX_CLAUSES} clauses when multiplied out`);

export const ZERO = fromAntichain([]);
export const ONE = fromAntichain([EVERYWHERE]);

/** Constants are always `ZERO` and `ONE` themselves, so they can be recognised with `===`. */
export function joinOf(clauses: readonly Clause[]): Dim {
  if (clauses.length <= 1) return clauses[0] ? ofClause(clauses[0]) : ZERO;
  const kept: Clause[] = [];
  // In this order a clause comes after every clause that it implies.
  for (const clause of inOrder(clauses, compareClauses)) {
    if (kept.some((earlier) => implies(clause, earlier))) continue;
    if (kept.push(clause) > MAX_CLAUSES) throw tooManyClauses();
  }
  return kept.length === 1 ? ofClause(at(kept, 0)) : fromAntichain(kept);
}

function ofClause(clause: Clause): Dim {
  const used = fixedBy(clause);
  if (!used) return ONE;
  const isLiteral = !(used & (used - 1)) && satisfiable(clause);
  return isLiteral ? literal(lowestMember(used), clause.ones ? 1 : 0) : fromAntichain([clause]);
}

export const constant = (end: Endpoint): Dim => (end ? ONE : ZERO);

const literals: Dim[] = [];

/** The term that is 1 where the variable is `end`: the variable itself, or its reversal. */
export const literal = (variable: Variable, end: Endpoint = 1): Dim =>
  (literals[2 * variable + end] ??= fromAntichain([fixing(variable, end)]));

export const identity = (arity: number): Dim[] => range(arity).map((variable) => literal(variable));

// A search combines the same few terms again and again. It mostly gets the same objects back, so those serve as keys.
const joins = new PairMemo<Dim, Dim, Dim>();
const meets = new PairMemo<Dim, Dim, Dim>();

export function join(a: Dim, b: Dim): Dim {
  if (a === ZERO || b === ONE) return b;
  if (b === ZERO || a === ONE) return a;
  return joins.get(a, b) ?? joins.set(a, b, joinOf(a.clauses.concat(b.clauses)));
}

export function meet(a: Dim, b: Dim): Dim {
  if (a === ONE || b === ZERO) return b;
  if (b === ONE || a === ZERO) return a;
  const known = meets.get(a, b);
  if (known) return known;
  if (a.clauses.length * b.clauses.length > MAX_CLAUSES) throw tooManyClauses();
  const clauses = [];
  for (const left of a.clauses) for (const right of b.clauses) clauses.push(both(left, right));
  return meets.set(a, b, joinOf(clauses));
}

const reversals = new Memo<Dim>(10_000);

export function reverse(dim: Dim): Dim {
  const known = reversals.get(dim.key);
  if (known) return known;
  let result = ONE;
  for (const clause of dim.clauses) {
    const flipped = equations(clause).map(([variable, end]) => literal(variable, opposite(end)));
    result = meet(result, flipped.reduce(join, ZERO));
  }
  reversals.set(dim.key, result);
  return result;
}

/** The term that is 1 where `dim` is `end`. */
export const isAt = (dim: Dim, end: Endpoint): Dim => (end ? dim : reverse(dim));

export function substituteClause(clause: Clause, contortion: Contortion): Dim {
  let result = ONE;
  for (let rest = clause.ones; rest; rest &= rest - 1) result = meet(result, at(contortion, lowestMember(rest)));
  for (let rest = clause.zeros; rest; rest &= rest - 1)
    result = meet(result, reverse(at(contortion, lowestMember(rest))));
  return result;
}

export function substituteDim(dim: Dim, contortion: Contortion): Dim {
  if (!dim.variables) return dim;
  if (dim.clauses.length === 1) return substituteClause(at(dim.clauses, 0), contortion);
  let result = ZERO;
  for (const clause of dim.clauses) result = join(result, substituteClause(clause, contortion));
  return result;
}

/** The term on a face, which must be satisfiable. */
export function restrictDim(dim: Dim, face: Clause): Dim {
  if (!(dim.variables & fixedBy(face))) return dim;
  const possible = dim.clauses.filter(({ ones, zeros }) => !(ones & face.zeros) && !(zeros & face.ones));
  return joinOf(possible.map(({ ones, zeros }) => ({ ones: ones & ~face.ones, zeros: zeros & ~face.zeros })));
}
