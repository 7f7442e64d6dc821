import type { Cell, Definition, Face, Filler, Head, Hole, Named } from './term.js';

// What the rest of the code asks about the kind of a head. Each answer is a switch, so a new kind must be given one.

/**
 * A leaf is written as a name or a `?`, with no terms inside it. Code that takes terms apart stops at a leaf and takes
 * any other head for a filler, so it does not compile until it has been told about a new kind that is not a leaf.
 */
export function isLeaf(head: Head): head is Cell | Definition | Hole {
  switch (head.kind) {
    case 'cell':
    case 'definition':
    case 'hole':
      return true;
    case 'filler':
      return false;
  }
}

/** For picking out fillers, where passing over every other kind is right. To take a term apart, ask `isLeaf`. */
export function isFiller(head: Head): head is Filler {
  switch (head.kind) {
    case 'filler':
      return true;
    case 'cell':
    case 'definition':
    case 'hole':
      return false;
  }
}

export function isNamed(head: Head): head is Named {
  switch (head.kind) {
    case 'cell':
    case 'definition':
      return true;
    case 'filler':
    case 'hole':
      return false;
  }
}

const NO_FACES: readonly Face[] = [];

/** The faces on which the head is another term. A definition has none until it is unfolded. */
export function declaredFaces(head: Head): readonly Face[] {
  switch (head.kind) {
    case 'cell':
    case 'filler':
      return head.faces;
    case 'definition':
    case 'hole':
      return NO_FACES;
  }
}
