import { closest, distance } from 'fastest-levenshtein';

interface Taken {
  has(name: string): boolean;
}

const subscript = (n: number): string => `${n}`.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'.charAt(Number(digit)));

/** The first free name among the stems, then among the stems with a subscript. */
export function freshName(stems: readonly string[], taken: Taken): string {
  for (let round = 0; ; round++) {
    const name = stems.map((stem) => (round ? stem + subscript(round) : stem)).find((each) => !taken.has(each));
    if (name !== undefined) return name;
  }
}

/** Gives the stem, then the stem with ever higher subscripts, leaving out those that are taken. */
export function nameSupply(stem: string, taken: Taken): () => string {
  let round = 0;
  return () => {
    for (;;) {
      const name = round++ ? stem + subscript(round - 1) : stem;
      if (!taken.has(name)) return name;
    }
  };
}

export const DIMENSION_NAMES = ['i', 'j', 'k', 'l', 'm', 'n'];

export const BINDER_NAMES = ['k', 'l', 'm', 'n', 'o'];

const CELL_NAMES = [
  ['x', 'y', 'z', 'w', 'a', 'b', 'c', 'd'],
  ['p', 'q', 'r', 's', 't', 'u', 'v'],
  ['α', 'β', 'γ', 'δ'],
];

export const cellNamesFor = (arity: number): readonly string[] => CELL_NAMES[arity] ?? ['Γ', 'Δ', 'Θ'];

export function freshNames(count: number, stems: readonly string[], taken: Taken): string[] {
  const names: string[] = [];
  while (names.length < count) names.push(freshName(stems, { has: (name) => taken.has(name) || names.includes(name) }));
  return names;
}

const MAX_MISSPELT_LENGTH = 100;

/** A question to append to an error, or nothing if no known name is close. */
export function suggestion(name: string, names: readonly string[]): string {
  const known = names.filter(({ length }) => length <= 2 * name.length);
  if (known.length === 0 || name.length > MAX_MISSPELT_LENGTH) return '';
  const nearest = known.find((each) => each.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const near = distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.floor(name.length / 3);
  return near ? ` Did you mean ${nearest}?` : '';
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `a, b and c`. `Intl.ListFormat` would do, but loading it takes longer than solving most goals. */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();
