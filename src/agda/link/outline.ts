import { literal, type Dim } from '../../kernel/interval/dim.js';
import { cached } from '../../util/collections.js';
import {
  baseName,
  isBracket,
  isExplicit,
  namesBoundIn,
  namesIn,
  replaced,
  showPhrase,
  unbracketed,
  valueOf,
} from './phrase.js';
import type { Phrase, Word } from './phrase.js';
import { dimensionName, readInterval, variablesIn, type PrimitiveNames } from './primitives.js';
import { comparable } from './projections.js';

/** `hcomp {ℓ} {A} {φ} sides base`. */
export interface Composition {
  readonly type: Phrase;
  readonly extent: Phrase;
  /** A function of the direction of filling, and of a proof that a side is there. */
  readonly sides: Phrase;
  readonly base: Phrase;
}

export function asComposition(names: PrimitiveNames, term: Phrase): Composition | undefined {
  const [head, level, type, extent, sides, base, extra] = unbracketed(term);
  if (!isBracket(level, '{') || !isBracket(type, '{') || !extent || !sides || extra) return undefined;
  const parts = { type: valueOf(type), extent: valueOf(extent), sides: valueOf(sides) };
  if (head === names.hcomp && base && !isExplicit(extent)) return { ...parts, base: valueOf(base) };
  // The 1Lab has Agda display the primitive as its own hcomp φ u, whose base is the side at i0.
  return head === 'hcomp' && !base && isExplicit(extent) ? { ...parts, base: [sides, names.i0, '_'] } : undefined;
}

const isTransp = (name: string): boolean => /^(transp|primTransp)$/.test(baseName(name));

export const mentionsTransport = (phrase: Phrase): boolean => [...namesIn(phrase)].some(isTransp);

/** `transp line φ point`, and what that is applied to. */
export function asTransportPhrase(term: Phrase) {
  const [transp, line, extent, point, ...args] = term.filter(isExplicit);
  const isTransport = typeof transp === 'string' && isTransp(transp);
  return isTransport && line && extent && point ? { transp, line: valueOf(line), extent, point, args } : undefined;
}

/**
 * Whether a transport in the phrase has a line that is constant just where its extent says so. Their dimensions must
 * then stay tied, and Agda does not check that in a question.
 */
export function hasTiedTransport(phrase: Phrase): boolean {
  const { line = [], extent = '' } = asTransportPhrase(phrase.slice(phrase.lastIndexOf('→') + 1)) ?? {};
  return (
    (variablesIn(line).length > 0 && variablesIn([extent]).length > 0) ||
    phrase.some((word) => typeof word !== 'string' && hasTiedTransport(word.inside))
  );
}

/** Replaces each of the largest dimension terms in a phrase that mention the cube's variables. */
function mapIntervals(names: PrimitiveNames, phrase: Phrase, change: (dim: Dim) => Word): Phrase {
  return phrase.map((word) => {
    const dim = readInterval(names, valueOf(word));
    if (typeof word === 'string') return dim?.variables ? change(dim) : word;
    if (!dim?.variables) return { open: word.open, inside: mapIntervals(names, word.inside, change) };
    const label = word.open !== '(' && word.inside[1] === '=' ? word.inside.slice(0, 2) : [];
    return word.open === '(' ? change(dim) : { open: word.open, inside: [...label, change(dim)] };
  });
}

/** How many parameters the dimension terms in a phrase become, most first. */
export const GENERALISATIONS = ['occurrences', 'terms', 'variables'] as const;

/** A phrase over parameters of its own, and the arguments that give the original back. */
export function generalised(names: PrimitiveNames, parts: readonly Phrase[], by: (typeof GENERALISATIONS)[number]) {
  if (by === 'variables') {
    const variables = variablesIn(parts.flat());
    const renaming = new Map(variables.map((variable, place) => [dimensionName(variable), dimensionName(place)]));
    return { parts: parts.map((part) => replaced(part, renaming)), args: variables.map((each) => literal(each)) };
  }
  const args: Dim[] = [];
  const parameters = new Map<string | number, string>();
  const parameterFor = (dim: Dim) =>
    cached(parameters, by === 'terms' ? dim.key : args.length, () => dimensionName(args.push(dim) - 1));
  return { parts: parts.map((part) => mapIntervals(names, part, parameterFor)), args };
}

/** `λ i → p i` and `p` are one term, and Agda prints either. */
export function etaReduced(row: Phrase): Phrase {
  const [keyword, binder, arrow, ...body] = row;
  const isRedex = keyword === 'λ' && typeof binder === 'string' && arrow === '→' && body.at(-1) === binder;
  return isRedex && body.length > 1 && !namesIn(body.slice(0, -1)).has(binder) ? body.slice(0, -1) : row;
}

/** Equal for phrases that differ only in their bound names, or in brackets that say nothing. */
function canonical(given: Phrase, bound: ReadonlyMap<string, string>): Phrase {
  const row = etaReduced(unbracketed(given));
  const inner = new Map(bound);
  const used = namesIn(row.slice(row.indexOf('→') + 1));
  for (const name of namesBoundIn(row)) inner.set(name, used.has(name) && name !== '_' ? `#${inner.size}` : '_');
  return row.map((word) => {
    if (typeof word === 'string') return inner.get(word.replace(/^\.+/, '')) ?? word;
    const inside = canonical(word.inside, inner);
    const [only] = inside;
    return word.open === '(' && inside.length === 1 && typeof only === 'string' ? only : { open: word.open, inside };
  });
}

/** What a normal form has in common with its contortions, and the parts in which they differ. */
export interface Outline {
  readonly key: string;
  readonly intervals: readonly Dim[];
  /** The outermost `hcomp`s inside it. Equal ones may be printed differently, so the kernel has to compare them. */
  readonly compositions: readonly Phrase[];
}

export function outlineOf(names: PrimitiveNames, normal: Phrase, { keepsCompositions = false } = {}): Outline {
  const compositions: Phrase[] = [];
  const blanked = (row: Phrase, bound: readonly string[]): Phrase => {
    const inner = [...bound, ...namesBoundIn(row)];
    return row.map((word) => {
      if (typeof word === 'string') return word;
      const mentioned = asComposition(names, word.inside) && namesIn(word.inside);
      if (!mentioned || inner.some((name) => name !== '_' && mentioned.has(name)))
        return { open: word.open, inside: blanked(word.inside, inner) };
      compositions.push(word.inside);
      return { open: word.open, inside: ['⬚'] };
    });
  };
  const intervals: Dim[] = [];
  const frame = mapIntervals(
    names,
    comparable(keepsCompositions ? normal : blanked(normal, [])),
    (dim) => (intervals.push(dim), '⌞⌟'),
  );
  return { key: showPhrase(canonical(frame, new Map())), intervals, compositions };
}
