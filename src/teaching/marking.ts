import { checked } from '../engine/answered.js';
import { faultBefore, readDocument, type CubeDocument } from '../syntax/cube/document.js';
import type { GoalSyntax } from '../syntax/cube/surface.js';
import { tokenize } from '../syntax/cube/tokens.js';
import { ParseError, type Span } from '../syntax/diagnostic.js';

export interface Marking {
  readonly verdict: 'right' | 'wrong' | 'open';
  readonly message: string;
}

const lastGoal = ({ syntax }: CubeDocument): GoalSyntax | undefined =>
  syntax.declarations.findLast((each) => each.kind === 'goal');

/** What a student may not change: the theory, the cells, the given definitions, and the goal's statement. */
function setting(document: CubeDocument, names: ReadonlySet<string>): string {
  const words = ({ from, to }: Span) =>
    tokenize(document.source.slice(from, to)).flatMap(({ kind, text }) => (kind === 'comment' ? [] : text));
  const goal = lastGoal(document);
  const given = document.syntax.declarations.filter(
    ({ kind, name }) => kind === 'cell' || (kind !== 'goal' && names.has(name.text)),
  );
  const statement = goal ? words({ from: goal.name.to, to: goal.proof?.from ?? goal.to }) : [];
  return [document.problem.theory, ...given.flatMap(words), ...(goal?.proof ? statement.slice(0, -1) : statement)].join(
    ' ',
  );
}

/** The proof that is written for the last goal. */
export function writtenProof(document: CubeDocument): string {
  const proof = lastGoal(document)?.proof;
  return proof ? document.source.slice(proof.from, proof.to) : '';
}

export function withProof(document: CubeDocument, proof: string): string {
  const { source } = document;
  const goal = lastGoal(document);
  if (!goal) return source;
  const end = goal.proof ? source.lastIndexOf(']', goal.proof.from - 1) + 1 : goal.to;
  return `${source.slice(0, end)}${proof.trim() && `\n  = ${proof.trim()}`}${source.slice(goal.to)}`;
}

/** Any proof passes that the kernel does, as long as the problem is still the one that was set. */
export function mark(exercise: string, attempt: string): Marking {
  try {
    const [set, work] = [readDocument(exercise), readDocument(attempt)];
    const names = new Set(set.problem.items.map(({ name }) => name));
    if (setting(set, names) !== setting(work, names))
      return {
        verdict: 'wrong',
        message: 'The cells, the goal or the theory have changed. Undo that, or start again.',
      };
    const index = work.problem.items.findLastIndex(({ kind }) => kind === 'goal');
    const [goal, fault] = [work.problem.items[index], faultBefore(work, index)];
    if (fault) return { verdict: 'wrong', message: fault.message };
    if (goal?.kind !== 'goal' || !goal.proof) return { verdict: 'open', message: '' };
    if (goal.proof.head.hasHoles) return { verdict: 'open', message: 'So far so good. Now fill the holes.' };
    if (!checked(work).proved.has(goal))
      return { verdict: 'wrong', message: 'It rests on a lemma that has no proof written.' };
    return { verdict: 'right', message: 'Right. The kernel accepts your proof.' };
  } catch (error) {
    if (error instanceof ParseError) return { verdict: 'wrong', message: error.message };
    throw error;
  }
}
