import { edgesOfSquare, inverse, multiply } from '../../../kernel/certificates/word.js';
import type { GroupWord, WordReader } from '../../../kernel/certificates/word.js';
import type { Atom } from '../../../kernel/terms/atom.js';
import { at } from '../../../util/collections.js';
import type { Complex } from '../../topology/complex.js';

export interface Relation {
  readonly square: Atom;
  /** Once round the square from its least corner. */
  readonly loop: GroupWord;
}

/** One step on a word with more letters than this may take long enough to be noticed. A round guess. */
export const LONG_WORD = 500;

export const relationsOf = (complex: Complex, reader: WordReader): Relation[] =>
  complex
    .ofArity(2)
    .map((square) => ({ square, loop: reader.around(edgesOfSquare(square)) }))
    .filter(({ loop }) => loop.length);

/** Splits a word as stem · core · stem⁻¹, with a core that does not cancel even when it is bent into a ring. */
export function unwrapped(word: GroupWord): { stem: GroupWord; core: GroupWord } {
  let length = 0;
  while (2 * length + 1 < word.length && at(word, length) === -at(word, word.length - 1 - length)) length++;
  return { stem: word.slice(0, length), core: word.slice(length, word.length - length) };
}

export const rotated = (word: GroupWord, by: number): GroupWord => [...word.slice(by), ...word.slice(0, by)];

export const replaced = (word: GroupWord, letter: number, by: GroupWord): GroupWord =>
  multiply(word.flatMap((each) => (each === letter ? by : each === -letter ? inverse(by) : each)));
