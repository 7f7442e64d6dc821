import { freshNames } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { etaReduced } from './outline.js';
import { applied, asWord, isExplicit, isMeta, namesIn, replaced, showPhrase, unbracketed, valueOf } from './phrase.js';
import type { Phrase, Word } from './phrase.js';
import { dimensionName, OWN_BINDERS, variablesIn } from './primitives.js';
import { comparable, isInfix } from './projections.js';

/** What each variable of a pattern stands for. */
export type PhraseMatch = ReadonlyMap<string, Phrase>;

/** In a pattern, any dimension term. */
export const ANY_DIMENSION = '⌟*';

export const isVariable = (word: Word | undefined): word is string =>
  typeof word === 'string' && (word.startsWith('⌟') || isMeta(word));

/** Whether a pattern has a variable for its head, and so says little about a term. */
export const isFlexible = (pattern: Phrase): boolean => isVariable(pattern[0]) && !pattern.slice(1).some(isInfix);

const explicitText = (phrase: Phrase): string =>
  etaReduced(unbracketed(phrase))
    .filter(isExplicit)
    .map((word) => (typeof word === 'string' ? word : explicitText(word.inside)))
    .join(' ');

function bind(match: PhraseMatch, variable: string, value: Phrase): PhraseMatch | undefined {
  if (variable === ANY_DIMENSION || showPhrase(value) === '_') return match;
  const earlier = match.get(variable);
  if (!earlier) return new Map(match).set(variable, value);
  return explicitText(earlier) === explicitText(value) ? match : undefined;
}

/** A term as a path, a square and so on, along its dimensions. */
export function abstracted(term: Phrase, variables: readonly number[]): Phrase {
  if (variables.length === 0) return term;
  const binders = freshNames(variables.length, OWN_BINDERS, namesIn(term));
  const body = replaced(term, new Map(variables.map((each, place) => [dimensionName(each), at(binders, place)])));
  return ['λ', ...binders, '→', ...body];
}

function matchingAll(
  parts: readonly Phrase[],
  terms: readonly Phrase[],
  start: PhraseMatch | undefined,
): PhraseMatch | undefined {
  return parts.reduce((match, part, place) => match && matching(part, at(terms, place), match), start);
}

function matchingFunctions(pattern: Phrase, term: Phrase, start: PhraseMatch): PhraseMatch | undefined {
  const [, binder] = pattern;
  if (typeof binder !== 'string' || term[0] !== 'λ' || typeof term[1] !== 'string')
    return showPhrase(pattern) === showPhrase(term) ? start : undefined;
  return matching(applied(pattern, [binder]), applied(term, [binder]), start);
}

/**
 * First-order matching, with two additions for a variable at the head. Applied to dimensions it is a path or a square,
 * and otherwise it stands for as much of the row as is left over.
 */
export function matching(givenPattern: Phrase, givenTerm: Phrase, start: PhraseMatch): PhraseMatch | undefined {
  const [pattern, term] = [etaReduced(unbracketed(givenPattern)), etaReduced(unbracketed(givenTerm))];
  const [head, ...rest] = pattern;
  if (isVariable(head) && rest.length === 0) return bind(start, head, term);
  if (head === 'λ') return matchingFunctions(pattern, term, start);
  if (isVariable(head) && rest.every((word) => word === ANY_DIMENSION)) {
    const variables = variablesIn(term);
    return variables.length === rest.length ? bind(start, head, abstracted(term, variables)) : undefined;
  }
  const operator = rest.find(isInfix);
  if (operator) {
    const sides = (row: Phrase) => [row.slice(0, row.indexOf(operator, 1)), row.slice(row.indexOf(operator, 1) + 1)];
    return term.includes(operator, 1) ? matchingAll(sides(pattern), sides(term), start) : undefined;
  }
  if (term[0] === 'λ' || term.slice(1).some(isInfix)) return undefined;
  if (typeof head === 'string' && !isVariable(head) && head !== term[0]) return undefined;
  const [parts, words] = [rest.filter(isExplicit), term.slice(1).filter(isExplicit)];
  const surplus = words.length - parts.length;
  if (head === undefined || surplus < 0 || (surplus > 0 && !isVariable(head))) return undefined;
  const end = isVariable(head) && parts.length ? term.lastIndexOf(at(words, surplus)) : 1;
  const heads = typeof head === 'string' && !isVariable(head) ? start : matching([head], term.slice(0, end), start);
  const match = matchingAll(parts.map(valueOf), words.slice(surplus).map(valueOf), heads);
  // Implicit arguments follow from the rest, and Agda checks them, so they only help.
  const implicitIn = (row: Phrase) => row.filter((word) => !isExplicit(word));
  const [hidden, given] = [implicitIn(rest), implicitIn(term.slice(end))];
  return match && hidden.length === given.length
    ? hidden.reduce((soFar, part, place) => matching(valueOf(part), valueOf(at(given, place)), soFar) ?? soFar, match)
    : match;
}

function reduced(row: Phrase): Phrase {
  const words = row.map((word) => (typeof word === 'string' ? word : { ...word, inside: reduced(word.inside) }));
  const [head, ...args] = words;
  return typeof head === 'object' && head.inside[0] === 'λ' && args.length ? applied([head], args) : words;
}

/** A pattern with the values of its variables in it. */
export const substituted = (pattern: Phrase, match: PhraseMatch): Phrase =>
  comparable(reduced(replaced(pattern, new Map([...match].map(([name, value]) => [name, asWord(value)])))));

/** False only if the heads of two types in normal form tell them apart. The first may be a pattern. */
export function mayBeSameType(pattern: Phrase, type: Phrase): boolean {
  const [own, other] = [comparable(pattern), comparable(type)];
  const headOf = (row: Phrase) => row.slice(1).find(isInfix) ?? row[0];
  return isFlexible(own) || typeof headOf(own) !== 'string' || headOf(own) === headOf(other);
}
