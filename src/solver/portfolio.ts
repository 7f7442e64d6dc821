import { fixedBy } from '../kernel/clause.js';
import { TooLarge } from '../kernel/limits.js';
import type { Refutation } from '../kernel/refutation.js';
import type { Term } from '../kernel/term.js';
import { box, boxWithContract } from './box/box.js';
import { contract } from './contract/contract.js';
import type { Method, MethodName, Search } from './method.js';
import { paper } from './paper/solver.js';
import type { Puzzle } from './puzzle.js';
import { refute } from './refute/refute.js';
import { relevantCells } from './relevance.js';
import { shorten, type Effort } from './shorten/shorten.js';
import { spheres } from './spheres/spheres.js';
import { split } from './split/split.js';
import { words } from './words/words.js';

export const STRATEGIES = ['auto', 'paper'] as const;

export type Strategy = (typeof STRATEGIES)[number];

/**
 * Each method in turn, with the steps that it may take. Box gives the shortest proofs, so it goes early. The methods that
 * may run for ever come round again with more.
 */
const TURNS: Record<Strategy, readonly (readonly [Method<Term | Refutation>, number])[]> = {
  auto: [
    [split, 2_000_000],
    [box, 3000],
    [refute, 5000],
    [box, 20_000],
    [contract, 1_000_000],
    [words, 50_000],
    [spheres, 1_500_000],
    [refute, 300_000],
    [words, 1_000_000],
    [boxWithContract, 4_000_000],
    [refute, 5_000_000],
    [words, 10_000_000],
    [box, Infinity],
    [paper, Infinity],
  ],
  paper: [[paper, Infinity]],
};

export type Found = { readonly method: MethodName } & ({ readonly term: Term } | { readonly refutation: Refutation });

/** What the portfolio has done so far, to report while it runs and to explain a failure. */
export interface Attempts {
  readonly methods: MethodName[];
  /** Why a method could not go on. */
  tooLarge?: string;
}

export interface Plan {
  readonly strategy: Strategy;
  readonly effort: Effort;
}

export function runPortfolio(
  whole: Search,
  { strategy, effort }: Plan,
  puzzle: Puzzle,
  attempts: Attempts,
): Found | undefined {
  const given = puzzle.demands.find(({ where }) => !fixedBy(where));
  if (given) return { term: given.term, method: 'split' };
  const search = strategy === 'auto' ? { ...whole, cells: relevantCells(whole.cells, puzzle) } : whole;
  const { meter, trace } = search;
  const finished = new Set<Method<unknown>>();
  for (const [turn, steps] of TURNS[strategy]) {
    if (finished.has(turn) || turn.appliesTo?.(puzzle) === false) continue;
    const method = turn.name;
    attempts.methods.push(method);
    meter.depth = 0;
    trace?.({ kind: 'method', method, puzzle });
    let answer;
    try {
      answer = meter.within(steps, () => turn.solve(search, puzzle) ?? void finished.add(turn));
    } catch (error) {
      // A stack overflow is a RangeError.
      if (!(error instanceof TooLarge || error instanceof RangeError)) throw error;
      attempts.tooLarge = error instanceof TooLarge ? error.message : 'the terms are nested too deeply';
      finished.add(turn);
    }
    trace?.({ kind: 'method-ended', method, succeeded: !!answer });
    if (answer && 'kind' in answer) return { method, refutation: answer };
    if (answer) return { method, term: strategy === 'auto' ? shorten(search, puzzle, answer, effort) : answer };
  }
  return undefined;
}
