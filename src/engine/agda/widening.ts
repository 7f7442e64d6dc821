import { STEPS_OF_WIDENING, type HoleReading } from '../../agda/link/hole-reader.js';
import { Unsupported } from '../../agda/link/probe.js';
import { readDocument, type CubeDocument } from '../../syntax/cube/document.js';
import { documentText, type ImportedGoal } from '../../syntax/cube/imported-goal.js';
import type { HoleOptions } from './attempt.js';

export class OutOfReadingTime extends Error {}

export function documentFrom(goal: ImportedGoal, { theory }: HoleOptions): CubeDocument {
  const document = readDocument(documentText(goal), theory);
  const [fault] = document.diagnostics;
  if (fault) throw new Unsupported(fault.message);
  return document;
}

/** Calls `visit` with ever more cells in the readings, until it gives true. */
export async function widening(readings: readonly HoleReading[], visit: () => Promise<boolean>): Promise<void> {
  if (await visit()) return;
  try {
    for (let step = 0; step < STEPS_OF_WIDENING; step++) {
      for (const reading of readings) await reading.widen(step);
      if (await visit()) return;
    }
  } catch (error) {
    // The cells so far are still worth the rest of the search.
    if (!(error instanceof OutOfReadingTime)) throw error;
  }
}
