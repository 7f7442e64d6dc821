import { checked, textWithAnswers, withAnswers, type Answered, type Answers } from '../../engine/answered.js';
import { qualified } from '../../engine/partial-view.js';
import type { GoalReport } from '../../engine/report.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import { tokenize } from '../../syntax/cube/tokens.js';
import { ParseError } from '../../syntax/diagnostic.js';
import { hashed } from '../../util/hash.js';
import { rememberLast } from './memo.js';
import { setState, type State } from './store.js';

const MAX_ANSWERS = 200;

// Proofs are checked again before they are shown, so a collision cannot pass one off for another goal.
/** For each goal, a digest of all that its answer depends on. Comments, layout and its own name are not part of that. */
export const fingerprintsOf = rememberLast(({ source, syntax, problem }: CubeDocument): string[] => {
  const words = (from: number, to: number) =>
    tokenize(source.slice(from, to))
      .flatMap(({ kind, text }) => (kind === 'comment' ? [] : text))
      .join(' ');
  // An h-level can make an impossible goal possible, wherever its type is declared.
  let context = hashed(problem.theory + syntax.types.map(({ from, to }) => words(from, to)).join());
  return syntax.declarations.flatMap((declaration) => {
    const own =
      declaration.kind === 'goal' ? hashed(words(declaration.name.to, declaration.to), context).toString(36) : [];
    if (declaration.kind !== 'goal' || declaration.isLemma)
      context = hashed(words(declaration.from, declaration.to), context);
    return own;
  });
});

export function fileAnswer(fingerprint: string, report: GoalReport): void {
  setState(({ answers }) => {
    const others = Object.entries(answers).filter(([key]) => key !== fingerprint);
    return { answers: Object.fromEntries([...others.slice(1 - MAX_ANSWERS), [fingerprint, report]]) };
  });
}

function tryAnswers(document: CubeDocument, answers: Answers): Answered | undefined {
  try {
    return withAnswers(document, answers);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** An answer may have stopped making sense, as when a later goal takes the name of one of its helpers. */
export function embed(document: CubeDocument, answers: Answers): Answered {
  const whole = tryAnswers(document, answers);
  if (whole) return whole;
  let [kept, answered]: [Answers, Answered] = [answers.map(() => undefined), checked(document)];
  answers.forEach((answer, index) => {
    const more = kept.with(index, answer);
    const attempt = answer && tryAnswers(document, more);
    if (attempt) [kept, answered] = [more, attempt];
  });
  return answered;
}

export interface Results {
  readonly answered: Answered;
  /** For each goal. One is `solved` only if the kernel has passed it here, and is missing if it was never tried. */
  readonly reports: Answers;
  readonly proved: readonly boolean[];
  /** A text with large answers in it, which are withheld until a worker has checked it. */
  readonly unchecked?: string;
}

/** Answers of more characters than this would hold up the page for longer than a keystroke may. A round guess. */
const MAX_CHECKED_ON_THE_SPOT = 8000;

function resultsFrom(answered: Answered, answers: Answers): Results {
  const proved = goalsOf(answered.problem).map((goal) => answered.proved.has(goal));
  return {
    answered,
    proved,
    reports: answers.map((answer, index) => ((answer?.status === 'solved') === proved[index] ? answer : undefined)),
  };
}

let latest: { document: CubeDocument; results: Results } | undefined;

const resultsFor = rememberLast((document: CubeDocument, filed: State['answers'], aside: State['checkedAside']) => {
  const answers = fingerprintsOf(document).map((fingerprint) => {
    // A fingerprint leaves comments out, so the report may be of a document whose notes differ.
    const report = filed[fingerprint];
    return report && qualified(document, report);
  });
  const source = textWithAnswers(document, answers);
  const isLarge = source.length - document.source.length > MAX_CHECKED_ON_THE_SPOT;
  if (isLarge && aside?.source !== source) {
    // What was shown for this same document stays on show meanwhile.
    const shown = latest?.document === document ? latest.results : resultsFrom(checked(document), answers);
    return { ...shown, unchecked: source };
  }
  latest = { document, results: resultsFrom((isLarge && aside?.answered) || embed(document, answers), answers) };
  return latest.results;
});

export const resultsOf = ({ document, answers, checkedAside }: State): Results =>
  resultsFor(document, answers, checkedAside);

/** Whether the selected goal has a proof that is still with the worker that checks it. */
export function isBeingChecked(state: State): boolean {
  const [{ unchecked, proved }, goal] = [resultsOf(state), goalNumber(state.document, state.selected)];
  return !!unchecked && !proved[goal] && state.answers[fingerprintsOf(state.document)[goal] ?? '']?.status === 'solved';
}

/** An item's number among the goals, or -1. */
export const goalNumber = ({ problem }: CubeDocument, item: number): number =>
  goalsOf(problem).findIndex((goal) => goal === problem.items[item]);

export const selectedReport = (state: State): GoalReport | undefined =>
  resultsOf(state).reports[goalNumber(state.document, state.selected)];
