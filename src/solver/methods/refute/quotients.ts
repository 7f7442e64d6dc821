import { evaluate, isUnit, unitOf, type Element, type Group } from '../../../kernel/certificates/group.js';
import type { GroupWord } from '../../../kernel/certificates/word.js';
import { at, range } from '../../../util/collections.js';
import { sum } from '../../../util/sequences.js';
import type { Meter } from '../../core/meter.js';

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

/** The search gives up past this, so that the product of two entries is still exact in a double. */
const MAX_ENTRY = 2 ** 24;

/** Diagonalises the relators' letter counts. Each column is then a way of counting letters that they all respect. */
export function cyclicQuotient(loop: GroupWord, relators: readonly GroupWord[], meter: Meter): Quotient | undefined {
  const letters = lettersIn([loop, ...relators]);
  const counts = (word: GroupWord) =>
    letters.map((letter) => sum(word.map((each) => (Math.abs(each) === letter ? Math.sign(each) : 0))));
  const rows = relators.map(counts);
  // Column operations are repeated on these rows, which record what each letter is worth in each column.
  const worth = letters.map((letter) => counts([letter]));
  const orders = letters.map(() => 0);
  while (rows.some((row) => row.some(Boolean))) {
    meter.tick(rows.length);
    const smallest = Math.min(...rows.flat().filter(Boolean).map(Math.abs));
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
    if ([...rows, ...worth].flat().some((entry) => Math.abs(entry) > MAX_ENTRY)) return undefined;
    if (pivotRow.filter(Boolean).length > 1 || rows.filter((row) => row[column]).length > 1) continue;
    orders[column] = smallest;
    pivotRow.fill(0);
  }
  for (const [column, order] of orders.entries()) {
    const group = { kind: 'cyclic', order } as const;
    const values = new Map(
      letters.map((letter, row) => [letter, evaluate(group, [1], () => [at(at(worth, row), column)])]),
    );
    if (
      !isUnit(
        group,
        evaluate(group, loop, (letter) => values.get(letter) ?? [0]),
      )
    )
      return { group, values };
  }
  return undefined;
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
  const dueAt = (word: GroupWord) => Math.max(...word.map((letter) => letters.indexOf(Math.abs(letter))));
  const due = letters.map((_, index) => [loop, ...relators].filter((word) => dueAt(word) === index));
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
      values.set(at(letters, index), permutation);
      return at(due, index).every(isRight) && assign(index + 1);
    });
  return assign(0) ? { group, values } : undefined;
}
