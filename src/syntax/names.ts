import { closest, distance } from 'fastest-levenshtein';

interface Taken {
  has(name: string): boolean;
}

const subscript = (n: number): string => `${n}`.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'.charAt(Number(digit)));

/** Gives the stems, then the stems with ever higher subscripts. It skips those that are taken, and never goes back. */
export function nameSupply(stems: readonly string[]): (taken: Taken) => string {
  let next = 0;
  return (taken) => {
    for (;;) {
      const round = Math.floor(next / stems.length);
      const name = `${stems[next++ % stems.length]}${round ? subscript(round) : ''}`;
      if (!taken.has(name)) return name;
    }
  };
}

export const freshName = (stems: readonly string[], taken: Taken): string => nameSupply(stems)(taken);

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
  const isShuffled = name.length > 3 && [...name].sort().join() === [...nearest].sort().join();
  const near = isShuffled || distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.floor(name.length / 3);
  return near ? ` Did you mean ${nearest}?` : '';
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `a, b and c`. `Intl.ListFormat` would do, but loading it takes longer than solving most goals. */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();

/** What a cube is called, by its number of dimensions. */
export const SHAPES = ['point', 'path', 'square', 'cube'];

/** The h-levels that have a word of their own, from 0 up. */
export const LEVEL_NAMES = ['contractible', 'proposition', 'set', 'groupoid'];
