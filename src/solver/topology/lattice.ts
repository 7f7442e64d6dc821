import type { Chain } from '../../kernel/certificates/degree.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import { at, range } from '../../util/collections.js';
import type { Meter } from '../core/meter.js';

// A vector is a sum of multiples of some rows, or else there are weights that tell it from all of them.

type Row = readonly number[];

/** Both searches give up past this, so that the product of two entries is still exact in a double. */
const MAX_ENTRY = 2 ** 24;

const isTooLarge = (row: Row): boolean => row.some((entry) => Math.abs(entry) > MAX_ENTRY);

/** The rows are dense, and each search keeps a square table beside them. A round guess. */
const MAX_ENTRIES = 10_000_000;

export const fitsInMemory = (rows: number, columns: number): boolean => (rows + columns) ** 2 <= MAX_ENTRIES;

/** The chains as rows, with a column for each key that any of them has. */
export function asRows(chains: readonly Chain[]): { keys: string[]; rows: Row[] } {
  const keys = [...new Set(chains.flatMap((chain) => [...chain.keys()]))];
  if (!fitsInMemory(chains.length, keys.length)) throw new TooLarge('too many cubes relate the spheres');
  return { keys, rows: chains.map((chain) => keys.map((key) => chain.get(key) ?? 0)) };
}

/** Weights for the columns under which every row comes to 0 and the target does not. A modulus of 0 means none. */
export function separatingWeights(
  target: Row,
  given: readonly Row[],
  meter: Meter,
): { modulus: number; weights: Row } | undefined {
  if ([target, ...given].some(isTooLarge)) return undefined;
  const rows = given.map((row) => [...row]);
  // The rows are diagonalised. Column operations are repeated on these, which record what each entry is worth in each column.
  const worth = target.map((_, place) => target.map((__, column) => Number(column === place)));
  const moduli = target.map(() => 0);
  while (rows.some((row) => row.some(Boolean))) {
    meter.tick(rows.length);
    const smallest = rows.flat().reduce((least, entry) => (entry ? Math.min(least, Math.abs(entry)) : least), Infinity);
    const pivotRow = at(
      rows,
      rows.findIndex((row) => row.some((entry) => Math.abs(entry) === smallest)),
    );
    const column = pivotRow.findIndex((entry) => Math.abs(entry) === smallest);
    const pivot = at(pivotRow, column);
    const factors = pivotRow.map((entry, other) => (other === column ? 0 : Math.trunc(entry / pivot)));
    for (const row of [...rows, ...worth])
      factors.forEach((factor, other) => (row[other] = at(row, other) - factor * at(row, column)));
    for (const row of rows.filter((each) => each !== pivotRow)) {
      const factor = Math.trunc(at(row, column) / pivot);
      pivotRow.forEach((entry, other) => (row[other] = at(row, other) - factor * entry));
    }
    if ([...rows, ...worth].some(isTooLarge)) return undefined;
    if (pivotRow.filter(Boolean).length > 1 || rows.filter((row) => row[column]).length > 1) continue;
    moduli[column] = smallest;
    pivotRow.fill(0);
  }
  for (const [column, modulus] of moduli.entries()) {
    const reduced = (count: number) => (modulus ? ((count % modulus) + modulus) % modulus : count);
    const weights = worth.map((row) => reduced(at(row, column)));
    const total = weights.reduce((sum, weight, place) => reduced(sum + weight * at(target, place)), 0);
    if (total) return { modulus, weights };
  }
  return undefined;
}

/** How many times to take each row so that they add up to the target. */
export function combination(target: Row, given: readonly Row[], meter: Meter): Row | undefined {
  // Each row goes on with a record of the given rows that it is made of.
  const extended = (row: Row, own?: number) => [...row, ...range(given.length).map((index) => Number(index === own))];
  let [rows, rest] = [given.map(extended), extended(target)];
  for (const column of range(target.length)) {
    const size = (row: Row) => Math.abs(at(row, column));
    const reducedBy = (pivot: Row, row: Row) => {
      const factor = Math.trunc(at(row, column) / at(pivot, column));
      return row.map((entry, place) => entry - factor * at(pivot, place));
    };
    for (let live = rows.filter(size); live.length; live = rows.filter(size)) {
      meter.tick(rows.length);
      const pivot = live.reduce((least, row) => (size(row) < size(least) ? row : least));
      rest = reducedBy(pivot, rest);
      rows = rows.filter((row) => row !== pivot).map((row) => reducedBy(pivot, row));
      if (rows.some(size)) rows.push(pivot);
      if ([rest, ...rows].some(isTooLarge)) return undefined;
    }
    if (size(rest)) return undefined;
  }
  return rest.slice(target.length).map((count) => 0 - count);
}
