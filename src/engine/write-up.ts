import { AGDA_FORMATS, type AgdaFormat } from '../agda/print/preamble.js';
import { printModule } from '../agda/print/print-module.js';
import { goalsOf, type Goal } from '../kernel/terms/problem.js';
import { reduce } from '../kernel/terms/reduce.js';
import type { Definition } from '../kernel/terms/term.js';
import type { CubeDocument } from '../syntax/cube/document.js';
import { showTerm } from '../syntax/cube/print.js';
import { ParseError, type Span } from '../syntax/diagnostic.js';
import { applyEdits, newlineOf, type Edit } from '../syntax/edit.js';
import type { MarkedText } from '../syntax/layout.js';
import { at } from '../util/collections.js';
import { goalSyntaxOf, isNew, withAnswers, type Answered, type Answers } from './answered.js';
import { CubeError, issueAt } from './errors.js';
import type { GoalReport, SolvedGoal } from './report.js';

export const FORMATS = [...AGDA_FORMATS, 'cube'] as const;

export type Format = (typeof FORMATS)[number];

/** Longer lines give fewer breaks in a term, and fit fewer editors. A common width for code. */
const CUBE_WIDTH = 100;

function asCube(answered: Answered, answers: Answers): string {
  const { source, problem } = answered;
  const written = goalSyntaxOf(answered);
  const edits = goalsOf(problem).flatMap(({ proof, dims }, index): Edit[] => {
    const span = written[index]?.proof;
    if (!proof || !span || !isNew(answers[index]) || span.to - span.from <= CUBE_WIDTH) return [];
    const insert = showTerm(proof, dims, CUBE_WIDTH).replaceAll('\n', `${newlineOf(source)}  `);
    return [{ from: span.from, to: span.to, insert }];
  });
  return applyEdits(source, edits);
}

export interface ModuleStyle {
  readonly format: AgdaFormat;
  readonly width?: number;
  /** Whether to write each proof's own boxes where the library's lemmas would be shorter. */
  readonly boxes?: boolean;
}

/** A proof that the user gave or sketched stays as it is, and so does one that was asked of the paper's algorithms. */
const KEPT_AS_THEY_ARE: readonly SolvedGoal['method'][] = ['given', 'sketch', 'paper'];

export const keepsItsBoxes = (answer: GoalReport | undefined): boolean =>
  answer?.status === 'solved' && KEPT_AS_THEY_ARE.includes(answer.method);

/** The goals whose proofs may be written with the library's lemmas, each with the helpers that the solver put before it. */
export function goalsToRestate(answered: Answered, answers: Answers, style: ModuleStyle): Map<Goal, Definition[]> {
  const [{ problem, proved }, found] = [answered, new Map<Goal, Definition[]>()];
  // The lemmas reverse dimensions, which a weaker theory forbids.
  if (style.boxes || style.format === 'agda-standalone' || problem.theory !== 'demorgan') return found;
  goalsOf(problem).forEach((goal, index) => {
    const [answer, place] = [answers[index], problem.items.indexOf(goal)];
    if (!isNew(answer) || keepsItsBoxes(answer) || !proved.has(goal) || !goal.proof) return;
    const helpers = problem.items.slice(place - answer.defs.length, place).filter((item) => item.kind === 'definition');
    if (reduce(goal.proof).head.kind !== 'cell') found.set(goal, helpers);
  });
  return found;
}

export function asAgda(answered: Answered, answers: Answers, style: ModuleStyle): MarkedText {
  const { problem, proved } = answered;
  const goals = goalsOf(problem);
  return printModule(problem, {
    format: style.format,
    width: style.width,
    toRestate: goalsToRestate(answered, answers, style),
    whyUnproved: (goal) => {
      if (proved.has(goal)) return undefined;
      const answer = answers[goals.indexOf(goal)];
      if (!answer || answer.status === 'solved') return 'Not proved.';
      return `${answer.status === 'impossible' ? 'Impossible' : 'Gave up'}. ${answer.reason}`;
    },
  });
}

/** @throws CubeError if an answer that is called solved does not prove its goal. */
function verified(document: CubeDocument, answers: Answers): Answered {
  const refusal = (span: Span, why: string) =>
    new CubeError([
      issueAt(document.source, { span, message: `An answer does not belong to this problem. ${why}`.trim() }),
    ]);
  let answered: Answered;
  try {
    answered = withAnswers(document, answers);
  } catch (error) {
    throw error instanceof ParseError ? refusal({ from: 0, to: 0 }, error.message) : error;
  }
  const goals = goalsOf(answered.problem);
  const wrong = goalSyntaxOf(document).find(
    (_, index) => isNew(answers[index]) && !answered.proved.has(at(goals, index)),
  );
  if (wrong) throw refusal(wrong, answered.diagnostics[0]?.message ?? '');
  return answered;
}

export function writeUp(document: CubeDocument, answers: Answers, format: Format, boxes = false): string {
  const answered = verified(document, answers);
  return format === 'cube' ? asCube(answered, answers) : asAgda(answered, answers, { format, boxes }).text;
}
