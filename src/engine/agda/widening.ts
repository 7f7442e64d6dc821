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

/** Nothing, if the time for asking Agda runs out first. */
export async function inTime<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof OutOfReadingTime) return undefined;
    throw error;
  }
}

async function widenAll(readings: readonly HoleReading[], step: number): Promise<true> {
  for (const reading of readings) await reading.widen(step);
  return true;
}

/** Calls `visit` with ever more cells in the readings, until it gives true. */
export async function widening(readings: readonly HoleReading[], visit: () => Promise<boolean>): Promise<void> {
  if (await visit()) return;
  for (let step = 0; step < STEPS_OF_WIDENING; step++) {
    const isWhole = await inTime(widenAll(readings, step));
    // The cells of a step that was cut short are still worth a search.
    if ((await inTime(visit())) !== false || !isWhole) return;
  }
}
