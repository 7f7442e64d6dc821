import { DegreeCounter } from '../kernel/certificates/degree.js';
import { evaluate, unitOf, type Element, type Group } from '../kernel/certificates/group.js';
import { footOf, wholeBoundary, type Refutation } from '../kernel/certificates/refutation.js';
import { WordReader, type Letter } from '../kernel/certificates/word.js';
import type { Goal } from '../kernel/terms/problem.js';
import type { Face, Term } from '../kernel/terms/term.js';
import { showBriefly } from '../syntax/cube/print.js';
import { listed } from '../syntax/names.js';

/** These two trade a whole certificate for a sentence that can be read. Both are round guesses. */
const MAX_LETTERS_SHOWN = 24;
const MAX_VALUES_SHOWN = 8;

/** `p` for a whole path, and `s(0, –)` for an edge of something larger. */
const edgeName = (edge: Term): string =>
  edge.head.kind === 'cell' && edge.head.arity === 1 ? edge.head.name : showBriefly(edge, ['–']);

export function spelt(letters: readonly Letter[]): string {
  const shown = letters
    .slice(0, MAX_LETTERS_SHOWN)
    .map(({ edge, isInverse }) => edgeName(edge) + (isInverse ? '⁻¹' : ''));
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
  const total = showElement(
    group,
    evaluate(group, loop, (letter) => elements.get(letter) ?? unitOf(group)),
    reader,
  );
  const readings = values.map(([edge, element]) => [edgeName(edge), showElement(group, element, reader)]);
  const changed = readings.filter(([name, value]) => name !== value).map(([name, value]) => `${name} as ${value}`);
  const reading = listed(
    changed.length > MAX_VALUES_SHOWN ? [...changed.slice(0, MAX_VALUES_SHOWN), 'so on'] : changed,
  );
  const start = `Going round the boundary spells ${spelt(reader.spell(loop))}.`;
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

/** What a certificate says, in words. */
export function explainRefutation({ dims, faces }: Goal, refutation: Refutation): string {
  if (refutation.kind === 'word') return winding(wholeBoundary(2, faces) ?? [], refutation);
  if (refutation.kind === 'degree') {
    const degree = Math.abs(new DegreeCounter(refutation.cell).ofBoundary(faces));
    const times = ['', 'once', 'twice'][degree] ?? `${degree} times`;
    return `Counted with orientation, the boundary covers ${refutation.cell.name} ${times}. The boundary of a filled cube covers it 0 times.`;
  }
  const isOnIsland = ({ term }: Face) => {
    const { head } = footOf(term);
    return head.kind === 'cell' && refutation.island.has(head);
  };
  const [here, there] = [faces.find(isOnIsland), faces.find((face) => !isOnIsland(face))].map(
    (face) => face && showBriefly(face.term, dims, 40),
  );
  return `No chain of cells connects ${here} to ${there}.`;
}
