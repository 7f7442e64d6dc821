import { fixing } from '../kernel/interval/clause.js';
import type { Theory } from '../kernel/interval/theory.js';
import type { Ppm } from '../solver/core/domain.js';
import { Meter } from '../solver/core/meter.js';
import { cornersIn, Poset } from '../solver/core/poset.js';
import { countPpm, totalPpm } from '../solver/methods/paper/ppm.js';
import { cached, Memo } from '../util/collections.js';
import type { Count, Pool } from './states.js';

/** The published Dedekind numbers. From the seventh on they take far too long to compute. */
export const DEDEKIND_NUMBERS = [
  2n,
  3n,
  6n,
  20n,
  168n,
  7581n,
  7828354n,
  2414682040998n,
  56130437228687557907788n,
  286386577668298411128469151667598498812366n,
];

/** How many contortions there are in all, which is what brute force would have to try. */
export function countAll(theory: Theory, arity: number, cellArity: number): Count {
  const power = (each: bigint) => each ** BigInt(cellArity);
  if (theory === 'cartesian') return { value: power(BigInt(arity + 2)) };
  if (theory === 'disjunctive') return { value: power(2n ** BigInt(arity) + 1n) };
  const known = DEDEKIND_NUMBERS[theory === 'demorgan' ? 2 * arity : arity];
  if (known || cellArity === 0) return { value: power(known ?? 1n) };
  return { value: power(DEDEKIND_NUMBERS.at(-1) ?? 1n), bound: 'more than' };
}

/**
 * Counting may touch this many corners. Past that a bound is shown, for a sentence must not keep the page waiting. A
 * round guess.
 */
const WORK_LIMIT = 150_000;

const cheaply = (ppm: Ppm): bigint | undefined => {
  const meter = new Meter();
  return meter.within(WORK_LIMIT / ppm.values.length, () => countPpm(ppm, meter));
};

export function countMaps(ppm: Ppm): Count {
  const { arity, source, target, values } = ppm;
  const theory = source.isDoubled ? 'demorgan' : 'dedekind';
  if (values.every((set) => set === target.all)) return countAll(theory, arity, target.axes.length);
  const sizes = values.map((set) => cornersIn(set).length);
  if (sizes.every((size) => size === 1)) return { value: 1n };

  // Each coordinate on its own. Where they are independent the product is exact, and otherwise it is a bound.
  const shadows = target.axes.map((_, coordinate) => {
    const isOne = target.where(fixing(coordinate, 1));
    return values.map((set) => (set & ~isOne ? 1n : 0n) | (set & isOne ? 2n : 0n));
  });
  const isProduct = sizes.every(
    (size, corner) => size === 2 ** shadows.filter((shadow) => shadow[corner] === 3n).length,
  );
  const exact = isProduct ? undefined : cheaply(ppm);
  if (exact !== undefined) return { value: exact };
  const all = countAll(theory, arity, 1);
  const factors = shadows.map((shadow): Count => {
    const undecided = shadow.filter((set) => set === 3n).length;
    const count =
      undecided === shadow.length && !all.bound
        ? all.value
        : cheaply({ ...ppm, target: Poset.cube(1), values: shadow });
    const crude = 2n ** BigInt(undecided);
    return count === undefined
      ? { value: all.bound || crude < all.value ? crude : all.value, bound: 'at most' }
      : { value: count };
  });
  const { value, bound } = multiply(factors);
  return { value, bound: isProduct ? bound : 'at most' };
}

export const ppmOf = ({ names, cellDims, theory, values }: Extract<Pool, { kind: 'ppm' }>): Ppm => ({
  ...totalPpm(names.length, cellDims.length, theory === 'demorgan'),
  values,
});

const counted = new Memo<Count>(2000);

export function countPool(pool: Pool): Count {
  if (pool.kind === 'list') return { value: BigInt(pool.count) };
  return cached(counted, `${pool.theory} ${pool.cellDims.length} ${pool.values.join()}`, () => countMaps(ppmOf(pool)));
}

export const countAllOf = ({ theory, names, cellDims }: Pool): Count => countAll(theory, names.length, cellDims.length);

const combine =
  (start: bigint, operation: (a: bigint, b: bigint) => bigint) =>
  (counts: readonly Count[]): Count => ({
    value: counts.map(({ value }) => value).reduce(operation, start),
    bound: counts.find(({ bound }) => bound)?.bound,
  });

export const addUp = combine(0n, (a, b) => a + b);

export const multiply = combine(1n, (a, b) => a * b);

const superscript = (n: number): string => `${n}`.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));

export function showCount({ value, bound }: Count): string {
  const digits = `${value}`;
  if (digits.length <= 9) return `${bound ? `${bound} ` : ''}${value.toLocaleString('en')}`;
  // An upper bound is rounded up and a lower bound down, so that each stays true. An exact count is rounded down too,
  // so that it never looks larger than a bound on it.
  const unit = 10n ** BigInt(digits.length - 2);
  const rounded = `${bound === 'at most' ? ((value + unit - 1n) / unit) * unit : value}`;
  return `${bound ?? 'about'} ${rounded.charAt(0)}.${rounded.charAt(1)} × 10${superscript(rounded.length - 1)}`;
}

export const counting = (count: Count, one: string, many = `${one}s`): string =>
  `${showCount(count)} ${count.value === 1n ? one : many}`;
