import { footOf } from '../../../kernel/certificates/refutation.js';
import { members } from '../../../kernel/interval/clause.js';
import { literal, ONE, reverse, ZERO, type Contortion } from '../../../kernel/interval/dim.js';
import { allows } from '../../../kernel/interval/theory.js';
import { extentAsComposition } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, substitute, type Filler, type Term } from '../../../kernel/terms/term.js';
import { cached, Memo, range } from '../../../util/collections.js';
import { product } from '../../../util/sequences.js';
import type { Search } from '../../core/method.js';
import { routesOf } from './routes.js';

/**
 * With more lists of arguments than this, none is tried. More finds rarer matches, and slows every filler. A round
 * guess that passes the benchmarks.
 */
const MAX_GUESSES = 1500;

/** The arguments that give one extent another. Most fillers have one of a few extents, so this is seldom worked out. */
const guessesByExtent = new Memo<Contortion[]>(50_000, ({ length }) => 5 + length);

const makes = new WeakMap<Filler, string>();

function makeOf(filler: Filler): string {
  const ofPart = (term: Term): string => {
    const { head } = reduce(term);
    return isLeaf(head) ? `${head.id}` : `(${ofPart(head.base)})`;
  };
  return cached(makes, filler, () =>
    [...filler.sides.map(({ term }) => ofPart(term)).sort(), ofPart(filler.base)].join(),
  );
}

/**
 * Arguments at which a filler equals a filler with another head, as a face of a square of composites equals a
 * composite. This is a guess from the target's own arguments, so it is where Split stops being complete.
 */
export function instancesEqualTo({ theory, index, meter }: Search, head: Filler, target: Term): Contortion[] {
  if (isLeaf(target.head)) return [];
  // Two boxes over a line can only be the same path if they are made of the same cells in the same places.
  if (head.arity === 2 && target.head.arity === 2 && makeOf(head) !== makeOf(target.head)) return [];
  const foot = footOf(target).head;
  if (!routesOf(head, meter).some((route) => route.term.head === foot)) return [];

  const extent = extentAsComposition(target.head, target.args);
  const plain = [...target.args, ...members(target.variables).map((variable) => literal(variable))];
  const key = `${theory} ${head.arity} ${head.from} ${head.extent.key} ${extent.key} ${plain.map((dim) => dim.key).join()}`;
  const guesses = cached(guessesByExtent, key, () => {
    const dims = [ZERO, ONE, ...plain, ...plain.map(reverse)].filter((dim) => allows(theory, dim));
    const pool = [...new Map(dims.map((dim) => [dim.key, dim])).values()];
    if (pool.length ** head.arity > MAX_GUESSES) return [];
    return [...product(range(head.arity).map(() => pool))].filter(
      (args) => extentAsComposition(head, args).key === extent.key,
    );
  });
  const base = index.canonical(substitute(target.head.base, target.args));
  return guesses.filter((args) => {
    meter.tick();
    return (
      index.canonical(substitute(head.base, args)).key === base.key &&
      index.canonical(apply(head, args)).key === target.key
    );
  });
}
