import { footOf } from '../../../kernel/certificates/refutation.js';
import { fixing, implies } from '../../../kernel/interval/clause.js';
import { ONE, ZERO } from '../../../kernel/interval/dim.js';
import { TooLarge } from '../../../kernel/interval/limits.js';
import { arityOfAtom, cornerAt, type Atom } from '../../../kernel/terms/atom.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill } from '../../../kernel/terms/filler.js';
import { cell, restrict, substitute, type Cell, type Face, type Term } from '../../../kernel/terms/term.js';
import { at, range } from '../../../util/collections.js';
import { sum } from '../../../util/sequences.js';
import { facesOfProblem, problemFromFaces, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import type { Complex } from '../../topology/complex.js';
import { asRows, combination } from '../../topology/lattice.js';
import { transplant } from '../../topology/transplant.js';
import { Cones, unlessNoCone } from '../contract/cones.js';
import { liftFaces } from '../contract/contract.js';
import type { Lift } from '../contract/cover.js';
import { complexFor, match, type CellMatching } from '../contract/matching.js';
import { solveByWords } from '../words/words.js';
import type { FlatCube } from './flat-cubes.js';
import { SphereCones } from './sphere-cones.js';
import { mirrored } from './turns.js';

// Both numbers are round guesses that pass the benchmarks.

/** Each use nests the proof one level deeper. */
const MAX_USES_OF_RELATIONS = 100;
/** More shrinks harder loops, and wastes more on each loop that does not shrink. */
const STEPS_FOR_A_LEMMA = 20_000;

/** The cells, and how far they collapse. */
interface Space extends CellMatching {
  readonly complex: Complex;
  readonly point: Term;
}

/** Where the least corner of a cube lies, if it is reached along the tree. */
function liftOf({ cover, point }: Cones, { tree }: Space, cube: Term, arity: number): Lift | undefined {
  const route = cover.route(tree, point, substitute(cube, cornerAt(0, arity)));
  return route && cover.base.along(route);
}

/** The flat cube that a cell of n + 1 dimensions shrinks to. */
function flattened(cones: SphereCones, space: Space, cube: Term, arity: number): FlatCube | undefined {
  const lift = liftOf(cones, space, cube, arity);
  return unlessNoCone(() => {
    if (!lift) return undefined;
    cones.requireLift(cube);
    const sides = facets(arity).map((where) => cones.ofFace(cube, arity, where, lift, arity));
    return { term: fill({ from: 1, bound: arity, sides, base: cube }, ZERO), faces: cones.endsOf(sides, arity) };
  });
}

/** Flat cubes whose faces together have the degrees of these faces. */
function relationsFor(
  cones: SphereCones,
  space: Space,
  faces: readonly Face[],
  search: Search,
): FlatCube[] | undefined {
  const { stacks, turns } = cones.cubes;
  const arity = turns.arity + 1;
  if (stacks.totalOf(faces).size === 0) return [];
  const relations = space.complex.ofArity(arity).flatMap((atom) => {
    const cube = space.pairs.has(atom.key) ? undefined : flattened(cones, space, atom, arity);
    return cube ? { atom, cube } : [];
  });
  const { rows } = asRows([faces, ...relations.map(({ cube }) => cube.faces)].map((each) => stacks.totalOf(each)));
  const counts = combination(at(rows, 0), rows.slice(1), search.meter);
  if (counts && sum(counts.map(Math.abs)) > MAX_USES_OF_RELATIONS)
    throw new TooLarge(`the given cubes would be used more than ${MAX_USES_OF_RELATIONS} times`);
  return counts?.flatMap((count, index) => {
    const { atom, cube } = at(relations, index);
    const oriented = count < 0 ? flattened(cones, space, mirrored(atom), arity) : cube;
    return range(Math.abs(count)).flatMap(() => oriented ?? []);
  });
}

function fillByDegrees(space: Space, search: Search, problem: BoundaryProblem): Term | undefined {
  const { arity } = problem;
  const faces = facesOfProblem(problem);
  const cones = new SphereCones(space.point, space.pairs, space.complex, arity - 1, search);
  const lifts = liftFaces(cones, space.complex, arity, faces);
  if (!lifts) return undefined;
  const sides = faces.map(({ where, term }, index) => ({ where, term: cones.of(term, at(lifts, index), arity) }));
  const ends = cones.endsOf(sides, arity);
  const free = facets(arity).find((facet) => !faces.some(({ where }) => implies(facet, where)));
  if (free) ends.push(...cones.cubes.stacks.balancing(ends, free));
  const relations = relationsFor(cones, space, ends, search);
  return relations && fill({ from: 0, bound: arity, sides, base: cones.cubes.filledUsing(ends, relations) }, ONE);
}

/** A cone for an atom that no one cell takes away, such as a loop whose square and cube are both trivial. */
function coneLemma(space: Space, search: Search, atom: Atom): { lemma: Cell; proof: Term } | undefined {
  const arity = arityOfAtom(atom);
  const cones = new Cones(space.point, space.pairs, search.meter);
  const sides = facets(arity).flatMap((where) => {
    const face = restrict(atom, where);
    const lift = liftOf(cones, space, face, arity);
    return lift ? { where, term: cones.of(face, lift, arity) } : [];
  });
  if (sides.length < 2 * arity) return undefined;
  const faces = [...sides, { where: fixing(arity, 0), term: space.point }, { where: fixing(arity, 1), term: atom }];
  const problem = problemFromFaces(search.index, arity + 1, faces);
  const proof = search.meter.within(STEPS_FOR_A_LEMMA * arity ** 2, () =>
    arity === 1 ? solveByWords(search, problem) : fillByDegrees(space, search, problem),
  );
  return proof && { lemma: cell('cone', range(arity + 1).map(String), faces), proof };
}

function solveByDegrees(whole: Search, problem: BoundaryProblem): Term | undefined {
  const [first] = facesOfProblem(problem);
  if (!first) return undefined;
  const point = footOf(substitute(first.term, cornerAt(0, problem.arity)));
  const search = { ...whole, trace: undefined };
  const tried = new Set<string>();
  const within = (cells: readonly Cell[]): Term | undefined => {
    const complex = complexFor(cells, problem, search.meter);
    const space = { ...match(complex, search.meter), complex, point };
    const term = unlessNoCone(() => fillByDegrees(space, { ...search, cells }, problem));
    if (term) return term;
    // Higher cones are made at one place of the cover, so they wait until no loop is left.
    const isLeft = (atom: Atom) => !space.pairs.has(atom.key);
    const lower = space.loops.length
      ? space.loops
      : range(problem.arity - 1)
          .slice(2)
          .flatMap((arity) => complex.ofArity(arity).filter(isLeft));
    for (const atom of lower) {
      if (tried.has(atom.key) || !complex.ofArity(arityOfAtom(atom) + 1).some(isLeft)) continue;
      tried.add(atom.key);
      const found = unlessNoCone(() => coneLemma(space, { ...search, cells }, atom));
      if (!found) continue;
      const using = within([...cells, found.lemma]);
      const image = (each: Cell) => (each === found.lemma ? found.proof : undefined);
      return using && transplant(using, problem.arity, { extra: 0, image });
    }
    return undefined;
  };
  return within(search.cells);
}

/** Over cells that collapse to n-spheres, a goal of n + 1 dimensions holds just when its boundary covers each 0 times. */
export const degrees: Method = {
  name: 'degrees',
  appliesTo: ({ arity }) => arity > 2,
  solve: solveByDegrees,
};
