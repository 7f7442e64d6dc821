import { asWord, isExplicit, valueOf, type Bracket, type Phrase, type Word } from './phrase.js';
import { isInfix } from './projections.js';

/** A part of a term, with a way to put something else in its place. */
export interface PlaceInPhrase {
  readonly part: Phrase;
  readonly put: (part: Phrase) => Phrase;
  /** The same, but Agda is left to infer the argument before it, which has to move too if its type depends on that. */
  readonly putAlone: (part: Phrase) => Phrase;
}

/** The whole, and then the function and each explicit argument or operand that is not under a λ. */
export function* placesIn(
  phrase: Phrase,
  enters: (part: Phrase) => boolean = () => true,
): Generator<PlaceInPhrase, void, void> {
  yield { part: phrase, put: (part) => part, putAlone: (part) => part };
  if (phrase.length === 1 || phrase.includes('λ') || !enters(phrase)) return;
  const operator = phrase.findIndex((word, place) => place > 0 && isInfix(word));
  const spans: (readonly [number, number])[] =
    operator < 0
      ? phrase.flatMap((word, place) => (isExplicit(word) ? [[place, place + 1] as const] : []))
      : [
          [0, operator],
          [operator + 1, phrase.length],
        ];
  for (const [from, to] of spans.filter(([start, end]) => start < end)) {
    const before = operator < 0 ? phrase.findLastIndex((word, place) => place < from && isExplicit(word)) : 0;
    const inferred = phrase.map((word, place): Word => {
      if (place === 0 || place >= from) return word;
      return isExplicit(word) ? (place === before ? '_' : word) : { ...(word as Bracket), inside: ['_'] };
    });
    for (const { part, put, putAlone } of placesIn(valueOf(asWord(phrase.slice(from, to))), enters))
      yield {
        part,
        put: (other) => phrase.toSpliced(from, to - from, asWord(put(other))),
        putAlone: (other) => inferred.toSpliced(from, to - from, asWord(putAlone(other))),
      };
  }
}
