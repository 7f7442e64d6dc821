/** A set of dimension variables is a bit mask, so this many can be in use at once. */
export const MAX_VARIABLES = 30;

/** Normal forms can grow exponentially; past this many clauses we refuse instead of hanging. */
export const MAX_CLAUSES = 4096;

/** The input is meaningful, but larger than Kanvas can handle. */
export class TooLarge extends Error {}

/** Why an error means that the input is too large. Nothing for any other error. */
export function whyTooLarge(error: unknown): string | undefined {
  if (error instanceof TooLarge) return error.message;
  // Each browser has words of its own for a stack overflow.
  const isOverflow = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  return isOverflow ? 'the terms are nested too deeply' : undefined;
}
