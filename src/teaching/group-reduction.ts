import { KEYWORDS } from '../syntax/cube/tokens.js';
import { ParseError, type Span } from '../syntax/diagnostic.js';
import { freshName } from '../syntax/names.js';
import { range } from '../util/collections.js';

/** Each entry is a generator or its `sym`. */
export type PathWord = readonly string[];

const MAX_LETTERS = 100;

const spanOf = ({ 0: text, index }: RegExpExecArray, offset = 0): Span => ({
  from: offset + index,
  to: offset + index + text.length,
});

/** @throws ParseError */
export function readGenerators(text: string): string[] {
  const names = Array.from(text.matchAll(/[^\s,]+/g), (match) => {
    if (/^\p{L}[\p{L}\d₀-₉]*$/u.test(match[0]) && !KEYWORDS.has(match[0]) && !/^i[01]$/.test(match[0])) return match[0];
    throw new ParseError(spanOf(match), `${match[0]} cannot be the name of a generator.`);
  });
  return [...new Set(names)];
}

/** Letters with powers, as in `a b^-2` or `ab⁻¹`. `1` is the empty word. @throws ParseError */
export function readWord(text: string, generators: readonly string[], offset = 0): PathWord {
  const names = generators.toSorted((a, b) => b.length - a.length).join('|') || '(?!)';
  const letters = text.matchAll(new RegExp(`(${names})(?:\\^(-?\\d+)|(⁻¹))?|[^\\s1∙·*]`, 'gu'));
  let length = 0;
  return Array.from(letters).flatMap((match) => {
    const [, name, exponent = '1', isInverse] = match;
    if (!name) throw new ParseError(spanOf(match, offset), `${match[0]} is not a generator.`);
    const power = isInverse ? -1 : Number(exponent);
    if ((length += Math.abs(power)) > MAX_LETTERS)
      throw new ParseError(spanOf(match, offset), `A word may have ${MAX_LETTERS} letters.`);
    return range(Math.abs(power)).map(() => (power < 0 ? `sym ${name}` : name));
  });
}

/** Equations between words, separated by commas. A word on its own equals 1. @throws ParseError */
export const readRelations = (text: string, generators: readonly string[]): [PathWord, PathWord][] =>
  Array.from(text.matchAll(/(?=[^,;]*[^\s,;])([^,;=]*)=?([^,;]*)/g), ({ 1: left = '', 2: right = '', index }) => [
    readWord(left, generators, index),
    readWord(right, generators, index + left.length + 1),
  ]);

/** One point, a loop for each generator, a square for each relation, and a square between the two words as the goal. */
export function wordProblem(
  generators: readonly string[],
  relations: readonly [PathWord, PathWord][],
  words: readonly [PathWord, PathWord],
): string {
  const taken = new Set(generators);
  const fresh = (...stems: string[]) => {
    const name = freshName(stems, taken);
    taken.add(name);
    return name;
  };
  const point = fresh('x', '⋆');
  const edge = (word: PathWord) =>
    word.length ? (generators.includes(word.join(' ∙ ')) ? `${word.join()}(j)` : `(${word.join(' ∙ ')})(j)`) : point;
  const square = (name: string, [left, right]: readonly [PathWord, PathWord]) =>
    `${name} : (i j)\n  [ i = 0 -> ${edge(left)}\n  | i = 1 -> ${edge(right)}\n  | j = 0 -> ${point} | j = 1 -> ${point} ]`;
  return [
    `${point} : ()[]`,
    ...generators.map((name) => `${name} : (i)[i = 0 -> ${point} | i = 1 -> ${point}]`),
    ...relations.map((relation) => square(fresh('r'), relation)),
    '---',
    `${square(fresh('equal'), words)}\n`,
  ].join('\n');
}
