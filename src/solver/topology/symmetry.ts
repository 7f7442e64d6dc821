import { equations } from '../../kernel/interval/clause.js';
import type { Contortion } from '../../kernel/interval/dim.js';

/** Whether the arguments only reorder and reverse `arity` variables. */
export const isSymmetry = (args: Contortion, arity: number): boolean =>
  args.length === arity &&
  args.every(({ clauses }) => clauses.flatMap(equations).length === 1) &&
  new Set(args.map(({ variables }) => variables)).size === arity;
