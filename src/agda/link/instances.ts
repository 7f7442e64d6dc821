import { asWord, isExplicit, isMeta, replaced, showPhrase, unbracketed, applied, valueOf } from './phrase.js';
import type { Bracket, Phrase, Word } from './phrase.js';
import { dimensionName } from './primitives.js';
import type { Probe } from './probe.js';
import { asArgument, asFunctionType, asPathType } from './types.js';

/** A name whose type is a cube once it has its arguments: a hypothesis, a constructor or a lemma. */
export interface Family {
  readonly head: Phrase;
  readonly parameters: readonly { readonly name: string; readonly visibility: Bracket['open'] }[];
  readonly dims: readonly string[];
  /** In normal form, over the parameters and dimensions. */
  readonly faces: readonly Phrase[];
  /** The type of its points. */
  readonly type: Phrase;
}

/** `type` is in normal form. */
export function familyOf({ names, pathTypes }: Probe, head: Phrase, whole: Phrase): Family {
  const parameters: Family['parameters'][number][] = [];
  const dims: string[] = [];
  let [type, faces]: [Phrase, Phrase[]] = [whole, []];
  for (;;) {
    const [func, path] = [asFunctionType(type), asPathType(type, pathTypes)];
    const name = `⌟${parameters.length + dims.length}`;
    const isDimension = path ?? (func?.visibility === '(' && showPhrase(func.domain) === names.I);
    if (!isDimension && (!func || dims.length)) return { head, parameters, dims, faces, type };
    if (isDimension) {
      dims.push(name);
      faces = [...faces.map((face) => applied(face, [name])), ...(path?.ends ?? [])];
    } else if (func) parameters.push({ name, visibility: func.visibility });
    type = func
      ? replaced(func.codomain, new Map(func.name === '_' ? [] : [[func.name, name]]))
      : (path?.at(name) ?? type);
  }
}

type Match = ReadonlyMap<string, Phrase>;

const isVariable = (word: Word | undefined): word is string =>
  typeof word === 'string' && (word.startsWith('⌟') || isMeta(word));

function bind(match: Match, variable: string, value: Phrase): Match | undefined {
  const earlier = match.get(variable);
  if (!earlier) return new Map(match).set(variable, value);
  return showPhrase(earlier) === showPhrase(value) ? match : undefined;
}

/** First-order matching, except that a variable at the head stands for as much of the row as is left over. */
function matching(givenPattern: Phrase, givenTerm: Phrase, start: Match): Match | undefined {
  const [pattern, term] = [unbracketed(givenPattern), unbracketed(givenTerm)];
  const [head] = pattern;
  const surplus = term.length - pattern.length;
  if (surplus < 0 || (surplus > 0 && (!isVariable(head) || (pattern.length > 1 && term[0] === 'λ')))) return undefined;
  let match: Match | undefined = isVariable(head) ? bind(start, head, unbracketed(term.slice(0, surplus + 1))) : start;
  for (let place = isVariable(head) ? 1 : 0; match && place < pattern.length; place++) {
    const [part = '', word = ''] = [pattern[place], term[place + surplus]];
    if (isExplicit(part) !== isExplicit(word)) return undefined;
    if (typeof part === 'string' && !isVariable(part)) match = part === word ? match : undefined;
    // Implicit arguments follow from the rest, and Agda checks them, so they only help.
    else match = matching(valueOf(part), valueOf(word), match) ?? (isExplicit(part) ? undefined : match);
  }
  return match;
}

/** Each part of a phrase, with a way to put something else in its place. The whole comes first. */
function* placesIn(phrase: Phrase): Generator<readonly [Phrase, (part: Phrase) => Phrase], void, void> {
  yield [phrase, (part) => part];
  if (phrase.length === 1 || phrase.includes('λ')) return;
  for (const [place, word] of phrase.entries()) {
    if (!isExplicit(word)) continue;
    for (const [part, put] of placesIn(valueOf(word))) yield [part, (other) => phrase.with(place, asWord(put(other)))];
  }
}

/** A term that the goal is about, over its own variables. */
export interface TermAtHand {
  readonly normal: Phrase;
  readonly arity: number;
}

function instantiated({ head, parameters, dims }: Family, match: Match, firstFree: number): Phrase {
  let next = firstFree;
  return [
    ...head,
    ...parameters.map(({ name, visibility }) => asArgument(visibility, match.get(name) ?? ['_'])),
    ...dims.map((name) => asWord(match.get(name) ?? [dimensionName(next++)])),
  ];
}

/**
 * The cubes that a family puts beside the terms at hand: where one of its faces is such a term, or part of one, the family
 * takes that place. They are guesses, for nothing here knows types.
 */
export function* instancesOf(
  family: Family,
  terms: readonly TermAtHand[],
  maxArity: number,
): Generator<Phrase, void, void> {
  const isOpen = (match: Match) =>
    family.parameters.some(({ name, visibility }) => visibility === '(' && !match.has(name));
  for (const { normal, arity } of terms) {
    for (const [part, put] of placesIn(normal)) {
      for (const face of family.faces) {
        // A face that is a bare parameter matches every part, which says nothing.
        const match = part === normal || !isVariable(asWord(face)) ? matching(face, part, new Map()) : undefined;
        if (!match || arity + family.dims.filter((name) => !match.has(name)).length > maxArity) continue;
        const points = isOpen(match) ? terms.filter((other) => other.arity === 0 && other.normal !== normal) : [];
        const fuller = points.flatMap((point) =>
          family.faces.flatMap((other) => (other !== face && matching(other, point.normal, match)) || []),
        );
        for (const each of isOpen(match) ? fuller : [match]) yield put(instantiated(family, each, arity));
      }
    }
  }
}
