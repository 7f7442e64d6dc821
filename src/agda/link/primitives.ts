import { equations, type Clause, type Variable } from '../../kernel/interval/clause.js';
import { join, literal, meet, ONE, reverse, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { range } from '../../util/collections.js';
import { namesIn, unbracketed, type Phrase, type Word } from './phrase.js';

/** The scratch file imports Agda's own modules under this name, so a question can be asked in any scope. */
export const PRIM = 'KanvasPrim';

export const PRIMITIVE_MODULES = ['Agda.Primitive', 'Agda.Primitive.Cubical'];

/** Each primitive by the name that agda/cubical gives it, with Agda's own name. */
export const PRIMITIVES = {
  I: 'I',
  i0: 'i0',
  i1: 'i1',
  '~_': 'primINeg',
  '_∧_': 'primIMin',
  '_∨_': 'primIMax',
  hcomp: 'primHComp',
  primPOr: 'primPOr',
} as const;

/** How Agda prints each primitive in one hole. */
export interface PrimitiveNames extends Readonly<Record<keyof typeof PRIMITIVES, string>> {
  /** Otherwise ∧ and ∨ have one precedence and group to the right, as Agda declares them. */
  readonly isMeetTighter: boolean;
}

/** A term has a variable for each dimension, and one more for each filler that it is in but not on a side of. */
const MAX_DIMENSIONS = 16;

/** The kernel's variables have names in Agda that no user's file has. */
export const dimensionName = (variable: Variable): string => `⌞${variable}⌟`;

export const DIMENSIONS = range(MAX_DIMENSIONS).map(dimensionName);

/** Names for dimensions that Kanvas binds inside a term. They capture nothing, and an answer has plain ones instead. */
export const OWN_BINDERS = Array.from('𝑖𝑗𝑘𝑙𝑚𝑛𝑜𝑝𝑞𝑟𝑠𝑡');

const variableNamed = (name: string): Variable | undefined =>
  /^⌞\d+⌟$/.test(name) ? Number(name.slice(1, -1)) : undefined;

/** In order of first appearance. */
export const variablesIn = (phrase: Phrase): Variable[] =>
  [...namesIn(phrase)].flatMap((name) => variableNamed(name) ?? []);

/** What to replace the variables with, to get a term's value on a face. */
export const endpointsOn = (names: PrimitiveNames, where: Clause, nameOf = dimensionName) =>
  new Map<string, Word>(equations(where).map(([variable, end]) => [nameOf(variable), end ? names.i1 : names.i0]));

type Numbering = (name: string) => Variable | undefined;

const isOperator = (name: string, word: Word | undefined): boolean =>
  word === name || word === name.replaceAll('_', '');

/** The dimension term that a phrase is, if it is one. */
export function readInterval(
  names: PrimitiveNames,
  phrase: Phrase,
  numbering: Numbering = variableNamed,
): Dim | undefined {
  const row = unbracketed(phrase);
  const read = (part: Phrase) => readInterval(names, part, numbering);
  const [first, ...rest] = row;
  if (first === undefined) return undefined;
  if (rest.length === 0) {
    if (typeof first !== 'string') return undefined;
    if (first === names.i0 || first === names.i1) return first === names.i1 ? ONE : ZERO;
    const variable = numbering(first);
    return variable === undefined ? undefined : literal(variable);
  }
  const [firstMeet, firstJoin] = [names['_∧_'], names['_∨_']].map((name) =>
    row.findIndex((word) => isOperator(name, word)),
  ) as [number, number];
  const isJoin = firstJoin >= 0 && (names.isMeetTighter || firstMeet < 0 || firstJoin < firstMeet);
  const place = isJoin ? firstJoin : firstMeet;
  if (place >= 0) {
    const [a, b] = (place ? [row.slice(0, place), row.slice(place + 1)] : [rest.slice(0, 1), rest.slice(1)]).map(read);
    return a && b && (isJoin ? join : meet)(a, b);
  }
  const reversed = isOperator(names['~_'], first) ? read(rest) : undefined;
  return reversed && reverse(reversed);
}
