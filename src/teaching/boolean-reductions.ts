import { checkProof } from '../kernel/check/check.js';
import { ONE, substituteDim } from '../kernel/interval/dim.js';
import { cellsOf, goalsOf } from '../kernel/terms/problem.js';
import type { Term } from '../kernel/terms/term.js';
import { problemFromFaces } from '../solver/core/boundary-problem.js';
import { Meter } from '../solver/core/meter.js';
import { TermIndex } from '../solver/core/term-index.js';
import { split } from '../solver/methods/split/split.js';
import { readDocument } from '../syntax/cube/document.js';
import { showTerm } from '../syntax/cube/print.js';
import { KEYWORDS } from '../syntax/cube/tokens.js';
import { ParseError } from '../syntax/diagnostic.js';
import { DIMENSION_NAMES, freshName } from '../syntax/names.js';
import { at, range } from '../util/collections.js';
import { asDimension, holdsUnder, variablesOf, type Formula } from './formula.js';

export interface Generated {
  readonly source: string;
  /** What the contortion problem says about the input. */
  readonly reading?: string;
}

/** The search runs while the user types, so both the input and the search are kept small. */
const MAX_VARIABLES = 6;
const MAX_STEPS = 300_000;
const UNDECIDED = 'The search for a contortion was stopped, for it took too long.';

function namesIn(...formulas: readonly Formula[]): string[] {
  const names = variablesOf(...formulas);
  const reserved = names.find((name) => KEYWORDS.has(name) || /^i[01]$/.test(name));
  const start = { from: 0, to: 0 };
  if (reserved) throw new ParseError(start, `A variable cannot be called ${reserved}.`);
  if (names.length > MAX_VARIABLES) throw new ParseError(start, `Use at most ${MAX_VARIABLES} variables.`);
  return names;
}

/** A contortion that solves the one goal. Boxes are not tried: with them these goals always have a solution. */
function contortionFor(source: string): { term: Term; text: string } | 'none' | undefined {
  const { problem } = readDocument(source);
  const [cells, { dims, faces }] = [cellsOf(problem), at(goalsOf(problem), 0)];
  const search = { theory: problem.theory, cells, hypotheses: cells, index: new TermIndex(), meter: new Meter() };
  const term = search.meter.within(
    MAX_STEPS,
    () => split.solve(search, problemFromFaces(search.index, dims.length, faces)) ?? 'none',
  );
  if (!term || term === 'none') return term;
  return checkProof(search, dims.length, faces, term) ? undefined : { term, text: showTerm(term, dims) };
}

const showAssignment = (names: readonly string[], isTrue: (name: string) => boolean): string =>
  names.map((name) => `${name} = ${isTrue(name)}`).join(', ');

/** @throws ParseError */
export function satisfiability(formula: Formula): Generated {
  const names = namesIn(formula);
  const along = freshName(DIMENSION_NAMES, new Set(names));
  const someBoth = names.map((name) => `${name} ∧ ${name}′`).join(' ∨ ');
  const allEither = names.map((name) => `(${name} ∨ ${name}′)`).join(' ∧ ');
  const source = `-- theory: dedekind
x : ()[]
p : (i j k)[]
q : (${[...names, ...names.map((name) => `${name}′`), along].join(' ')})
  [ ${along} = 0 -> x
  | ${along} = 1 -> p(${asDimension(formula)},
      ${someBoth},
      ${allEither}) ]
---
satisfy : (i)[i = 0 -> x | i = 1 -> p(1, 0, 1)]
`;
  const found = contortionFor(source);
  if (!found) return { source, reading: UNDECIDED };
  if (found === 'none') return { source, reading: 'No contortion fills the goal, so the formula is unsatisfiable.' };
  const isTrue = (name: string) => substituteDim(at(found.term.args, names.indexOf(name)), [ONE]) === ONE;
  return {
    source,
    reading: `${found.text} fills the goal, so the formula is satisfied by ${showAssignment(names, isTrue)}.`,
  };
}

/** @throws ParseError */
export function entailment(premise: Formula, conclusion: Formula): Generated {
  const names = namesIn(premise, conclusion);
  const along = freshName(DIMENSION_NAMES, new Set(names));
  const source = `-- theory: dedekind
s : (i)[]
---
entails : (${[along, ...names].join(' ')})
  [ ${along} = 0 -> s(${asDimension(premise)})
  | ${along} = 1 -> s(${asDimension(conclusion)}) ]
`;
  const found = contortionFor(source);
  if (!found) return { source, reading: UNDECIDED };
  if (found !== 'none')
    return { source, reading: `${found.text} fills the goal, so the first formula entails the second.` };
  const falling = range(2 ** names.length)
    .map((corner) => (name: string) => !!((corner >> names.indexOf(name)) & 1))
    .find((isTrue) => holdsUnder(premise, isTrue) && !holdsUnder(conclusion, isTrue));
  const where = falling ? ` It would have to fall from 1 to 0 where ${showAssignment(names, falling)}.` : '';
  return { source, reading: `No contortion fills the goal, so the first formula does not entail the second.${where}` };
}
