import type { Family } from './family.js';
import { ANY_DIMENSION, isFlexible } from './matching.js';
import { asComposition } from './outline.js';
import { isBracket, isExplicit, namesBoundIn, replaced, showPhrase, splitAt, unbracketed, valueOf } from './phrase.js';
import type { Phrase } from './phrase.js';
import { readInterval, type PrimitiveNames } from './primitives.js';
import { comparable } from './projections.js';

const blurring = (names: readonly string[]) =>
  new Map(names.flatMap((name) => (name === '_' ? [] : [[name, ANY_DIMENSION] as const])));

/** A cell is at hand whatever it is contorted by. */
const blurred = (names: PrimitiveNames, row: Phrase): Phrase =>
  row.map((word) => {
    if (typeof word === 'string') return word;
    const dim =
      isExplicit(word) && readInterval(names, word.inside, (name) => (name === ANY_DIMENSION ? 0 : undefined));
    return dim ? ANY_DIMENSION : { open: word.open, inside: blurred(names, word.inside) };
  });

/** The cells that a face is made of, which for a composite are those of its box. */
function cellsIn(names: PrimitiveNames, given: Phrase): Phrase[] {
  const row = unbracketed(given);
  const [head, system] = row;
  const within = (parts: readonly Phrase[]) => parts.flatMap((part) => cellsIn(names, part));
  if (head === 'λ' && isBracket(system, '{') && !row.includes('→'))
    return within(splitAt(system.inside, ';').map((clause) => clause.slice(clause.indexOf('→') + 1)));
  if (head === 'λ' && row.includes('→')) {
    const arrow = row.indexOf('→');
    return within([replaced(row.slice(arrow + 1), blurring(namesBoundIn(row.slice(0, arrow + 1))))]);
  }
  const box = asComposition(names, row);
  if (box) return within([box.base, box.sides[0] === 'λ' ? box.sides : [...box.sides, '_']]);
  if (row.at(-1) !== '_') return [row];
  if (isBracket(head)) return within([head.inside]);
  // A system that has a name is stuck, and its sides are the paths that it is applied to.
  const paths = row.slice(1, -1).filter((word) => isExplicit(word) && word !== ANY_DIMENSION);
  return within(paths.map(valueOf).map((path) => (path[0] === 'λ' ? path : [...path, ANY_DIMENSION])));
}

export const dimensionsOf = (trigger: Phrase): number => showPhrase(trigger).split(ANY_DIMENSION).length - 1;

/** The patterns that make a family worth an instance where they match, the most telling first. */
export function triggersOf(names: PrimitiveNames, { faces, dims }: Family): Phrase[] {
  const cells = faces.flatMap((face) => cellsIn(names, blurred(names, replaced(face, blurring(dims)))));
  const distinct = new Map(
    cells.map((cell) => comparable(blurred(names, cell))).map((cell) => [showPhrase(cell), cell]),
  );
  return [...distinct.values()].sort(
    (a, b) => Number(isFlexible(a)) - Number(isFlexible(b)) || dimensionsOf(b) - dimensionsOf(a),
  );
}
