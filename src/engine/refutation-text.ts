import { ChainReader, weighed } from '../kernel/certificates/degree.js';
import { evaluate, unitOf, type Element, type Group } from '../kernel/certificates/group.js';
import { footOf, wholeBoundary, type Refutation } from '../kernel/certificates/refutation.js';
import { WordReader, type Letter } from '../kernel/certificates/word.js';
import type { Goal } from '../kernel/terms/problem.js';
import type { Face, Term } from '../kernel/terms/term.js';
import { showBriefly } from '../syntax/cube/print.js';
import { listed } from '../syntax/names.js';

/** These trade a whole certificate for a sentence that can be read. All are round guesses. */
const MAX_LETTERS_SHOWN = 24;
const MAX_VALUES_SHOWN = 8;
const MAX_POINTS_SHOWN = 16;

/** `p` for a whole cell, and `s(0, –)` for a face of something larger. */
const atomName = (atom: Term): string =>
  atom.head.kind === 'cell' && atom.args.every((arg) => arg.variables)
    ? atom.head.name
    : showBriefly(
        atom,
        atom.args.map(() => '–'),
      );

const briefly = (items: readonly string[]): string =>
  listed(items.length > MAX_VALUES_SHOWN ? [...items.slice(0, MAX_VALUES_SHOWN), 'so on'] : items);

export function spelt(letters: readonly Letter[]): string {
  const shown = letters
    .slice(0, MAX_LETTERS_SHOWN)
    .map(({ edge, isInverse }) => atomName(edge) + (isInverse ? '⁻¹' : ''));
  return shown.join(' ') + (letters.length > MAX_LETTERS_SHOWN ? ' …' : '');
}

function cycles(permutation: Element): string {
  const seen = new Set<number>();
  const all = permutation.map((_, start) => {
    const cycle = [];
    for (let point = start; !seen.has(point); point = permutation[point] ?? start) {
      seen.add(point);
      cycle.push(point + 1);
    }
    return cycle.length > 1 ? `(${cycle.join(' ')})` : '';
  });
  return all.join('');
}

function showElement(group: Group, element: Element, reader: WordReader): string {
  if (group.kind === 'free') return spelt(reader.spell(element));
  return group.kind === 'cyclic' ? element.join() : cycles(element);
}

function winding(edges: readonly Term[], { group, values }: Extract<Refutation, { kind: 'word' }>): string {
  const reader = new WordReader();
  // The letters of a free group are numbered as the certificate lists its edges.
  const elements = new Map(values.map(([edge, element]) => [reader.letterOf(edge), element]));
  const loop = reader.around(edges);
  const start = `Going round the boundary spells ${spelt(reader.spell(loop))}.`;
  const product = evaluate(group, loop, (letter) => elements.get(letter) ?? unitOf(group));
  if (group.kind === 'symmetric' && group.degree > MAX_POINTS_SHOWN) {
    const moved = product.filter((point, place) => point !== place).length;
    const names = briefly(values.map(([edge]) => atomName(edge)));
    return `${start} Enumerating cosets gives a way to read ${names} as permutations of ${group.degree} points. Then every given square moves nothing, but this moves ${moved} of the points.`;
  }
  const total = showElement(group, product, reader);
  const readings = values.map(([edge, element]) => [atomName(edge), showElement(group, element, reader)]);
  const changed = readings.filter(([name, value]) => name !== value).map(([name, value]) => `${name} as ${value}`);
  const reading = briefly(changed);
  const hasOthers = loop.some((letter) => !elements.has(Math.abs(letter)));
  if (group.kind === 'free') {
    const steps = [reading && `read ${reading}`, hasOthers && 'drop the other edges'].filter(Boolean).join(' and ');
    return steps
      ? `${start} If we ${steps}, every given square cancels in the free group, but this leaves ${total}.`
      : `${start} That does not cancel in the free group, and no given square helps.`;
  }
  const others = hasOthers ? ' and the other edges as nothing' : '';
  if (group.kind === 'symmetric')
    return `${start} Read ${reading}${others}. Then every given square moves nothing, but this is the permutation ${total}.`;
  return `${start} Count ${reading}${others}${group.order ? `, modulo ${group.order}` : ''}. Then every given square adds up to 0, but this comes to ${total}.`;
}

function covering(
  arity: number,
  faces: readonly Face[],
  { modulus, weights }: Extract<Refutation, { kind: 'degree' }>,
): string {
  const total = Number(weighed(new ChainReader(arity - 1).ofBoundary(faces), weights, modulus));
  const [sole, another] = weights;
  if (sole && !another && !modulus) {
    const degree = Math.abs(total / sole[1]);
    const times = ['', 'once', 'twice'][degree] ?? `${degree} times`;
    return `Counted with orientation, the boundary covers ${atomName(sole[0])} ${times}. The boundary of a filled cube covers it 0 times.`;
  }
  const reading = briefly(weights.map(([atom, weight]) => `${atomName(atom)} as ${weight}`));
  return `Count ${reading}${modulus ? `, modulo ${modulus}` : ''}, each time that a boundary covers it, with orientation. Then the boundary of every given cube adds up to 0, but this one comes to ${total}.`;
}

/** What a certificate says, in words. */
export function explainRefutation({ dims, faces }: Goal, refutation: Refutation): string {
  if (refutation.kind === 'word') return winding(wholeBoundary(2, faces) ?? [], refutation);
  if (refutation.kind === 'degree') return covering(dims.length, faces, refutation);
  const isOnIsland = ({ term }: Face) => {
    const { head } = footOf(term);
    return head.kind === 'cell' && refutation.island.has(head);
  };
  const [here, there] = [faces.find(isOnIsland), faces.find((face) => !isOnIsland(face))].map(
    (face) => face && showBriefly(face.term, dims, 40),
  );
  return `No chain of cells connects ${here} to ${there}.`;
}
