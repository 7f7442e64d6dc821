import { printAnswer } from '../agda/print/print-answer.js';
import { whyTooLarge } from '../cubical/too-large.js';
import { checkRefutation } from '../kernel/certificates/refutation.js';
import { checkProof } from '../kernel/check/check.js';
import { partsAndArguments } from '../kernel/terms/instance.js';
import { cellsOf, contextOf, goalsOf, isTouchedByFamilies, type Goal, type Problem } from '../kernel/terms/problem.js';
import { headsWithin, type Cell, type Definition, type Head, type Term } from '../kernel/terms/term.js';
import type { Trace } from '../solver/core/trace.js';
import type { Strategy } from '../solver/portfolio.js';
import { solveGoal, type Outcome } from '../solver/solve-goal.js';
import { shareParts } from '../solver/tidy/common-subterms.js';
import { EFFORTS, type EffortName } from '../solver/tidy/shorten.js';
import type { CubeDocument } from '../syntax/cube/document.js';
import { definitionLayout, showTerm } from '../syntax/cube/print.js';
import { Recogniser } from '../syntax/cube/recognise.js';
import { render } from '../syntax/layout.js';
import { DIMENSION_NAMES, freshNames, listed, nameSupply } from '../syntax/names.js';
import { qualified } from './partial-view.js';
import { explainRefutation } from './refutation-text.js';
import { DEFAULT_TIMEOUT, METHOD_NAMES, type GoalReport, type Progress } from './report.js';

// Browsers, workers and Node all have it, but it is not part of the language's own types.
declare const performance: { now(): number };

const KERNEL_REFUSED = 'The kernel refused the answer that was found. That is a fault in Kanvas: please report it.';

const NO_CERTIFICATE =
  ' The goal may be false, but Kanvas has no certificate for a type with an h-level or with a family that maps into it.';

const NO_CERTIFICATE_OVER_TYPES = ' The goal may be false, but Kanvas has no certificate where types vary.';

/** Often enough for a timer that shows tenths of a second. More reports would only cost messages. */
const MS_BETWEEN_PROGRESS_REPORTS = 100;

export interface RunOptions {
  readonly method?: Strategy;
  /** Seconds for each goal. */
  readonly timeout?: number;
  /** Spend much longer on making each proof short. */
  readonly shorten?: boolean;
  /** How long to spend on that, if `shorten` is not given. By default, the effort is brief. */
  readonly effort?: EffortName;
  readonly onProgress?: (progress: Progress) => void;
}

function whyNot(outcome: Extract<Outcome, { timedOut: boolean }>, timeout: number): string {
  const tried = listed([...new Set(outcome.methods)].map((method) => METHOD_NAMES[method]));
  const { timedOut, tooLarge } = outcome;
  if (!tried && !timedOut) return 'No proof was found, because there is no cell in the goal’s type to build one from.';
  const obstacle = tooLarge ? ` ${timedOut ? 'One method' : 'The search'} stopped because ${tooLarge}.` : '';
  return `No proof was found${timedOut ? ` in ${timeout} s` : ''}. Tried ${tried}.${obstacle}`;
}

function opaqueLemma(problem: Problem, mentioned: ReadonlySet<Head>): string {
  const lemma = goalsOf(problem).find((goal) => goal.lemma && mentioned.has(goal.lemma));
  return lemma ? ` Only the boundary of the lemma ${lemma.name} is used; make it a def if its proof matters.` : '';
}

/** Solves the goals of one well-formed document. A lemma helps later goals once this run has proved it. */
export class Run {
  private readonly problem: Problem;
  private readonly taken: ReadonlySet<string>;
  private readonly helperName = nameSupply(['h']);

  constructor(
    private readonly stated: Pick<CubeDocument, 'agda' | 'problem'>,
    private readonly options: RunOptions,
    private readonly proved = new Set<Goal>(),
  ) {
    const problem = (this.problem = stated.problem);
    this.taken = new Set(problem.items.flatMap((item) => [item.name, ...item.dims]));
  }

