/**
 * A set of dimension variables is a bit mask, so this many can be in use at once. More would reach the sign bit of a
 * 32-bit integer.
 */
export const MAX_VARIABLES = 30;

/**
 * Normal forms can grow exponentially, and joining takes quadratic time. Past this round guess we refuse instead of
 * hanging.
 */
export const MAX_CLAUSES = 4096;

/** The input is meaningful, but larger than Kanvas can handle. */
export class TooLarge extends Error {}
