import { whyTooLarge } from '../../cubical/too-large.js';
import { varies } from '../../cubical/varying.js';
import { checkProof, clashesAmong } from '../../kernel/check/check.js';
import { fixedBy } from '../../kernel/interval/clause.js';
import { isFiller } from '../../kernel/terms/head.js';
import { partsAndArguments } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { generic, headsWithin, type Term, type Head } from '../../kernel/terms/term.js';
import { isTransport } from '../../kernel/terms/transport.js';
import { DEPENDENT, typingOf, UNIVERSE } from '../../kernel/terms/universe.js';
import { cached } from '../../util/collections.js';
import type { MethodName } from '../core/method-names.js';
import type { Search } from '../core/method.js';
import { runPortfolio, type Attempts, type PortfolioOptions } from '../portfolio.js';
import { TypedSearch } from '../with-families.js';
import { byLevel } from './by-level.js';
import { fillersEndingIn } from './cubes-at-hand.js';
import { instancesFor } from './dependent-instances.js';
import type { DependentProblem, DependentSolver } from './dependent-problem.js';
import { peel, shrinkings } from './peel.js';
import { placedOver } from './place-over.js';
import { Stock } from './stock.js';
import { TotalSpace } from './total-space.js';
import { inArguments } from './type-search.js';

// Round guesses. More steps for a part let it solve more, and multiply the time that a box with a hopeless base takes.
const STEPS_FOR_A_PART = 60_000;
const STEPS_FOR_A_CUBE_OF_TYPES = 300_000;
const STEPS_FOR_TIDYING = 30_000;
const MAX_DEPTH_OF_TIDYING = 2;
const CONTORTIONS_FOR_A_SIDE = 3;

/** What each pass may do: how many rounds of instances it adds, how deeply it nests boxes, and its steps in all. */
const PASSES = [
  { rounds: 0, depth: 0, steps: 500_000 },
  { rounds: 2, depth: 0, steps: 500_000 },
  { rounds: 0, depth: 1, steps: 1_000_000 },
  { rounds: 2, depth: 2, steps: 3_000_000 },
  { rounds: 0, depth: 3, steps: 10_000_000 },
];

export interface DependentAnswer {
  readonly term: Term;
  readonly method: MethodName;
}

const termsOf = ({ type, faces }: DependentProblem): Term[] => [type, ...faces.map(({ term }) => term)];

const keyOf = (problem: DependentProblem): string =>
  [
    problem.arity,
    ...termsOf(problem).map(({ key }) => key),
    ...problem.faces.map(({ where }) => `${where.ones}/${where.zeros}`),
  ].join('|');

const isComp = (head: Head): boolean => isFiller(head) && !!head.line;

const builtWith = (terms: readonly Term[], isOfKind: (head: Head) => boolean): boolean =>
  [...headsWithin(terms, ({ kind }) => kind !== 'cell')].some(isOfKind);

/** Finds cubes over cubes of types. */
export class DependentSearch {
  private readonly space: TotalSpace;
  /** The searches inside are about cells that the user has never seen, so they are not traced. */
  private readonly quiet: Search;
  private atHand: readonly Term[];
  private readonly failedAt = new Map<string, number>();
  private readonly types = new Map<string, Term | false>();

  constructor(
    whole: Search,
    private readonly options: PortfolioOptions,
    private readonly attempts: Attempts,
    stated: DependentProblem,
  ) {
    this.quiet = { ...whole, trace: undefined };
    this.space = new TotalSpace(whole.meter);
    this.atHand = [...termsOf(stated), ...whole.cells.map(generic)];
  }

  private stockFor = (problem: DependentProblem): Stock =>
    new Stock(this.quiet, this.space, [...this.atHand, ...termsOf(problem)]);

  /** The kernel has the last word on each candidate, for the total space knows nothing of types. */
  private accepted({ type, arity, faces }: DependentProblem, term: Term | undefined): Term | undefined {
    const context = { ...this.quiet, ...typingOf(type), over: typingOf(type).over };
    return term && !checkProof(context, arity, faces, term) ? term : undefined;
  }

  /** In a declared type the usual methods do, unless a transport is needed. */
  private inDeclaredType(problem: DependentProblem, steps: number): DependentAnswer | undefined {
    const { type } = typingOf(problem.type);
    if (type === DEPENDENT || builtWith(termsOf(problem), (head) => isTransport(head) || isComp(head)))
      return undefined;
    // As if nothing varied, so that an obstruction ends a hopeless search early. It is no certificate.
    const search = new TypedSearch(
      { ...this.quiet, type, hasVaryingTypes: false },
      this.options,
      { methods: [] },
      problem.faces,
    );
    const found = this.quiet.meter.within(steps, () => search.find(problem.arity, problem.faces));
    return found && 'term' in found && this.accepted(problem, found.term) ? found : undefined;
  }

  private untyped(search: Search, stock: Stock, { arity, faces }: DependentProblem, steps: number): Term | undefined {
    if (search.cells.length === 0 || clashesAmong(this.space.flattenFaces(faces)).length) return undefined;
    const problem = stock.flattened(arity, faces);
    const found = search.meter.within(steps, () => runPortfolio(search, this.options, problem, { methods: [] }));
    return found && 'term' in found ? this.space.restore(found.term) : undefined;
  }

