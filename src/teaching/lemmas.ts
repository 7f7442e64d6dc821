import { checked } from '../engine/answered.js';
import { asAgda } from '../engine/write-up.js';
import { goalsOf } from '../kernel/terms/problem.js';
import { readDocument, type CubeDocument } from '../syntax/cube/document.js';
import type { CellSyntax, GoalSyntax } from '../syntax/cube/surface.js';
import { ParseError } from '../syntax/diagnostic.js';
import { applyEdits } from '../syntax/edit.js';
import { lastGoal, partsOfAnswer, statementSpan, wordsIn } from './answer.js';

// An exercise uses an earlier one by declaring its goal as a cell, word for word. So each is marked on its own.

/** Its name and its statement, whatever the layout. */
export const claimOf = (document: CubeDocument, stated: CellSyntax | GoalSyntax): string =>
  wordsIn(document, statementSpan(stated)).join(' ');

function proving(document: CubeDocument, name: string, answer: string): CubeDocument | undefined {
  const { source, syntax } = document;
  const [cell, goal] = [syntax.declarations.find((each) => each.name.text === name), lastGoal(document)];
  if (cell?.kind !== 'cell' || !goal) return undefined;
  const { helpers, term } = partsOfAnswer(answer);
  const insert = `${helpers}\nlemma ${source.slice(cell.from, cell.to)} = ${term}\n`;
  const edits = [
    { from: cell.from, to: cell.to, insert: '' },
    { from: goal.from, to: goal.from, insert },
  ];
  try {
    const { proved, ...whole } = checked(readDocument(applyEdits(source, edits)));
    return goalsOf(whole.problem).every((each) => proved.has(each)) ? whole : undefined;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/**
 * A finished proof as an Agda module, and the part of that which is not the preamble. Its lemmas are proved there and
 * not assumed, except for any whose proof does not hold among this document's cells.
 */
export function proofAsAgda(document: CubeDocument, lemmas: ReadonlyMap<string, string>, width: number) {
  const whole = checked([...lemmas].reduce((sofar, [name, proof]) => proving(sofar, name, proof) ?? sofar, document));
  const { text } = asAgda(whole, [], { format: 'agda', width });
  return { module: text, proof: text.slice(Math.max(0, text.search(/^module _\s+[{(]/m))).trimEnd() };
}
