import { ChainReader, type Chain } from '../../../kernel/certificates/degree.js';
import { evaluate, isUnit, unitOf } from '../../../kernel/certificates/group.js';
import { cellsIn, footOf, wholeBoundary } from '../../../kernel/certificates/refutation.js';
import type { Refutation } from '../../../kernel/certificates/refutation.js';
import { WordReader, type GroupWord } from '../../../kernel/certificates/word.js';
import { generic, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { facesOfProblem, isClosed, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Meter } from '../../core/meter.js';
import type { Method, Search } from '../../core/method.js';
import { Complex } from '../../topology/complex.js';
import { componentOf } from '../../topology/components.js';
import { asRows, separatingWeights } from '../../topology/lattice.js';
import { spanningForest } from '../contract/matching.js';
import { relationsOf } from '../words/presentation.js';
import { cosetQuotient, cyclicQuotient, freeQuotient, symmetricQuotient, type Quotient } from './quotients.js';
import { rewritten, simplified } from './tietze.js';

/** Two points would give only a cyclic group. Each letter has n! values to try, so more points are left to cosets. */
const SYMMETRIC_DEGREES = [3, 4, 5, 6, 7];

type QuotientSearch = (loop: GroupWord, relators: readonly GroupWord[], meter: Meter) => Quotient | undefined;

const smallQuotient: QuotientSearch = (loop, relators, meter) => {
  let quotient = freeQuotient(loop, relators) ?? cyclicQuotient(loop, relators, meter);
  for (const degree of SYMMETRIC_DEGREES) quotient ??= symmetricQuotient(loop, relators, degree, meter);
  return quotient;
};

function apart({ hypotheses }: Search, { constraints }: BoundaryProblem): Refutation | undefined {
  const feet = cellsIn(constraints.map(({ term }) => footOf(term)));
  const island = componentOf(hypotheses, feet.slice(0, 1));
  return feet.every((cell) => island.has(cell)) ? undefined : { kind: 'apart', island };
}

/** The edges in `shrunk` are read as the unit. */
function winding(
  { hypotheses, meter }: Search,
  edges: readonly Term[],
  find: QuotientSearch,
  shrunk: (complex: Complex) => readonly Term[] = () => [],
): Refutation | undefined {
  const reader = new WordReader();
  const complex = new Complex(hypotheses, meter);
  const loops = relationsOf(complex, reader).map(({ loop }) => loop);
  const presentation = simplified([...loops, ...shrunk(complex).map((edge) => [reader.letterOf(edge)])], meter);
  const loop = rewritten(reader.around(edges), presentation);
  const { relators } = presentation;
  if (loop.length === 0) return undefined;
  const quotient = find(loop, relators, meter);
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

function covering({ hypotheses, meter }: Search, problem: BoundaryProblem): Refutation | undefined {
  const faces = facesOfProblem(problem);
  const reader = new ChainReader(problem.arity - 1, () => meter.tick());
  const chain = reader.ofBoundary(faces);
  if (chain.size === 0) return undefined;
  const headsIn = (chains: readonly Chain[]) =>
    chains.flatMap((each) => [...each.keys()].flatMap((key) => reader.atoms.get(key)?.head ?? []));
  let relations = reader.relationsOf(hypotheses, headsIn([chain]));
  // One cell makes the plainest reason.
  const sole = cellsIn(faces.map(({ term }) => term))
    .map(generic)
    .find(({ key }) => chain.has(key) && !relations.some((relation) => relation.has(key)));
  if (sole) return { kind: 'degree', modulus: 0, weights: [[sole, 1]] };
  // A relation may bring in further spheres, which have relations of their own.
  for (let known = 0; known < relations.length;) {
    meter.checkClock();
    known = relations.length;
    relations = reader.relationsOf(hypotheses, headsIn([chain, ...relations]));
  }
  const { keys, rows } = asRows([chain, ...relations]);
  const found = separatingWeights(at(rows, 0), rows.slice(1), meter);
  if (!found) return undefined;
  const weights = keys.flatMap((key, place) => {
    const [atom, weight] = [reader.atoms.get(key), at(found.weights, place)];
    return atom && weight ? [[atom, weight] as const] : [];
  });
  return { kind: 'degree', modulus: found.modulus, weights };
}

/** A lemma stands for a proof that cannot be seen from here, and the goal may hold because of that proof. */
function mentionsLemma({ hypotheses }: Search, { constraints }: BoundaryProblem): boolean {
  const declared = new Set(hypotheses);
  return !cellsIn(constraints.map(({ term }) => term)).every((cell) => declared.has(cell));
}

/** Looks for a certificate that there is no solution. */
export const refute: Method<Refutation> = {
  name: 'refute',
  solve(search, problem) {
    if (mentionsLemma(search, problem)) return undefined;
    const separation = apart(search, problem);
    const boundary = problem.arity > 1 ? wholeBoundary(problem.arity, facesOfProblem(problem)) : undefined;
    if (separation || !boundary) return separation;
    return problem.arity === 2 ? winding(search, boundary, smallQuotient) : covering(search, problem);
  },
};

/** Looks for permutations of more points, and may do so for ever. */
export const refuteByCosets: Method<Refutation> = {
  name: 'refute',
  appliesTo: (problem) => problem.arity === 2 && isClosed(problem),
  solve(search, problem) {
    const boundary = wholeBoundary(2, facesOfProblem(problem));
    if (!boundary || mentionsLemma(search, problem)) return undefined;
    // With a tree of edges left in, the group could not be finite.
    return winding(search, boundary, cosetQuotient, (complex) => spanningForest(complex.ofArity(1)));
  },
};