  solve(goal: Goal, trace?: Trace): GoalReport {
    const start = performance.now();
    let result: WithoutTiming<GoalReport>;
    try {
      result = this.attempt(goal, () => performance.now() - start, trace);
    } catch (error) {
      const why = whyTooLarge(error);
      if (!why) throw error;
      result = { status: 'unknown', reason: `No proof was found. The search stopped because ${why}.` };
    }
    const ms = Math.round((performance.now() - start) * 100) / 100;
    return qualified(this.stated, { name: goal.name, ...result, ms });
  }

  private attempt(goal: Goal, elapsed: () => number, trace?: Trace): WithoutTiming<GoalReport> {
    const { method: strategy = 'auto', timeout = DEFAULT_TIMEOUT, onProgress } = this.options;
    const context = contextOf(this.problem, goal, this.proved);
    const mentioned = headsWithin(
      [...goal.faces.map((face) => face.term), ...(goal.proof ? [goal.proof] : [])],
      undefined,
      partsAndArguments,
    );
    const available = new Set(context.cells);
    const missing = [...mentioned].find(
      (head): head is Cell => head.kind === 'cell' && head.origin.kind === 'declared' && !available.has(head),
    );
    if (missing) return { status: 'unknown', reason: `It rests on the lemma ${missing.name}, which is not proved.` };

    let nextReport = 0;
    const outcome = solveGoal(context, goal, {
      strategy,
      effort: EFFORTS[this.options.shorten ? 'great' : (this.options.effort ?? 'brief')],
      hypotheses: cellsOf(this.problem),
      trace,
      isLate: (method, depth) => {
        const ms = elapsed();
        if (ms >= nextReport) {
          onProgress?.({ goal: goal.name, method, depth, ms });
          nextReport = ms + MS_BETWEEN_PROGRESS_REPORTS;
        }
        return ms > timeout * 1000;
      },
    });
    if ('refutation' in outcome) {
      if (
        !checkRefutation({ ...context, cells: cellsOf(this.problem) }, goal.dims.length, goal.faces, outcome.refutation)
      )
        return { status: 'unknown', reason: KERNEL_REFUSED };
      return { status: 'impossible', method: 'refute', reason: explainRefutation(goal, outcome.refutation) };
    }
    if ('timedOut' in outcome)
      return {
        status: 'unknown',
        method: outcome.methods.at(-1),
        reason:
          whyNot(outcome, timeout) +
          (isTouchedByFamilies(context) && !outcome.timedOut && outcome.methods.length
            ? context.hasVaryingTypes
              ? NO_CERTIFICATE_OVER_TYPES
              : NO_CERTIFICATE
            : '') +
          opaqueLemma(this.problem, mentioned),
      };

    const { helpers, term } =
      outcome.method === 'given' ? { helpers: [], term: outcome.term } : this.shared(goal, outcome.term);
    if (checkProof(context, goal.dims.length, goal.faces, term)) {
      const reason =
        outcome.method === 'sketch'
          ? 'The holes were filled, but the finished sketch does not have the goal’s boundary.'
          : KERNEL_REFUSED;
      return { status: 'unknown', reason };
    }
    this.proved.add(goal);
    return {
      status: 'solved',
      method: outcome.method,
      defs: helpers.map((helper) => render(definitionLayout(helper))),
      term: showTerm(term, goal.dims),
      agda: printAnswer(this.problem, goal, helpers, term),
    };
  }

  private shared(goal: Goal, proof: Term) {
    const faces = [...goal.faces, ...cellsOf(this.problem).flatMap((cell) => cell.faces)];
    const known: Definition[] = [...headsWithin(faces.map((face) => face.term))].filter(
      (head) => head.kind === 'definition',
    );
    const recogniser = new Recogniser(this.problem.theory === 'demorgan');
    return shareParts(proof, known, {
      fold: (term) => recogniser.fold(term),
      name: () => this.helperName(this.taken),
      dims: (count) => freshNames(count, DIMENSION_NAMES, new Set()),
    });
  }
}

type WithoutTiming<T> = T extends unknown ? Omit<T, 'name' | 'ms'> : never;
