import { boundaryOn, fromFace } from '../cubical/faces.js';
import { implies, fixedBy } from '../kernel/interval/clause.js';
import { facets } from '../kernel/terms/face.js';
import { cubeByLevel, fillsAt } from '../kernel/terms/level.js';
import { isTouchedByFamilies } from '../kernel/terms/problem.js';
import { generic, headsWithin, ONLY_TYPE, type BaseType, type Cell, type Face } from '../kernel/terms/term.js';
import { problemFromFaces } from './core/boundary-problem.js';
import type { Search } from './core/method.js';
import { InstancePool, type Reach } from './instances/instance-pool.js';
import { Rewriter } from './instances/rewriting.js';
import { runPortfolio, type Attempts, type Found, type PortfolioOptions } from './portfolio.js';

/**
 * Before each round of instances, the cells so far get this many steps, which is enough for the quick methods. More would
 * delay the goals that need another round, and fewer would swamp the others with instances that they do not need.
 */
const SHORT_SEARCH = 60_000;

/** A refutation says only that some instances are not enough. */
const proofIn = (found: Found | undefined): Found | undefined => (found && 'term' in found ? found : undefined);

/** Finds a cube in one of a document's types, by its h-level if it has one, and with instances of the families if it needs them. */
export class TypedSearch {
  private readonly type: BaseType;

  constructor(
    private readonly whole: Search,
    private readonly options: PortfolioOptions,
    private readonly attempts: Attempts,
    /** The faces of the whole goal, whose instances are at hand for each part of it. */
    private readonly stated: readonly Face[] = [],
  ) {
    this.type = whole.type ?? ONLY_TYPE;
  }

  private among(
    cells: readonly Cell[],
    hypotheses: readonly Cell[],
    arity: number,
    faces: readonly Face[],
  ): Found | undefined {
    if (cells.length === 0) return undefined;
    const search = { ...this.whole, cells, hypotheses };
    return runPortfolio(search, this.options, problemFromFaces(search.index, arity, faces), this.attempts);
  }

  /** A face that the goal leaves free is found first, for a level fills only a whole boundary. */
  private byLevel(arity: number, given: readonly Face[]): Found | undefined {
    const faces: Face[] = [];
    for (const where of facets(arity)) {
      const stated = given.find((face) => implies(where, face.where));
      const found = stated ? undefined : this.find(arity - 1, boundaryOn([...given, ...faces], where, arity));
      const term = stated?.term ?? (found && 'term' in found ? fromFace(found.term, where, arity) : undefined);
      if (!term) return undefined;
      faces.push({ where, term });
    }
    const problem = problemFromFaces(this.whole.index, arity, faces);
    this.attempts.methods.push('level');
    this.whole.trace?.({ kind: 'method', method: 'level', problem });
    this.whole.trace?.({ kind: 'method-ended', method: 'level', succeeded: true });
    return { method: 'level', term: generic(cubeByLevel(this.type, arity, faces)) };
  }

  /** A path between two points, from the instances that a calculation uses and no others. */
  private byRewriting(laws: readonly Cell[], faces: readonly Face[]): Found | undefined {
    const ends = faces.map(({ term }) => term);
    const paths = new Rewriter(laws, ends, this.whole.meter).findPaths();
    if (!paths) return undefined;
    const cells = [...headsWithin([...ends, ...paths])].filter((head) => head.kind === 'cell');
    return proofIn(this.among(cells, cells, 1, faces));
  }

  private withInstances(arity: number, faces: readonly Face[]): Found | undefined {
    const { cells, families = [], meter } = this.whole;
    const atHand = [...this.stated.map(({ term }) => term), ...cells.map(generic)];
    const pool = new InstancePool(families, atHand, { type: this.type, arity, faces }, meter);
    const laws = { familiar: pool.laws('familiar'), connected: pool.laws('connected'), any: pool.laws('any') };
    /** The latest cells that a short search has not done with. */
    let unfinished: readonly Cell[] | undefined;
    const search = (chosen: readonly Cell[], steps: number) => {
      const result = meter.within(steps, () => ({ found: this.among(chosen, chosen, arity, faces) }));
      unfinished = result ? undefined : chosen;
      return proofIn(result?.found);
    };
    const round = (reach: Reach) => (pool.grow(reach) ? search(pool.cells, SHORT_SEARCH) : undefined);
    const rounds = (reach: Reach, count: number): Found | undefined =>
      count ? (round(reach) ?? rounds(reach, count - 1)) : undefined;
    const resume = (steps: number) => unfinished && search(unfinished, steps);
    const calculate = (reach: Reach, steps: number) =>
      arity === 1 && faces.length === 2 ? meter.within(steps, () => this.byRewriting(laws[reach], faces)) : undefined;
    return (
      search(pool.cells, SHORT_SEARCH) ??
      rounds('familiar', 2) ??
      calculate('familiar', SHORT_SEARCH) ??
      rounds('connected', 4) ??
      calculate('connected', 4 * SHORT_SEARCH) ??
      // Families that nothing ties to the goal come only after a long search without them.
      resume(100 * SHORT_SEARCH) ??
      rounds('any', 2) ??
      calculate('any', Infinity) ??
      resume(Infinity)
    );
  }

  find(arity: number, faces: readonly Face[]): Found | undefined {
    const { whole, type } = this;
    const ofType = (cells: readonly Cell[]) => cells.filter((cell) => cell.type === type);
    if (!isTouchedByFamilies(whole)) return this.among(ofType(whole.cells), ofType(whole.hypotheses), arity, faces);
    const isStated = faces.some(({ where }) => !fixedBy(where));
    return (
      (fillsAt(type, arity) && !isStated ? this.byLevel(arity, faces) : undefined) ?? this.withInstances(arity, faces)
    );
  }
}
