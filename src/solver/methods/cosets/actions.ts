import type { GroupWord } from '../../../kernel/certificates/word.js';
import { at, range } from '../../../util/collections.js';
import type { Meter } from '../../core/meter.js';
import { readingsByFirstLetter } from '../words/derivation.js';
import { CosetTable, NO_REASONS } from './coset-table.js';

/** A permutation for each letter, under which every relator moves nothing and the loop moves a point. */
export type PermutationAction = ReadonlyMap<number, readonly number[]>;

// The numbers in this file are round guesses.

/** The table is kept in memory, and the certificate has a point for each row of it. */
const MAX_COSETS = 200_000;
/** Fewer points are tried by Refute's search through all permutations. */
const FEWEST_POINTS = 8;
/** The search takes exponential time, so more would only deepen its recursion. */
const MOST_POINTS = 60;
/** The steps that each of the two searches gets at first. */
const FIRST_STEPS = 4000;

type Readings = ReadonlyMap<number, readonly { readonly ring: GroupWord }[]>;

/** The group acting on itself, if it is finite. 'trivial' if the loop turns out to be so. */
function regularAction(
  loop: GroupWord,
  letters: readonly number[],
  readings: Readings,
  meter: Meter,
): PermutationAction | 'trivial' | 'too large' {
  const both = letters.flatMap((letter) => [letter, -letter]);
  const outcome = new CosetTable({ readings, after: () => both }, NO_REASONS, meter).decide(loop, MAX_COSETS);
  if (!outcome) return 'too large';
  if ('reason' in outcome) return 'trivial';
  const points = new Map(outcome.cosets.map((coset, point) => [coset, point]));
  const imageOf = (letter: number) =>
    outcome.cosets.map((coset) => points.get(coset.exits.get(letter)?.to ?? coset) ?? 0);
  return new Map(letters.map((letter) => [letter, imageOf(letter)]));
}

/**
 * Searches the coset tables with at most so many rows, which are those of the subgroups of low index. It guesses the
 * first missing entry, writes in what the relators force, and goes back on a clash. The group may be infinite.
 */
function smallAction(
  loop: GroupWord,
  letters: readonly number[],
  readings: Readings,
  limit: number,
  meter: Meter,
): PermutationAction | undefined {
  const both = letters.flatMap((letter) => [letter, -letter]);
  const columns = new Map(both.map((letter) => [letter, new Array<number>(limit).fill(-1)]));
  const columnOf = (letter: number) => columns.get(letter) ?? [];
  const image = (point: number, letter: number) => columnOf(letter)[point] ?? -1;
  const written: [from: number, letter: number, to: number][] = [];
  const write = (from: number, letter: number, to: number) => {
    columnOf(letter)[from] = to;
    columnOf(-letter)[to] = from;
    written.push([from, letter, to]);
  };
  const holds = (point: number, ring: GroupWord): boolean => {
    let [front, back, ahead, behind] = [point, point, 0, ring.length];
    for (let next; ahead < behind && (next = image(front, at(ring, ahead))) >= 0; ahead++) front = next;
    for (let next; ahead < behind && (next = image(back, -at(ring, behind - 1))) >= 0; behind--) back = next;
    meter.tick(1 + ((ring.length - behind + ahead) >> 4));
    if (behind === ahead + 1) write(front, at(ring, ahead), back);
    return ahead < behind || front === back;
  };
  const isConsistent = (since: number): boolean => {
    for (let next = since; next < written.length; next++) {
      const [from, letter] = at(written, next);
      if (!(readings.get(letter) ?? []).every(({ ring }) => holds(from, ring))) return false;
    }
    // If the loop moves any point, that point may as well be the first.
    return loop.reduce((point, letter) => image(point, letter), 0) !== 0;
  };
  const complete = (first: number, size: number): number | undefined => {
    const letterAt = (entry: number) => at(both, entry % both.length);
    let entry = first;
    while (entry < size * both.length && image(Math.floor(entry / both.length), letterAt(entry)) >= 0) entry++;
    if (entry === size * both.length) return size;
    const [from, letter, since] = [Math.floor(entry / both.length), letterAt(entry), written.length];
    for (const to of range(Math.min(size + 1, limit))) {
      if (image(to, -letter) >= 0) continue;
      meter.tick(1 + (loop.length >> 4));
      write(from, letter, to);
      const found = isConsistent(since) ? complete(entry + 1, Math.max(size, to + 1)) : undefined;
      if (found) return found;
      for (const [start, each, end] of written.splice(since)) columnOf(each)[start] = columnOf(-each)[end] = -1;
    }
    return undefined;
  };
  const size = complete(0, 1);
  return size ? new Map(letters.map((letter) => [letter, columnOf(letter).slice(0, size)])) : undefined;
}

/** Gives growing turns to both searches. The one for few points goes first, for its certificates are easier to read. */
export function actionMoving(
  loop: GroupWord,
  relators: readonly GroupWord[],
  meter: Meter,
): PermutationAction | undefined {
  const letters = [...new Set([...relators, loop].flat().map(Math.abs))];
  const readings = readingsByFirstLetter(
    relators.map((word) => ({ loop: word })),
    meter,
  );
  let [points, isTooLarge] = [FEWEST_POINTS, false];
  for (let steps = FIRST_STEPS; points <= MOST_POINTS || !isTooLarge; steps *= 3) {
    const small = meter.within(steps, () => {
      for (; points <= MOST_POINTS; points += 1 + (points >> 3)) {
        const action = smallAction(loop, letters, readings, points, meter);
        if (action) return action;
      }
      return undefined;
    });
    if (small) return small;
    const regular = isTooLarge ? undefined : meter.within(steps, () => regularAction(loop, letters, readings, meter));
    if (regular === 'trivial') return undefined;
    if (regular === 'too large') isTooLarge = true;
    else if (regular) return regular;
  }
  return undefined;
}
