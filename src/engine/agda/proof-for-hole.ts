import type { PrintedTerm } from '../../agda/print/expression.js';
import { answerForHole, type HoleStyle } from '../../agda/print/write-answer.js';
import { Unnameable } from '../../agda/print/writer.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import type { HoleNotes } from '../../syntax/cube/hole-notes.js';
import { renderMarked } from '../../syntax/layout.js';
import { at } from '../../util/collections.js';
import type { Answered } from '../answered.js';

interface Refusal {
  readonly refusal: string;
}

/** A checked proof as it can stand in the Agda hole that its goal came from. Nothing if it came from none. */
export function expressionForHole(
  answered: Answered,
  number: number,
  notes: HoleNotes | undefined = answered.agda,
  style: HoleStyle = {},
): PrintedTerm | Refusal | undefined {
  const goal = at(goalsOf(answered.problem), number);
  if (!notes || !goal.proof || !answered.proved.has(goal) || goal.dims.length < notes.bound.length) return undefined;
  try {
    return answerForHole(answered.problem, goal, goal.proof, notes, style);
  } catch (error) {
    if (error instanceof Unnameable) return { refusal: error.message };
    throw error;
  }
}

/** The same as text. Lines after the first are indented, so that it can follow an `=`. */
export function proofForHole(
  answered: Answered,
  number: number,
  width: number,
  boxes = false,
): { readonly text: string } | Refusal | undefined {
  const written = expressionForHole(answered, number, answered.agda, { boxes });
  return written && 'layout' in written ? { text: renderMarked(written.layout, width, 2).text.trimStart() } : written;
}
