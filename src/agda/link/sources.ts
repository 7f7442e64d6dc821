import { familyOf, type Family } from './family.js';
import { baseName, isExplicit, namesIn, showPhrase, valueOf, type Phrase } from './phrase.js';
import { placesIn } from './places.js';
import { variablesIn } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';
import { comparable, isInfix } from './projections.js';
import { hasNoModule } from './records.js';

// Where families come from, besides the context and the names that the file gives.

const MAX_ARGUMENTS_LOOKED_AT = 6;

export async function familyNamed(probe: Probe, term: Phrase): Promise<Family | undefined> {
  const type = await unlessRefused(probe.normalType(term));
  return type && familyOf(probe, term, type);
}

/** The constructors of a data type, or the fields of a record as functions. */
export async function constructorsOf(probe: Probe, [head]: Phrase): Promise<Family[]> {
  if (typeof head !== 'string' || hasNoModule(probe, head)) return [];
  const families = [];
  // A type that is an operator has a module of the same name.
  for (const { name } of await probe.moduleContents(head)) {
    const short = await familyNamed(probe, [name]);
    const isConstructor = short && [...namesIn(short.type)].some((word) => baseName(word) === baseName(head));
    families.push((isConstructor ? short : await familyNamed(probe, [`${head}.${name}`])) ?? []);
  }
  return families.flat();
}

/** The lemmas that a library would name after a type to give its h-level, such as `isSetℤ` or `is-equiv-is-prop`. */
export async function levelLemmasOf(probe: Probe, type: Phrase): Promise<Family[]> {
  const head = comparable(type).slice(1).find(isInfix) ?? type[0];
  if (typeof head !== 'string' || hasNoModule(probe, head)) return [];
  const [first = '', ...rest] = Array.from(baseName(head).replaceAll('_', ''));
  const [own, capital] = [first, first.toUpperCase()].map((letter) => letter + rest.join(''));
  const families = [];
  for (const name of [`isProp${capital}`, `isSet${capital}`, `${own}-is-prop`, `${own}-is-set`])
    families.push((await familyNamed(probe, [name])) ?? []);
  return families.flat();
}

const distinct = (phrases: readonly Phrase[]): Phrase[] =>
  [...new Map(phrases.map((phrase) => [showPhrase(phrase), phrase])).values()].slice(0, MAX_ARGUMENTS_LOOKED_AT);

const partsOf = (term: Phrase): Phrase[] => Array.from(placesIn(comparable(term)), ({ part }) => part);

type IsKnown = (term: Phrase) => boolean;

/** The terms that may be records, because the terms at hand apply something to them with no implicit arguments. */
export async function recordsIn(probe: Probe, terms: readonly Phrase[], isKnown: IsKnown): Promise<Family[]> {
  const operands = terms.flatMap(partsOf).flatMap((part) => {
    const [, first] = part;
    const isOperand = first && isExplicit(first) && !isKnown(part) && variablesIn([first]).length === 0;
    return isOperand && !isKnown(valueOf(first)) ? [valueOf(first)] : [];
  });
  const families = [];
  for (const term of distinct(operands)) families.push((await familyNamed(probe, term)) ?? []);
  return families.flat();
}

/** The path constructors of the types of the arguments in the terms at hand. A cell at `north` extends along `merid a`. */
export async function pathsOfArguments(probe: Probe, terms: readonly Phrase[], isKnown: IsKnown): Promise<Family[]> {
  const heads = terms.flatMap((term) => partsOf(term).slice(2)).map((part) => part.slice(0, 1));
  const types = [];
  for (const head of distinct(
    heads.filter((each) => typeof each[0] === 'string' && !isKnown(each) && !variablesIn(each).length),
  ))
    types.push((await familyNamed(probe, head))?.type.slice(0, 1) ?? []);
  const families = [];
  for (const type of distinct(types)) families.push(...(await constructorsOf(probe, type)));
  return families.filter(({ dims }) => dims.length > 0);
}
