import { THEORIES, type Theory } from '../kernel/interval/theory.js';

// Comments that a document addresses to the stepper. They mean nothing to the solver.

/** From a comment such as `-- step in: dedekind`. */
export function theoryToStepIn(source: string): Theory | undefined {
  const name = /^--[ \t]*step in:(.*)$/im.exec(source)?.[1]?.toLowerCase().replace(/[\s-]/g, '');
  return THEORIES.find((theory) => theory === name);
}

/** From a comment that starts `-- note:`. It is shown with the answer. */
export const noteIn = (source: string): string | undefined => /^--[ \t]*note:(.*)$/im.exec(source)?.[1]?.trim();
