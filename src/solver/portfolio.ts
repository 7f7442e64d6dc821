import { fixedBy } from '../kernel/clause.js';
import { TooLarge } from '../kernel/limits.js';
import type { Term } from '../kernel/term.js';
import { box } from './box/box.js';
import type { Method, MethodName, Search } from './method.js';
import { paper } from './paper/solver.js';
import type { Puzzle } from './puzzle.js';
import { split } from './split/split.js';

export const STRATEGIES = ['auto', 'paper'] as const;

export type Strategy = (typeof STRATEGIES)[number];

/** Each method in turn, with the steps that it may take. */
const TURNS: Record<Strategy, readonly (readonly [Method, number])[]> = {
  auto: [
    [split, 2_000_000],
    [box, Infinity],
    [paper, Infinity],
  ],
  paper: [[paper, Infinity]],
};

export interface Found {
  readonly term: Term;
  readonly method: MethodName;
}

/** What the portfolio has done so far, to report while it runs and to explain a failure. */
export interface Attempts {
  readonly methods: MethodName[];
  /** Why a method could not go on. */
  tooLarge?: string;
}

export function runPortfolio(
  search: Search,
  strategy: Strategy,
  puzzle: Puzzle,
  attempts: Attempts,
): Found | undefined {
  const whole = puzzle.demands.find(({ where }) => !fixedBy(where));
  if (whole) return { term: whole.term, method: 'split' };
  for (const [{ name: method, solve }, steps] of TURNS[strategy]) {
    attempts.methods.push(method);
    search.meter.depth = 0;
    search.trace?.({ kind: 'method', method, puzzle });
    let term;
    try {
      term = search.meter.within(steps, () => solve(search, puzzle));
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      attempts.tooLarge = error.message;
    }
    search.trace?.({ kind: 'method-ended', method, term });
    if (term) return { term, method };
  }
  return undefined;
}
