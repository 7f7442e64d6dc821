import { at } from '../../util/collections.js';
import {
  applied,
  asWord,
  baseName,
  hasMeta,
  parsePhrase,
  isBracket,
  isExplicit,
  namesBoundBy,
  namesIn,
  splitAt,
  unbracketed,
  valueOf,
} from './phrase.js';
import type { Bracket, Phrase, Word } from './phrase.js';

// The forms that a type in head normal form can have, as far as a boundary problem tells them apart.

export interface FunctionType {
  /** `_` if the codomain does not depend on it. */
  readonly name: string;
  readonly visibility: Bracket['open'];
  readonly domain: Phrase;
  readonly codomain: Phrase;
}

export function asFunctionType(type: Phrase): FunctionType | undefined {
  const row = unbracketed(type);
  const arrow = row.indexOf('→');
  if (arrow < 0 || row.slice(0, arrow).includes('λ')) return undefined;
  // An irrelevant argument has dots before its bracket.
  const [first, ...later] = row.slice(row[0] === '.' || row[0] === '..' ? 1 : 0, arrow);
  const codomain = row.slice(arrow + 1);
  if (typeof first !== 'object' || !first.inside.includes(':')) {
    const isHidden = typeof first === 'object' && !isExplicit(first);
    return {
      name: '_',
      visibility: isHidden ? first.open : '(',
      domain: isHidden ? first.inside : unbracketed(row.slice(0, arrow)),
      codomain,
    };
  }
  const [name = '_', ...others] = namesBoundBy(first);
  const domain = first.inside.slice(first.inside.indexOf(':') + 1);
  const rest = [...(others.length ? [{ open: first.open, inside: [...others, ':', ...domain] }] : []), ...later];
  return { name, visibility: first.open, domain, codomain: rest.length ? [...rest, '→', ...codomain] : codomain };
}

export const asArgument = (visibility: Bracket['open'], value: Phrase): Word =>
  visibility === '(' ? asWord(value) : { open: visibility, inside: unbracketed(value) };

export interface PathType {
  readonly ends: readonly [Phrase, Phrase];
  /** The type of the path's value at a place. */
  at(place: Word): Phrase;
}

/** `PathP {ℓ} A x y` or `_≡_ {ℓ} {A} x y`, under those names or one of the others. */
export function asPathType(type: Phrase, otherNames: { has(name: string): boolean }): PathType | undefined {
  const [head, level, line, start, end, extra] = unbracketed(type);
  if (typeof head !== 'string' || !isBracket(level, '{') || !line || !start || !end || extra) return undefined;
  if (!/^(PathP|_≡_)$/.test(baseName(head)) && !otherNames.has(head)) return undefined;
  if (!isExplicit(start) || !isExplicit(end)) return undefined;
  const ends = [valueOf(start), valueOf(end)] as const;
  return { ends, at: (place) => (isExplicit(line) ? applied([line], [place]) : valueOf(line)) };
}

export interface ExtensionType {
  readonly inner: Phrase;
  readonly extent: Phrase;
  readonly system: Phrase;
}

/** `A [ φ ↦ u ]`. */
export function asExtensionType(type: Phrase): ExtensionType | undefined {
  const [head, ...args] = unbracketed(type).filter(isExplicit);
  if (typeof head !== 'string' || baseName(head) !== 'Sub' || args.length !== 3) return undefined;
  return { inner: valueOf(at(args, 0)), extent: valueOf(at(args, 1)), system: valueOf(at(args, 2)) };
}

export function isPartialType(type: Phrase): boolean {
  const [head] = splitAt(unbracketed(type), '→')[0]?.flatMap((word) => (word === '.' ? [] : valueOf(word))) ?? [];
  return typeof head === 'string' && /^(PartialP?|IsOne)$/.test(baseName(head));
}

/** False only for a printed type that is, or ends in, nothing like a path, a pair with one in it, or an extension. */
export function mayHaveBoundary(printed: string): boolean {
  let type = parsePhrase(printed);
  for (let func = asFunctionType(type); func; func = asFunctionType(type)) type = func.codomain;
  const isPairWithPath = type[0] === 'Σ' && [...namesIn(type)].some((name) => /^(PathP|_≡_)$/.test(baseName(name)));
  return (
    isPairWithPath ||
    hasMeta(type) ||
    isPartialType(type) ||
    !!(asExtensionType(type) ?? asPathType(type, { has: () => true }))
  );
}
