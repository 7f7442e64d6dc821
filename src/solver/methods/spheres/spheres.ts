import { fromFace } from '../../../cubical/faces.js';
import { ChainReader } from '../../../kernel/certificates/degree.js';
import { cellsIn, wholeBoundary } from '../../../kernel/certificates/refutation.js';
import { equal } from '../../../kernel/check/equal.js';
import { fixedBy, only, type Variable } from '../../../kernel/interval/clause.js';
import { identity, literal } from '../../../kernel/interval/dim.js';
import { facets, onFace } from '../../../kernel/terms/face.js';
import { substituteFaces } from '../../../kernel/terms/filler.js';
import { apply, cell, generic, restrict, substitute } from '../../../kernel/terms/term.js';
import type { Cell, Face, Term } from '../../../kernel/terms/term.js';
import { at, cached, range } from '../../../util/collections.js';
import { subsets } from '../../../util/sequences.js';
import { unless } from '../../../util/unless.js';
import { facesOfProblem, isClosed, problemFromFaces, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import { transplant } from '../../topology/transplant.js';
import { searchBoxes } from '../box/box.js';
import { solveByWords } from '../words/words.js';
import { constantFaces, LoopSpace, OutOfReach } from './loop-space.js';

/**
 * More proves harder lemmas, and wastes more of the turn on one that is out of reach. A round guess that passes the
 * benchmarks.
 */
const STEPS_FOR_A_LEMMA = 300_000;

/** Has Box prove a fact about spheres, from just the cells that it mentions. */
function prove(search: Search, arity: number, faces: readonly Face[]): Term {
  const mentioned = new Set(cellsIn(faces.map(({ term }) => term)));
  const quiet = { ...search, trace: undefined, cells: search.cells.filter((each) => mentioned.has(each)) };
  const problem = problemFromFaces(search.index, arity, faces);
  const term = search.meter.within(STEPS_FOR_A_LEMMA, () => searchBoxes(quiet, problem));
  if (!term) throw new OutOfReach();
  search.trace?.({ kind: 'lemma', problem, term });
  return term;
}

const isSphere = (point: Term, each: Cell): boolean =>
  each.arity > 1 && facets(each.arity).every((where) => equal(restrict(generic(each), where), point));

/** The squares that relate the loops: each is a turned copy of a sphere, or trivial, and any two spheres commute. */
function relationsIn(search: Search, space: LoopSpace, point: Term): Cell[] {
  const x = generic(space.base);
  const square = (edges: readonly Term[]): Cell => {
    const faces = facets(2).map((where, index) => ({ where, term: fromFace(at(edges, index), where, 2) }));
    const raised = () => [
      ...faces.map(({ where, term }) => ({ where, term: space.raise(term, 2) })),
      ...constantFaces(point, 2, space.depth),
    ];
    return space.add('relation', faces, 2, () => prove(search, 2 + space.depth, raised()));
  };
  const spheres = search.cells.filter((each) => each.arity === space.depth + 1 && isSphere(point, each));
  const plain = new Map<Cell, Term>();
  const relations = [...space.loops].flatMap((loop): Cell | [] => {
    const [own, image] = [generic(loop), space.raise(generic(loop), 1)];
    const chain = new ChainReader(space.depth + 1).ofCube(image);
    const covered = spheres
      .map((sphere) => ({ sphere, degree: chain.get(generic(sphere).key) ?? 0 }))
      .filter(({ degree }) => degree);
    const [sole, another] = covered;
    if (!sole) return square([own, x, x, x]);
    if (another || Math.abs(sole.degree) > 1) return [];
    const model = cached(plain, sole.sphere, () => space.lower(generic(sole.sphere)));
    if (model.key === own.key) return [];
    return square(sole.degree > 0 ? [own, model, x, x] : [own, x, x, model]);
  });
  return [...relations, ...[...subsets([...plain.values()], 2)].map(([p = x, q = x]) => square([p, p, q, q]))];
}

/** Forgets all but two dimensions, which leaves a word problem about loops. */
function inLoopSpace(
  search: Search,
  problem: BoundaryProblem,
  point: Term,
  forgotten: readonly Variable[],
): Term | undefined {
  const { arity } = problem;
  const order = [...range(arity).filter((variable) => !forgotten.includes(variable)), ...forgotten];
  const reordering = range(arity).map((variable) => literal(order.indexOf(variable)));
  const space = new LoopSpace(point, forgotten.length);
  const faces = substituteFaces(facesOfProblem(problem), reordering)
    .filter(({ where }) => fixedBy(where) < only(2))
    .map(({ where, term }) => ({ where, term: fromFace(space.lower(onFace(term, where, arity)), where, 2) }));
  search.trace?.({ kind: 'loop-space', forgotten });
  const relations = relationsIn(search, space, point);
  const inner = { ...search, trace: undefined, cells: [space.base, ...space.loops, ...relations] };
  const term = solveByWords(inner, problemFromFaces(search.index, 2, faces));
  return (
    term &&
    substitute(
      space.raise(term, 2),
      order.map((variable) => literal(variable)),
    )
  );
}

/** The cube in which two spheres slide past each other. They share their last dimension. */
function interchange(point: Term, p: Cell, q: Cell): Face[] {
  const arity = p.arity + q.arity - 1;
  const all = identity(arity);
  const [ofQ, ofP] = [[...all.slice(0, q.arity - 1), literal(arity - 1)], all.slice(q.arity - 1)];
  return facets(arity).map((where, index) => {
    const variable = index >> 1;
    return { where, term: variable < q.arity - 1 ? apply(p, ofP) : variable < arity - 1 ? apply(q, ofQ) : point };
  });
}

/** Proves the interchange for the goal's spheres, and lets Box use it as a cell. */
function withInterchanges(search: Search, problem: BoundaryProblem, point: Term): Term | undefined {
  const spheres = cellsIn(problem.constraints.map(({ term }) => term)).filter((each) => isSphere(point, each));
  const proofs = new Map<Cell, Term>();
  for (const [p, q] of spheres.length > 1 ? subsets(spheres, 2) : spheres.map((each) => [each, each])) {
    if (!p || !q || p.arity + q.arity - 1 > problem.arity) continue;
    const faces = interchange(point, p, q);
    const dims = range(faces.length / 2).map(String);
    proofs.set(cell('interchange', dims, faces), prove(search, dims.length, faces));
  }
  if (proofs.size === 0) return undefined;
  const term = searchBoxes({ ...search, trace: undefined, cells: [...search.cells, ...proofs.keys()] }, problem);
  return term && transplant(term, problem.arity, { extra: 0, image: (each) => proofs.get(each) });
}

/** For goals that are constant at both ends of some dimension. */
export const spheres: Method = {
  name: 'spheres',
  appliesTo: (problem) => problem.arity > 2 && isClosed(problem),
  solve(search, problem) {
    const { arity } = problem;
    const boundary = wholeBoundary(arity, facesOfProblem(problem)) ?? [];
    const isFlat = (variable: Variable) =>
      !at(boundary, 2 * variable).variables && equal(at(boundary, 2 * variable), at(boundary, 2 * variable + 1));
    const flat = range(boundary.length / 2)
      .filter(isFlat)
      .reverse();
    if (flat.length === 0) return undefined;
    const point = at(boundary, 2 * at(flat, 0));
    for (const forgotten of subsets(flat, arity - 2)) {
      const term = unless(OutOfReach, () => inLoopSpace(search, problem, point, forgotten.reverse()));
      if (term) return term;
    }
    return unless(OutOfReach, () => withInterchanges(search, problem, point));
  },
};