  private cubeOfTypes = (problem: DependentProblem, steps = STEPS_FOR_A_CUBE_OF_TYPES): Term | undefined =>
    cached(this.types, `${steps} ${keyOf(problem)}`, () => {
      const inUniverse = () => {
        const stock = this.stockFor(problem);
        return this.untyped(stock.searchOfTypes(), stock, problem, steps);
      };
      const solve = (part: DependentProblem) => this.inDeclaredType(part, steps)?.term ?? this.solve(part, 1)?.term;
      return inArguments(problem, solve) ?? this.accepted(problem, inUniverse()) ?? false;
    }) || undefined;

  /** Finds the sides first, as if there were one type, and then the types for the inside of each box. */
  private inTotalSpace(problem: DependentProblem, stock: Stock, steps: number): Term | undefined {
    const { type, arity } = problem;
    const within = (search: Search) => {
      const shape = this.untyped(search, stock, problem, steps);
      return this.accepted(problem, shape && placedOver(shape, type, arity, this.cubeOfTypes));
    };
    return (varies(type) ? undefined : within(stock.search(type))) ?? within(stock.search());
  }

  /** Finds the types for the inside first, and then the sides over them. */
  private byPeeling(problem: DependentProblem, stock: Stock, solveBase: DependentSolver): Term | undefined {
    const insides = [
      ...fillersEndingIn(problem.type, problem.arity),
      ...stock.linesEndingIn(problem),
      ...shrinkings(problem),
    ];
    const contortions = (side: DependentProblem) => stock.contortions(side, CONTORTIONS_FOR_A_SIDE);
    for (const inside of new Map(insides.map((each) => [reduce(each).key, each])).values()) {
      const term = this.accepted(problem, peel(problem, inside, { contortions, solveBase }));
      if (term) return term;
    }
    return undefined;
  }

  /** Boxes along the cubes of types that are there already are what a person would write, unless they take more. */
  private tidier(problem: DependentProblem, stock: Stock, found: Term | undefined): Term | undefined {
    if (!found || !builtWith([found], isComp)) return found;
    const known = headsWithin(termsOf(problem), undefined, partsAndArguments);
    const newIn = (term: Term) =>
      [...headsWithin([term], undefined, partsAndArguments)].filter((head) => isFiller(head) && !known.has(head))
        .length;
    const nested =
      (depth: number): DependentSolver =>
      (part) =>
        stock.contortions(part, 1)[0] ?? (depth ? this.byPeeling(part, stock, nested(depth - 1)) : undefined);
    for (let depth = 1; depth <= Math.min(MAX_DEPTH_OF_TIDYING, newIn(found)); depth++) {
      const peeled = this.quiet.meter.within(STEPS_FOR_TIDYING, () => nested(depth)(problem) ?? false);
      if (peeled !== false) return peeled && newIn(peeled) <= newIn(found) ? peeled : found;
    }
    return found;
  }

  private solve(problem: DependentProblem, depth: number, steps = STEPS_FOR_A_PART): DependentAnswer | undefined {
    const given = problem.faces.find(({ where }) => !fixedBy(where));
    if (given) return { term: given.term, method: 'split' };
    const key = `${steps} ${keyOf(problem)}`;
    const tried = this.failedAt.get(key) ?? -1;
    if (tried >= depth) return undefined;
    const by = (method: MethodName, term: Term | undefined) => term && { term, method };
    const solveFace = (face: DependentProblem) => this.solve(face, 1)?.term;
    const withStock = (stock: Stock) =>
      (tried < 0
        ? (by('split', this.accepted(problem, stock.contortions(problem, 1)[0])) ??
          by('over', this.tidier(problem, stock, this.inTotalSpace(problem, stock, steps))))
        : undefined) ??
      by('over', depth ? this.byPeeling(problem, stock, (base) => this.solve(base, depth - 1)?.term) : undefined);
    const answer =
      (tried < 0
        ? (this.inDeclaredType(problem, steps) ?? by('level', this.accepted(problem, byLevel(problem, solveFace))))
        : undefined) ?? withStock(this.stockFor(problem));
    if (!answer) this.failedAt.set(key, depth);
    return answer;
  }

  private addInstances(problem: DependentProblem, rounds: number): void {
    if (rounds === 0 || !this.quiet.families?.length) return;
    this.atHand = [...this.atHand, ...instancesFor(this.quiet, problem, this.atHand, rounds)];
    this.failedAt.clear();
    this.types.clear();
  }

  find(problem: DependentProblem): DependentAnswer | undefined {
    const { meter } = this.quiet;
    this.attempts.methods.push('over');
    const isOfTypes = typingOf(problem.type).type === UNIVERSE;
    const pass = (depth: number, steps?: number): DependentAnswer | undefined => {
      if (!isOfTypes) return this.solve(problem, depth, steps);
      const term = this.cubeOfTypes(problem, steps);
      return term && { term, method: 'over' };
    };
    try {
      for (const { rounds, depth, steps } of PASSES) {
        meter.depth = depth;
        const answer = meter.within(steps, () => (this.addInstances(problem, rounds), pass(depth)));
        if (answer) return answer;
      }
      return pass(0, 100 * STEPS_FOR_A_PART) ?? pass(0, Infinity);
    } catch (error) {
      this.attempts.tooLarge = whyTooLarge(error);
      if (!this.attempts.tooLarge) throw error;
      return undefined;
    }
  }
}
