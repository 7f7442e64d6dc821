import { TooLarge } from '../kernel/interval/limits.js';

/** Why an error means that the input is too large. Nothing for any other error. */
export function whyTooLarge(error: unknown): string | undefined {
  if (error instanceof TooLarge) return error.message;
  // Each browser has words of its own for a stack overflow.
  const isOverflow = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  return isOverflow ? 'the terms are nested too deeply' : undefined;
}
