import { both, satisfiable, type Clause, type VariableSet } from '../kernel/interval/clause.js';

export function countOf(set: VariableSet): number {
  let count = 0;
  for (let rest = set; rest; rest &= rest - 1) count++;
  return count;
}

export const freeing = ({ ones, zeros }: Clause, set: VariableSet): Clause => ({
  ones: ones & ~set,
  zeros: zeros & ~set,
});

export const meets = (a: Clause, b: Clause): boolean => satisfiable(both(a, b));
