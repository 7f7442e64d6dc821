import type { Theory } from '../kernel/interval/theory.js';

export const THEORY_NAMES: Record<Theory, string> = {
  cartesian: 'cartesian',
  disjunctive: 'disjunctive',
  dedekind: 'Dedekind',
  demorgan: 'De Morgan',
};
