import type { Message } from './protocol.js';

// What differs between the versions of Agda that Kanvas works with. One more difference needs no case here: before 2.6.4
// the faces under a λ or in an hcomp are constraints, and later they are in the boundary, so faces.ts reads both.

export const OLDEST_AGDA = '2.6.2';
export const NEWEST_AGDA = '2.8';

const numbersOf = (version: string): number[] => (/\d+(\.\d+)*/.exec(version)?.[0] ?? '').split('.').map(Number);

/** Compares only as many parts as `other` has, so 2.8.1 is neither before nor after 2.8. */
function compare(version: string, other: string): number {
  const own = numbersOf(version);
  return numbersOf(other).reduce((order, part, place) => order || (own[place] ?? 0) - part, 0);
}

export const isTooOld = (version: string): boolean => compare(version, OLDEST_AGDA) < 0;

export const isUntried = (version: string): boolean => compare(version, NEWEST_AGDA) > 0;

/**
 * A healthy file has such an error for as long as a hole has a boundary. From 2.6.4 the faces are no longer listed as
 * constraints and have a sentence of their own, and 2.8 puts a line with a tag before each sentence.
 */
export const isAboutOpenConstraints = ({ message }: Message): boolean =>
  /^(Failed to solve the following constraints|Unsolved (constraints|metas|interaction)|Interaction meta\(s\))/m.test(
    message,
  );

/** From 2.6.3 a file that is not cubical may not import the cubical primitives, as the scratch file does. */
export const isAboutPrimitives = ({ message }: Message): boolean =>
  /Importing\s+module\s+Agda\.Primitive/.test(message);

/** A place in a message, after the file's name: `3,5-9` or `3,5-4,2`. From 2.8 the commas are full stops. */
export const PLACE = /:(\d+)[,.](\d+)(?:-\d+(?:[,.]\d+)?)?(?::\s*error: \[[\w.]+\])?/;
