import { goalsOf } from '../kernel/problem.js';
import { printModule } from '../syntax/agda/print-module.js';
import { readDocument, settingTheory, type CubeDocument } from '../syntax/cube/document.js';
import { applyEdits, type Edit } from '../syntax/edit.js';
import { CubeError, issueAt } from './errors.js';
import type { GoalReport } from './report.js';

export const FORMATS = ['agda', 'agda-standalone', 'cube'] as const;

export type Format = (typeof FORMATS)[number];

/** One entry for each goal; a gap for a goal that was not attempted. */
export type Answers = readonly (GoalReport | undefined)[];

/**
 * The user's own text with the answers written into it, read again. So an answer that came from elsewhere, such as a
 * worker or a saved report, is checked in the very form in which it is shown.
 * @throws Unreadable
 */
export function withAnswers(document: CubeDocument, answers: Answers): CubeDocument {
  const { source, syntax, problem } = document;
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  const goals = syntax.declarations.filter((declaration) => declaration.kind === 'goal');
  const edits = goals.flatMap((goal, index): Edit[] => {
    const answer = answers[index];
    if (answer?.status !== 'solved' || answer.method === 'given') return [];
    // Helpers go above the comments that lead up to the goal, which belong with it.
    const before = source.slice(0, goal.from);
    const above = /(?<=^|[\r\n])(?:[ \t]*--(?!-+\s*[\r\n]).*\r?\n)*[ \t]*$/.exec(before)?.index ?? goal.from;
    const proof = goal.proof
      ? { from: goal.proof.from, to: goal.proof.to, insert: answer.term }
      : { from: goal.to, to: goal.to, insert: `${newline}  = ${answer.term}` };
    return [{ from: above, to: above, insert: answer.defs.map((text) => text + newline).join('') }, proof];
  });
  const answered = readDocument(applyEdits(source, [...settingTheory(syntax, problem.theory), ...edits]));
  if (answered.diagnostics.length) throw new CubeError(answered.diagnostics.map((each) => issueAt(answered.source, each)));
  return answered;
}

export function writeUp(document: CubeDocument, answers: Answers, format: Format): string {
  const { source, problem } = withAnswers(document, answers);
  if (format === 'cube') return source;
  const goals = goalsOf(problem);
  return printModule(problem, {
    format,
    whyUnsolved: (goal) => {
      const answer = answers[goals.indexOf(goal)];
      if (!answer || answer.status === 'solved') return undefined;
      return `${answer.status === 'impossible' ? 'Impossible' : 'Gave up'}. ${answer.reason}`;
    },
  });
}
