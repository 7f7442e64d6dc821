import { fromFace } from '../../../cubical/faces.js';
import { footOf, wholeBoundary } from '../../../kernel/certificates/refutation.js';
import { multiply, type GroupWord, type WordReader } from '../../../kernel/certificates/word.js';
import { ONE, ZERO } from '../../../kernel/interval/dim.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill } from '../../../kernel/terms/filler.js';
import { substitute, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { facesOfProblem, isClosed, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import { Complex } from '../../topology/complex.js';
import { unlessNoCone } from '../contract/cones.js';
import { Bridger, TIP, type Bridge } from './bridger.js';
import { derivation } from './derivation.js';
import { PathCones } from './path-cones.js';
import { relationsOf, type Relation } from './presentation.js';

interface WordProblem {
  /** Once round the goal, by its left and upper edges first. */
  readonly loop: GroupWord;
  /** The way to the far corner by the lower and right edges. */
  readonly lower: GroupWord;
  readonly relations: readonly Relation[];
  readonly reader: WordReader;
  readonly bridger: Bridger;
}

/** Finds bridges that lead, one after another, from loop · lower to lower. */
type WordSolver = (problem: WordProblem) => readonly Bridge[] | undefined;

function fillByBridges(search: Search, problem: BoundaryProblem, solve: WordSolver): Term | undefined {
  const edges = problem.arity === 2 ? wholeBoundary(2, facesOfProblem(problem)) : undefined;
  if (!edges) return undefined;
  const [left, right, bottom, top] = [at(edges, 0), at(edges, 1), at(edges, 2), at(edges, 3)];
  const cones = new PathCones(footOf(substitute(left, [ZERO])), new Map(), search.meter, search.theory);
  const { reader, base } = cones.cover;
  const loop = reader.around(edges);
  const relations = relationsOf(new Complex(search.cells, search.meter), reader);
  const lower = multiply(reader.ofPath(bottom), reader.ofPath(right));
  const bridger = new Bridger(cones);
  const bridges = solve({ loop, lower, relations, reader, bridger });
  if (!bridges) return undefined;

  // The two ways round reach the far corner at different lifts. Each bridge brings the upper one nearer the lower.
  const liftOf = (word: GroupWord) => base.along(word);
  const topLift = liftOf(reader.ofPath(left));
  let topCone = cones.of(top, topLift, TIP);
  for (const bridge of bridges) {
    const raised = bridger.betweenFootAnd(substitute(top, [ONE]), bridge, 'up');
    topCone = bridger.extended(topCone, cones.of(substitute(top, [ZERO]), topLift, TIP), top, raised);
  }
  const walls = [
    cones.of(left, base, TIP),
    cones.of(right, liftOf(reader.ofPath(bottom)), TIP),
    cones.of(bottom, base, TIP),
    topCone,
  ];
  const sides = facets(2).map((where, index) => ({ where, term: fromFace(at(walls, index), where, 3) }));
  return fill({ from: 0, bound: 2, sides, base: cones.point }, ONE);
}

export const fillSquare = (search: Search, problem: BoundaryProblem, solve: WordSolver): Term | undefined =>
  unlessNoCone(() => fillByBridges(search, problem, solve));

/** A square is a word problem: its boundary must be a product of conjugates of the boundaries of the squares given. */
export const solveByWords = (search: Search, problem: BoundaryProblem): Term | undefined =>
  fillSquare(search, problem, ({ loop, lower, relations, reader, bridger }) => {
    search.trace?.({ kind: 'word', word: reader.spell(loop) });
    return derivation(loop, relations, search.meter)?.map((move) => {
      search.trace?.({ kind: 'word', word: reader.spell(move.after), by: move.relation.square });
      return bridger.acrossSquare({ ...move, before: multiply(move.before, lower) });
    });
  });

export const words: Method = {
  name: 'words',
  appliesTo: (problem) => problem.arity === 2 && isClosed(problem),
  solve: solveByWords,
};
