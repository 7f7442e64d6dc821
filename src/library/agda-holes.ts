import { at } from '../kernel/collections.js';
import { goalsOf } from '../kernel/problem.js';
import { readNotes } from '../agda/print/hole-notes.js';
import { answerForHole, Unnameable } from '../agda/print/write-answer.js';
import type { Answered } from './answered.js';

export type ForHole = { readonly text: string } | { readonly refusal: string };

/** A checked proof as it can stand in the Agda hole that its goal came from. Nothing if it came from none. */
export function proofForHole(answered: Answered, number: number, width: number, margin?: number): ForHole | undefined {
  const notes = readNotes(answered.source);
  const goal = at(goalsOf(answered.problem), number);
  if (!notes || !goal.proof || !answered.proved.has(goal) || goal.dims.length < notes.bound.length) return undefined;
  try {
    return { text: answerForHole(answered.problem, goal, goal.proof, notes, width, margin) };
  } catch (error) {
    if (error instanceof Unnameable) return { refusal: error.message };
    throw error;
  }
}
