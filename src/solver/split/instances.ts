import { members } from '../../kernel/clause.js';
import { range } from '../../kernel/collections.js';
import { literal, ONE, reverse, ZERO, type Contortion } from '../../kernel/dim.js';
import { extentAsComposition } from '../../kernel/filler.js';
import { footOf } from '../../kernel/refutation.js';
import { apply, type Filler, type Term } from '../../kernel/term.js';
import { allows } from '../../kernel/theory.js';
import type { Search } from '../method.js';
import { product } from '../sequences.js';
import { routesOf } from './routes.js';

const MAX_GUESSES = 1500;

/**
 * Arguments at which a filler equals a filler with another head, as a face of a square of composites equals a
 * composite. This is a guess from the target's own arguments, so it is where Split stops being complete.
 */
export function instancesEqualTo({ theory, index, meter }: Search, head: Filler, target: Term): Contortion[] {
  if (target.head.kind !== 'filler') return [];
  const foot = footOf(target).head;
  if (!routesOf(head).some((route) => route.term.head === foot)) return [];

  const plain = [...target.args, ...members(target.variables).map((variable) => literal(variable))];
  const dims = [ZERO, ONE, ...plain, ...plain.map(reverse)].filter((dim) => allows(theory, dim));
  const pool = [...new Map(dims.map((dim) => [dim.key, dim])).values()];
  if (pool.length ** head.arity > MAX_GUESSES) return [];
  const extent = extentAsComposition(target.head, target.args).key;
  return [...product(range(head.arity).map(() => pool))].filter((args) => {
    meter.tick();
    return extentAsComposition(head, args).key === extent && index.canonical(apply(head, args)).key === target.key;
  });
}
