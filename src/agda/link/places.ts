import { asWord, isExplicit, valueOf, type Phrase } from './phrase.js';
import { isInfix } from './projections.js';

/** A part of a term, with a way to put something else in its place. */
export interface PlaceInPhrase {
  readonly part: Phrase;
  readonly put: (part: Phrase) => Phrase;
}

/** The whole, and then the function and each explicit argument or operand that is not under a λ. */
export function* placesIn(
  phrase: Phrase,
  enters: (part: Phrase) => boolean = () => true,
): Generator<PlaceInPhrase, void, void> {
  yield { part: phrase, put: (part) => part };
  if (phrase.length === 1 || phrase.includes('λ') || !enters(phrase)) return;
  const operator = phrase.findIndex((word, place) => place > 0 && isInfix(word));
  const spans: (readonly [number, number])[] =
    operator < 0
      ? phrase.flatMap((word, place) => (isExplicit(word) ? [[place, place + 1] as const] : []))
      : [
          [0, operator],
          [operator + 1, phrase.length],
        ];
  for (const [from, to] of spans.filter(([start, end]) => start < end))
    for (const { part, put } of placesIn(valueOf(asWord(phrase.slice(from, to))), enters))
      yield { part, put: (other) => phrase.toSpliced(from, to - from, asWord(put(other))) };
}
