import { meets } from '../../../cubical/clauses.js';
import { footOf } from '../../../kernel/certificates/refutation.js';
import { inverse } from '../../../kernel/certificates/word.js';
import { ONE } from '../../../kernel/interval/dim.js';
import { cornerAt } from '../../../kernel/terms/atom.js';
import { fill } from '../../../kernel/terms/filler.js';
import { substitute, type Face, type Term } from '../../../kernel/terms/term.js';
import { at, range } from '../../../util/collections.js';
import { facesOfProblem, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import { Complex } from '../../topology/complex.js';
import { collapse, type Pair } from './collapse.js';
import { Cones, unlessNoCone } from './cones.js';
import type { Lift } from './cover.js';
import { complexFor, match } from './matching.js';

/** Where the least corner of each face lies in the cover. Nothing if going round the boundary does not close up. */
export function liftFaces(cones: Cones, complex: Complex, arity: number, faces: readonly Face[]): Lift[] | undefined {
  const { cover } = cones;
  const lifts = new Map<number, Lift>();
  const wordTo = ({ term }: Face, corner: number) => cover.toCorner(term, cornerAt(corner, arity));

  for (const start of range(faces.length)) {
    if (lifts.has(start)) continue;
    const route = cover.route(complex.ofArity(1), cones.point, substitute(at(faces, start).term, cornerAt(0, arity)));
    if (!route) return undefined;
    lifts.set(start, cover.base.along(route));
    for (const [index, lift] of lifts) {
      const face = at(faces, index);
      for (const [next, other] of faces.entries()) {
        if (!meets(face.where, other.where)) continue;
        const corner = face.where.ones | other.where.ones;
        const implied = lift.along(wordTo(face, corner)).along(inverse(wordTo(other, corner)));
        if ((lifts.get(next) ?? implied) !== implied) return undefined;
        lifts.set(next, implied);
      }
    }
  }
  return range(faces.length).flatMap((index) => lifts.get(index) ?? []);
}

/** Shrinks the boundary to a point, if all that it passes through is in a pair and it winds round no loop. */
function contractBy(
  pairs: ReadonlyMap<string, Pair>,
  complex: Complex,
  search: Search,
  problem: BoundaryProblem,
): Term | undefined {
  const { arity } = problem;
  const faces = facesOfProblem(problem);
  const [first] = faces;
  if (!first) return undefined;
  const cones = new Cones(footOf(substitute(first.term, cornerAt(0, arity))), pairs, search.meter, search.theory);
  return unlessNoCone(() => {
    const lifts = liftFaces(cones, complex, arity, faces);
    if (!lifts) return undefined;
    const sides = faces.map(({ where, term }, index) => {
      const cone = cones.of(term, at(lifts, index), arity);
      search.trace?.({ kind: 'cone', where, point: cones.point });
      return { where, term: cone };
    });
    return fill({ from: 0, bound: arity, sides, base: cones.point }, ONE);
  });
}

export function contractIn(complex: Complex, search: Search, problem: BoundaryProblem): Term | undefined {
  if (problem.constraints.length === 0) return undefined;
  const needed = problem.constraints.map(({ term }) => term);
  const pairs = collapse(complex, needed, search.meter);
  for (const { cell, face } of new Set(pairs.values())) search.trace?.({ kind: 'collapse', cell, face });
  return contractBy(pairs, complex, search, problem);
}

export const contract: Method = {
  name: 'contract',
  solve: (search, problem) => contractIn(new Complex(search.cells, search.meter), search, problem),
};

/** Also pushes a cell in through a face that lies inside a filler. That makes for longer proofs. */
export const contractThroughFillers: Method = {
  name: 'contract',
  solve(search, problem) {
    const complex = complexFor(search.cells, problem, search.meter);
    const { pairs, collapses } = match(complex, search.meter);
    for (const { cell, face } of collapses) search.trace?.({ kind: 'collapse', cell, face });
    return contractBy(pairs, complex, search, problem);
  },
};
