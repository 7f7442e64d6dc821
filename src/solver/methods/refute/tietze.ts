import { inverse, multiply, type GroupWord } from '../../../kernel/certificates/word.js';
import { at } from '../../../util/collections.js';
import type { Meter } from '../../core/meter.js';
import { replaced, rotated, unwrapped } from '../words/presentation.js';

export interface Simplified {
  readonly relators: readonly GroupWord[];
  /** The letters that were solved for, as words in those that are left. */
  readonly solved: ReadonlyMap<number, GroupWord>;
}

/**
 * Solving a longer relator for a letter removes one more letter, and lengthens every word that has it. A round guess
 * that passes the benchmarks.
 */
const MAX_SOLUTION_LENGTH = 200;

export const rewritten = (word: GroupWord, { solved }: Pick<Simplified, 'solved'>): GroupWord =>
  multiply(
    word.flatMap((letter) => (letter > 0 ? (solved.get(letter) ?? letter) : inverse(solved.get(-letter) ?? [-letter]))),
  );

/** Presents the same group with fewer letters: a relation in which a letter stands just once defines that letter. */
export function simplified(loops: readonly GroupWord[], meter: Meter): Simplified {
  let relators = loops;
  const solved = new Map<number, GroupWord>();
  for (;;) {
    meter.tick(relators.length);
    relators = relators
      .map((word) => unwrapped(word).core)
      .filter(({ length }) => length)
      .sort((a, b) => a.length - b.length);
    const placeOfLoner = (word: GroupWord) =>
      word.findLastIndex((letter) => word.filter((other) => Math.abs(other) === Math.abs(letter)).length === 1);
    const defining = relators.find((word) => word.length <= MAX_SOLUTION_LENGTH && placeOfLoner(word) >= 0);
    if (!defining) return { relators, solved };
    const ring = rotated(defining, placeOfLoner(defining));
    const letter = Math.abs(at(ring, 0));
    const value = at(ring, 0) > 0 ? inverse(ring.slice(1)) : ring.slice(1);
    for (const [earlier, word] of solved) solved.set(earlier, replaced(word, letter, value));
    solved.set(letter, value);
    relators = relators.map((word) => replaced(word, letter, value));
  }
}
