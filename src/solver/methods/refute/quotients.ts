import { evaluate, isUnit, unitOf, type Element, type Group } from '../../../kernel/certificates/group.js';
import type { GroupWord } from '../../../kernel/certificates/word.js';
import { at, range } from '../../../util/collections.js';
import type { Meter } from '../../core/meter.js';
import { fitsInMemory, separatingWeights } from '../../topology/lattice.js';
import { actionMoving } from '../cosets/actions.js';
import { LONG_WORD } from '../words/presentation.js';

/** Values for the letters under which every relator is the unit and the loop is not. A missing letter is the unit. */
export interface Quotient {
  readonly group: Group;
  readonly values: ReadonlyMap<number, Element>;
}

const lettersIn = (words: readonly GroupWord[]): number[] => [...new Set(words.flat().map(Math.abs))];

/** Letters that no relator mentions generate a free group, once all the others are made the unit. */
export function freeQuotient(loop: GroupWord, relators: readonly GroupWord[]): Quotient | undefined {
  const bound = new Set(lettersIn(relators));
  const values = new Map(
    lettersIn([loop]).flatMap((letter) => (bound.has(letter) ? [] : [[letter, [letter]] as const])),
  );
  const group = { kind: 'free' } as const;
  return isUnit(
    group,
    evaluate(group, loop, (letter) => values.get(letter) ?? []),
  )
    ? undefined
    : { group, values };
}

/** Counts letters, in a way that all the relators respect. */
export function cyclicQuotient(loop: GroupWord, relators: readonly GroupWord[], meter: Meter): Quotient | undefined {
  const letters = lettersIn([loop, ...relators]);
  if (!fitsInMemory(relators.length, letters.length)) return undefined;
  const places = new Map(letters.map((letter, place) => [letter, place]));
  const counts = (word: GroupWord) => {
    const row = letters.map(() => 0);
    for (const letter of word) {
      const place = places.get(Math.abs(letter)) ?? 0;
      row[place] = at(row, place) + Math.sign(letter);
    }
    return row;
  };
  const found = separatingWeights(counts(loop), relators.map(counts), meter);
  return (
    found && {
      group: { kind: 'cyclic', order: found.modulus },
      values: new Map(letters.map((letter, place) => [letter, [at(found.weights, place)]])),
    }
  );
}

/** Permutations of any number of points, from a table of cosets. */
export function cosetQuotient(loop: GroupWord, relators: readonly GroupWord[], meter: Meter): Quotient | undefined {
  // Relators that share no letter with the loop, even by way of others, would only make the group infinite.
  const linked = new Set(lettersIn([loop]));
  const isLinked = (word: GroupWord) => word.some((letter) => linked.has(Math.abs(letter)));
  for (let size = 0; size < linked.size;) {
    meter.tick(relators.length);
    size = linked.size;
    for (const letter of lettersIn(relators.filter(isLinked))) linked.add(letter);
  }
  const values = actionMoving(loop, relators.filter(isLinked), meter);
  return values && { group: { kind: 'symmetric', degree: at([...values.values()], 0).length }, values };
}

const permutations = (points: readonly number[]): number[][] =>
  points.length
    ? points.flatMap((point, index) => permutations(points.toSpliced(index, 1)).map((rest) => [point, ...rest]))
    : [[]];

function cycleLengths(permutation: Element): string {
  const lengthFrom = (start: number) =>
    range(permutation.length).reduce(
      (orbit) => orbit.add(at(permutation, [...orbit].at(-1) ?? start)),
      new Set([start]),
    ).size;
  return permutation.map(lengthFrom).sort().join();
}

/** Tries every assignment of permutations, checking each relator as soon as all its letters have one. */
export function symmetricQuotient(
  loop: GroupWord,
  relators: readonly GroupWord[],
  degree: number,
  meter: Meter,
): Quotient | undefined {
  const group = { kind: 'symmetric', degree } as const;
  const letters = lettersIn([...relators, loop]);
  const all = permutations(unitOf(group));
  // Renaming the points changes nothing, so the first letter needs only one permutation of each shape.
  const shapes = [...new Map(all.toReversed().map((each) => [cycleLengths(each), each])).values()].reverse();
  const places = new Map(letters.map((letter, place) => [letter, place]));
  const dueAt = (word: GroupWord) =>
    word.reduce((last, letter) => Math.max(last, places.get(Math.abs(letter)) ?? 0), 0);
  const due = letters.map((): GroupWord[] => []);
  for (const word of [loop, ...relators]) at(due, dueAt(word)).push(word);
  const isSlow = [loop, ...relators].some(({ length }) => length > LONG_WORD);
  const values = new Map<number, Element>();
  const isRight = (word: GroupWord) =>
    isUnit(
      group,
      evaluate(group, word, (letter) => values.get(letter) ?? []),
    ) !==
    (word === loop);
  const assign = (index: number): boolean =>
    index === letters.length ||
    (index ? all : shapes).some((permutation) => {
      meter.tick();
      if (isSlow) meter.checkClock();
      values.set(at(letters, index), permutation);
      return at(due, index).every(isRight) && assign(index + 1);
    });
  return assign(0) ? { group, values } : undefined;
}
