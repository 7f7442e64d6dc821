import { CubeError, issueAt, type Issue } from './engine/errors.js';
import { qualified } from './engine/partial-view.js';
import type { Progress, Report } from './engine/report.js';
import { Run } from './engine/run.js';
import { FORMATS, writeUp, type Format } from './engine/write-up.js';
import { THEORIES, type Theory } from './kernel/interval/theory.js';
import { goalsOf } from './kernel/terms/problem.js';
import { STRATEGIES } from './solver/portfolio.js';
import { readDocument, type CubeDocument } from './syntax/cube/document.js';
import { ParseError } from './syntax/diagnostic.js';

// Everything exported here is promised to keep working, so it is kept small.

export { CubeError };
export type { Format, Issue, ParsedProblem as Problem, Progress, Report, Theory };
export type { GoalReport, SolvedGoal, UnsolvedGoal } from './engine/report.js';

/** A .cube text that has been read. Only `parse` can make one. */
interface ParsedProblem {
  readonly theory: Theory;
  /** The names of the goals, in order. */
  readonly goals: readonly string[];
}

export interface SolveOptions {
  /** `auto` unless given. */
  readonly method?: 'auto' | 'paper';
  /** Seconds for each goal; 10 unless given. */
  readonly timeout?: number;
  /** Spend much longer on making each proof short. */
  readonly shorten?: boolean;
  /** Called a few times a second during a long search. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface PrintOptions {
  /** `agda` unless given. */
  readonly format?: Format;
  /** Write each proof's own boxes, even where the library's lemmas would be shorter. */
  readonly boxes?: boolean;
}

const documents = new WeakMap<ParsedProblem, CubeDocument>();

function documentOf(problem: ParsedProblem): CubeDocument {
  const document = documents.get(problem);
  if (!document) throw new TypeError('Expected a problem returned by parse().');
  return document;
}

function wellFormed(problem: ParsedProblem): CubeDocument {
  const issues = check(problem);
  if (issues.length) throw new CubeError(issues);
  return documentOf(problem);
}

function requireOneOf(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value)) {
    throw new RangeError(`The ${option} must be one of ${choices.join(', ')}, not "${value}".`);
  }
}

/**
 * Reads .cube text. `theory` overrides the text's own.
 * @throws CubeError if the syntax, a name or a number of dimensions is wrong.
 */
export function parse(text: string, options: { readonly theory?: Theory } = {}): ParsedProblem {
  requireOneOf('theory', options.theory, THEORIES);
  const source = text.replace(/^\uFEFF/, '');
  try {
    const document = readDocument(source, options.theory);
    const problem = { theory: document.problem.theory, goals: goalsOf(document.problem).map((goal) => goal.name) };
    documents.set(problem, document);
    return problem;
  } catch (error) {
    throw error instanceof ParseError ? new CubeError(error.all.map((fault) => issueAt(source, fault))) : error;
  }
}

/** What is wrong with the statements and the given proofs: faces that clash, and terms outside the theory. */
export function check(problem: ParsedProblem): Issue[] {
  const { source, diagnostics } = documentOf(problem);
  return diagnostics.map((diagnostic) => issueAt(source, diagnostic));
}

/**
 * Solves every goal. It blocks until it is done, so a page should call it in a worker.
 * @throws CubeError if `check` finds anything.
 */
export function solve(problem: ParsedProblem, { method, timeout, shorten, onProgress }: SolveOptions = {}): Report {
  requireOneOf('method', method, STRATEGIES);
  if (timeout !== undefined && !(timeout > 0))
    throw new RangeError('The timeout must be a positive number of seconds.');
  const document = wellFormed(problem);
  const run = new Run(document, { method, timeout, shorten, effort: 'none', onProgress });
  return { goals: goalsOf(document.problem).map((goal) => run.solve(goal)) };
}

/**
 * The problem with the report's answers, as an Agda module (the default) or as .cube text.
 * @throws CubeError if an answer does not prove its goal.
 */
export function print(problem: ParsedProblem, report?: Report, options: PrintOptions = {}): string {
  requireOneOf('format', options.format, FORMATS);
  const document = wellFormed(problem);
  const answers = report?.goals.map((goal) => qualified(document, goal));
  return writeUp(document, answers ?? [], options.format ?? 'agda', options.boxes);
}
