import type { Diagnostic } from './diagnostic.js';

// Each is far above real use, and low enough that a text past it is refused at once.

const MAX_CHARACTERS = 4_000_000;
/** A file of more bytes has too many characters in any encoding, so no more of it need be read. */
export const MAX_BYTES = 3 * MAX_CHARACTERS + 4;

export const MAX_DECLARATIONS = 20_000;
export const MAX_NESTING = 500;
/** Of one boundary, and again of those that multiplying out its conditions adds to one declaration. */
export const MAX_FACES = 2048;
/** Over all the steps of multiplying out one dimension term. */
export const MAX_FORMULA_SIZE = 40_000;

export const MAX_AGDA_TOKENS = 200_000;
export const MAX_AGDA_DECLARATIONS = 5000;
export const MAX_AGDA_GOALS = 500;
export const MAX_AGDA_NESTING = 400;
export const MAX_AGDA_BLOCKS = 50;
/** Names and brackets that stand side by side in one term. */
export const MAX_AGDA_ROW = 1000;
/** Of evaluation for one goal, and again of the terms in the goal once definitions are unfolded. */
export const MAX_AGDA_STEPS = 50_000;

export const tooLong = (source: string): Diagnostic | undefined =>
  source.length > MAX_CHARACTERS
    ? {
        span: { from: MAX_CHARACTERS, to: MAX_CHARACTERS },
        message: 'The text may have 4 million characters, and goes on past that here.',
      }
    : undefined;
