import { at, range } from '../../util/collections.js';
import { inverse, multiply, type GroupWord } from './word.js';

/** A group in which equality is easy to decide. Every element is a list of integers. */
export type Group =
  /** Reduced words. */
  | { readonly kind: 'free' }
  /** One integer, modulo the order unless that is 0. */
  | { readonly kind: 'cyclic'; readonly order: number }
  /** Where each of 0, 1, … goes. */
  | { readonly kind: 'symmetric'; readonly degree: number };

export type Element = readonly number[];

export const unitOf = (group: Group): Element =>
  group.kind === 'symmetric' ? range(group.degree) : group.kind === 'cyclic' ? [0] : [];

export function isElement(group: Group, element: Element): boolean {
  if (!element.every(Number.isSafeInteger)) return false;
  if (group.kind === 'symmetric') return element.toSorted((a, b) => a - b).join() === unitOf(group).join();
  return group.kind === 'free' ? !element.includes(0) : element.length === 1;
}

function undone(permutation: Element): Element {
  const places = [...permutation];
  permutation.forEach((point, place) => (places[point] = place));
  return places;
}

function times(group: Group, a: Element, b: Element, isInverted: boolean): Element {
  if (group.kind === 'free') return multiply(a, isInverted ? inverse(b) : b);
  if (group.kind === 'symmetric') {
    const moves = isInverted ? undone(b) : b;
    return a.map((point) => at(moves, point));
  }
  const total = at(a, 0) + (isInverted ? -1 : 1) * at(b, 0);
  if (!Number.isSafeInteger(total)) throw new RangeError('A count is too large to be exact');
  return [group.order ? ((total % group.order) + group.order) % group.order : total];
}

export const evaluate = (group: Group, word: GroupWord, valueOf: (letter: number) => Element): Element =>
  word.reduce((product, letter) => times(group, product, valueOf(Math.abs(letter)), letter < 0), unitOf(group));

export const isUnit = (group: Group, element: Element): boolean => element.join() === unitOf(group).join();
