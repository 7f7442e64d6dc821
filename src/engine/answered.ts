import { checkProof } from '../kernel/check/check.js';
import { contextOf, type Goal } from '../kernel/terms/problem.js';
import { faultBefore, readDocument, settingTheory, type CubeDocument } from '../syntax/cube/document.js';
import type { GoalSyntax } from '../syntax/cube/surface.js';
import type { Span } from '../syntax/diagnostic.js';
import { applyEdits, newlineOf, startOfComments, type Edit } from '../syntax/edit.js';
import type { GoalReport, SolvedGoal } from './report.js';

/** One entry for each goal; a gap for a goal that was not attempted. */
export type Answers = readonly (GoalReport | undefined)[];

/** A document that holds its answers, and the goals whose proofs the kernel has passed. */
export interface Answered extends CubeDocument {
  readonly proved: ReadonlySet<Goal>;
}

export const isNew = (answer: GoalReport | undefined): answer is SolvedGoal =>
  answer?.status === 'solved' && answer.method !== 'given';

export const goalSyntaxOf = ({ syntax }: CubeDocument): GoalSyntax[] =>
  syntax.declarations.filter((declaration) => declaration.kind === 'goal');

export function writingAnswer(
  source: string,
  goal: Span & { readonly proof?: Span },
  { defs, term }: Pick<SolvedGoal, 'defs' | 'term'>,
): Edit[] {
  const newline = newlineOf(source);
  // Helpers go above the comments that lead up to the goal, which belong with it.
  const above = startOfComments(source, goal.from);
  const proof = goal.proof
    ? { from: goal.proof.from, to: goal.proof.to, insert: term }
    : { from: goal.to, to: goal.to, insert: `${newline}  = ${term}` };
  return [{ from: above, to: above, insert: defs.map((text) => text + newline).join('') }, proof];
}

export function checked(document: CubeDocument): Answered {
  const { problem } = document;
  const proved = new Set<Goal>();
  problem.items.forEach((item, index) => {
    if (item.kind !== 'goal' || !item.proof || faultBefore(document, index)) return;
    if (!checkProof(contextOf(problem, item, proved), item.dims.length, item.faces, item.proof)) proved.add(item);
  });
  return { ...document, proved };
}

/** The user's own text with the answers written into it. */
export function textWithAnswers(document: CubeDocument, answers: Answers): string {
  const { source, syntax, problem } = document;
  const written = goalSyntaxOf(document).flatMap((goal, index) => {
    const answer = answers[index];
    return isNew(answer) ? writingAnswer(source, goal, answer) : [];
  });
  return applyEdits(source, [...settingTheory(syntax, problem.theory), ...written]);
}

/**
 * That text, read again. So an answer that came from elsewhere, such as a worker or a saved report, is checked in the
 * very form in which it is shown.
 * @throws ParseError
 */
export function withAnswers(document: CubeDocument, answers: Answers): Answered {
  const source = textWithAnswers(document, answers);
  return checked(source === document.source ? document : readDocument(source));
}
