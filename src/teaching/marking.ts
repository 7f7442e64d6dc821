import { checked, goalSyntaxOf } from '../engine/answered.js';
import { goalsOf } from '../kernel/terms/problem.js';
import { faultBefore, readDocument, type CubeDocument } from '../syntax/cube/document.js';
import type { Diagnostic, Span } from '../syntax/diagnostic.js';
import { faultOf, lastGoal, readAnswer, statementSpan, wordsIn } from './answer.js';
import { claimOf } from './lemmas.js';
import { isExercise, type Lesson } from './lesson.js';
import { mismatchIn, type Mismatch } from './mismatch.js';

export interface Marking {
  readonly verdict: 'right' | 'wrong' | 'open';
  readonly message: string;
}

/** A marking with what is needed to show it. */
export interface MarkedAttempt extends Marking {
  /** The exercise with the answer in it, if the answer can be read. */
  readonly document?: CubeDocument;
  readonly mismatch?: Mismatch;
  /** The text that is at fault. */
  readonly span?: Span;
}

/** What a student may not change: the theory, the types, the cells, the given definitions, and the goal's statement. */
function setting(document: CubeDocument, names: ReadonlySet<string>): string {
  const { syntax, problem } = document;
  const goal = lastGoal(document);
  const given = syntax.declarations.filter(
    ({ kind, name }) => kind === 'cell' || (kind !== 'goal' && names.has(name.text)),
  );
  const spans = [...syntax.types, ...given, ...(goal ? [{ from: goal.name.to, to: statementSpan(goal).to }] : [])];
  return [problem.theory, ...spans.flatMap((span) => wordsIn(document, span))].join(' ');
}

/** The student may prove a lemma that the exercise states, but the goal may mention it, so its statement must stay. */
function restatesLemma(set: CubeDocument, work: CubeDocument): boolean {
  const lemmas = goalSyntaxOf(set).filter(({ isLemma }) => isLemma);
  const claims = new Map(lemmas.map((lemma) => [lemma.name.text, claimOf(set, lemma)]));
  return goalSyntaxOf(work).some(
    (goal) => claims.has(goal.name.text) && claims.get(goal.name.text) !== claimOf(work, goal),
  );
}

function isAsSet(set: CubeDocument, work: CubeDocument): boolean {
  const names = new Set(set.problem.items.map(({ name }) => name));
  return setting(set, names) === setting(work, names) && !restatesLemma(set, work);
}

const isClashIn = ({ message, span }: Diagnostic, proof: Span): boolean =>
  message.startsWith('Clash') && span.from >= proof.from;

function judge(set: CubeDocument, document: CubeDocument): MarkedAttempt {
  if (!isAsSet(set, document))
    return {
      verdict: 'wrong',
      message: 'The cells, the goal or the theory have changed. Undo that, or reset the exercise.',
    };
  const [goal, written] = [goalsOf(document.problem).at(-1), goalSyntaxOf(document).at(-1)?.proof];
  const fault = goal && faultBefore(document, document.problem.items.indexOf(goal));
  // The kernel cannot yet compare a box that has holes with a composite, but its filled parts may already differ.
  const mayMismatch = written && (fault ? isClashIn(fault, written) : goal?.proof?.head.hasHoles);
  const mismatch = mayMismatch && goal?.proof ? mismatchIn(goal, goal.proof, written) : undefined;
  if (mismatch) return { verdict: 'wrong', message: mismatch.message, span: mismatch.span, document, mismatch };
  if (fault) {
    const message = fault.message.replace(`${goal.name} is declared in`, 'the goal is in');
    return { verdict: 'wrong', message, span: fault.span, document };
  }
  if (!goal?.proof) return { verdict: 'open', message: '', document };
  if (goal.proof.head.hasHoles)
    return { verdict: 'open', message: 'Each ? is a hole that is still to be filled.', document };
  if (!checked(document).proved.has(goal))
    return { verdict: 'wrong', message: 'It rests on a lemma that has no proof written.', document };
  return { verdict: 'right', message: 'Right. The kernel accepts your proof.', document };
}

function orRefusal(attempt: () => MarkedAttempt): MarkedAttempt {
  try {
    return attempt();
  } catch (error) {
    return { verdict: 'wrong', message: faultOf(error, { from: 0, to: 0 }).message };
  }
}

/** Marks a whole document. Any proof passes that the kernel does, as long as the problem is still the one that was set. */
export const mark = (exercise: string, work: string): MarkedAttempt =>
  orRefusal(() => judge(readDocument(exercise), readDocument(work)));

/** Marks an answer, as `answer.ts` describes one. The span of a fault is in the answer. */
export const markAnswer = (exercise: string, answer: string): MarkedAttempt =>
  orRefusal(() => {
    const set = readDocument(exercise);
    const read = readAnswer(set, answer);
    if ('fault' in read) return { verdict: 'wrong', message: read.fault.message, span: read.fault.span };
    const attempt = judge(set, read.document);
    return { ...attempt, span: attempt.span && read.spanInAnswer(attempt.span) };
  });

/** A verdict for each exercise, in the lesson's order. Both answers and verdicts go by the numbers of the steps. */
export function markLesson(lesson: Lesson, answers: ReadonlyMap<number, string>): Map<number, Marking> {
  return new Map(
    lesson.steps.filter(isExercise).map(({ number, exhibit }) => {
      const { verdict, message } = markAnswer(exhibit.source, answers.get(number) ?? '');
      return [number, { verdict, message }];
    }),
  );
}
