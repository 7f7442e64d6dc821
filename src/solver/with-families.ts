import { boundaryOn, fromFace } from '../cubical/faces.js';
import { implies, fixedBy } from '../kernel/interval/clause.js';
import { facets } from '../kernel/terms/face.js';
import { cubeByLevel, fillsAt } from '../kernel/terms/level.js';
import { isTouchedByFamilies } from '../kernel/terms/problem.js';
import { generic, ONLY_TYPE, type BaseType, type Cell, type Face } from '../kernel/terms/term.js';
import { problemFromFaces } from './core/boundary-problem.js';
import type { Search } from './core/method.js';
import { InstancePool, type Reach } from './instances/instance-pool.js';
import { runPortfolio, type Attempts, type Found, type PortfolioOptions } from './portfolio.js';

/**
 * Before each round of instances, the cells so far get this many steps, which is enough for the quick methods. More would
 * delay the goals that need another round, and fewer would swamp the others with instances that they do not need.
 */
const STEPS_BETWEEN_ROUNDS = 60_000;

const ROUNDS: readonly Reach[] = [
  'familiar',
  'familiar',
  'connected',
  'connected',
  'connected',
  'connected',
  'any',
  'any',
];

/** Finds a cube in one of a document's types, by its h-level if it has one, and with instances of the families if it needs them. */
export class TypedSearch {
  private readonly type: BaseType;

  constructor(
    private readonly whole: Search,
    private readonly options: PortfolioOptions,
    private readonly attempts: Attempts,
  ) {
    this.type = whole.type ?? ONLY_TYPE;
  }

  private among(
    cells: readonly Cell[],
    hypotheses: readonly Cell[],
    arity: number,
    faces: readonly Face[],
  ): Found | undefined {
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

  private withInstances(arity: number, faces: readonly Face[]): Found | undefined {
    const { cells, families = [], meter } = this.whole;
    const pool = new InstancePool(families, cells, { type: this.type, arity, faces }, meter);
    // A refutation says only that these instances are not enough.
    const attempt = () => this.among(pool.cells, pool.cells, arity, faces);
    let last = meter.within(STEPS_BETWEEN_ROUNDS, attempt);
    let unfinished = last ? undefined : pool.cells;
    for (const reach of ROUNDS) {
      if (last && 'term' in last) return last;
      // Families that nothing ties to the goal come only after a long search without them.
      if (reach === 'any' && unfinished) {
        const cells = unfinished;
        const found = meter.within(100 * STEPS_BETWEEN_ROUNDS, () => this.among(cells, cells, arity, faces));
        if (found && 'term' in found) return found;
        unfinished = undefined;
      }
      if (!pool.grow(reach)) continue;
      last = meter.within(STEPS_BETWEEN_ROUNDS, attempt);
      if (!last && reach !== 'any') unfinished = pool.cells;
    }
    const found = last ?? attempt();
    return found && 'term' in found ? found : undefined;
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
