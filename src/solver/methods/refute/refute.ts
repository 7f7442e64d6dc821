import { DegreeCounter } from '../../../kernel/certificates/degree.js';
import { evaluate, isUnit, unitOf } from '../../../kernel/certificates/group.js';
import { cellsIn, footOf, isOnNoBoundary, wholeBoundary } from '../../../kernel/certificates/refutation.js';
import type { Refutation } from '../../../kernel/certificates/refutation.js';
import { WordReader } from '../../../kernel/certificates/word.js';
import type { Term } from '../../../kernel/terms/term.js';
import { facesOfProblem, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import { Complex } from '../../topology/complex.js';
import { componentOf } from '../../topology/components.js';
import { relationsOf } from '../words/presentation.js';
import { cyclicQuotient, freeQuotient, symmetricQuotient } from './quotients.js';
import { rewritten, simplified } from './tietze.js';

// Both upper limits are guesses at where the cost outgrows the gain. They pass the benchmarks.

/** Two points would give only a cyclic group. More points refute more goals, but each letter has n! values to try. */
const SYMMETRIC_DEGREES = [3, 4, 5, 6, 7];

/** Counting takes 2ⁿ · n! steps for each face. That is 46,080 here, and 14 times as many for one more dimension. */
const MAX_DEGREE_ARITY = 6;

function apart({ hypotheses }: Search, { constraints }: BoundaryProblem): Refutation | undefined {
  const feet = cellsIn(constraints.map(({ term }) => footOf(term)));
  const island = componentOf(hypotheses, feet.slice(0, 1));
  return feet.every((cell) => island.has(cell)) ? undefined : { kind: 'apart', island };
}

function winding({ hypotheses, meter }: Search, edges: readonly Term[]): Refutation | undefined {
  const reader = new WordReader();
  const presentation = simplified(
    relationsOf(new Complex(hypotheses, meter), reader).map(({ loop }) => loop),
    meter,
  );
  const loop = rewritten(reader.around(edges), presentation);
  const { relators } = presentation;
  if (loop.length === 0) return undefined;
  let quotient = freeQuotient(loop, relators) ?? cyclicQuotient(loop, relators, meter);
  for (const degree of SYMMETRIC_DEGREES) quotient ??= symmetricQuotient(loop, relators, degree, meter);
  if (!quotient) return undefined;

  const { group, values } = quotient;
  const valueOf = (letter: number) =>
    evaluate(group, rewritten([letter], presentation), (each) => values.get(each) ?? unitOf(group));
  const all = reader.edges.map((edge, index) => [edge, valueOf(index + 1)] as const);
  const listed = all.filter(([, element]) => !isUnit(group, element));
  // A free letter goes by the place of its edge in the list, so that the certificate can be read on its own.
  const renumbered = (letter: number) =>
    Math.sign(letter) * (listed.findIndex(([edge]) => edge === reader.edgeOf(letter)) + 1);
  return {
    kind: 'word',
    group,
    values: group.kind === 'free' ? listed.map(([edge, word]) => [edge, word.map(renumbered)]) : listed,
  };
}

function covering({ hypotheses }: Search, problem: BoundaryProblem): Refutation | undefined {
  const faces = facesOfProblem(problem);
  const candidates = cellsIn(faces.map(({ term }) => term)).filter(
    ({ arity }) => arity === problem.arity - 1 && arity <= MAX_DEGREE_ARITY,
  );
  const cell = candidates.find(
    (each) => new DegreeCounter(each).ofBoundary(faces) !== 0 && isOnNoBoundary(hypotheses, each),
  );
  return cell && { kind: 'degree', cell };
}

/** Looks for a certificate that there is no solution. */
export const refute: Method<Refutation> = {
  name: 'refute',
  solve(search, problem) {
    // A lemma stands for a proof that cannot be seen from here, and the goal may hold because of that proof.
    const hypotheses = new Set(search.hypotheses);
    if (!cellsIn(problem.constraints.map(({ term }) => term)).every((cell) => hypotheses.has(cell))) return undefined;
    const separation = apart(search, problem);
    const boundary = problem.arity > 1 ? wholeBoundary(problem.arity, facesOfProblem(problem)) : undefined;
    if (separation || !boundary) return separation;
    return problem.arity === 2 ? winding(search, boundary) : covering(search, problem);
  },
};
