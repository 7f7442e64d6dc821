import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, headsWithin, type Head, type Term } from '../../../kernel/terms/term.js';
import { cached, Memo } from '../../../util/collections.js';
import { sortedBy } from '../../../util/sequences.js';
import type { BoundaryProblem } from '../../core/boundary-problem.js';
import type { Search } from '../../core/method.js';
import { Poset } from '../../core/poset.js';
import { Matcher } from '../split/matcher.js';
import { Members } from '../split/members.js';
import { routesOf, isContortible, type Contortible } from '../split/routes.js';
import { MAX_DOUBLED_ARITY } from '../split/split.js';
import { costOfSide } from './weight.js';

// The numbers in this file are round guesses that pass the benchmarks.

/**
 * A loosely constrained side has thousands of short contortions. Only so many of each shape are offered. More finds
 * rarer boxes, and slows every search.
 */
const MAX_FITS_OF_A_SHAPE = 200;

/**
 * Most shapes are ruled out at a glance, but a large problem has thousands. This many count as a step, so that steps
 * keep pace with time.
 */
const SHAPES_IN_A_STEP = 16;

const NO_SHAPES: ReadonlySet<Contortible> = new Set();

const termLists = () => new Memo<Term[]>(50_000, ({ length }) => 1 + length);

/** How many fits a caller takes at first. More saves look-ups, and takes memory for each paused caller. */
const FIRST_HELPING = 8;

const KINDS = ['cell', 'filler'] as const;

type Kind = Contortible['kind'];

interface Engine {
  readonly matcher: Matcher;
  readonly members: Members;
}

/** Answers "what fits here?" with contortions of the cells and of the fillers that the problem mentions. */
export class Fitter {
  private readonly shapes = new Set<Contortible>();
  private readonly reaching = new Map<Head | 'a filler', Set<Contortible>>();
  private readonly engines: Engine[] = [];
  private readonly lists = { cell: termLists(), filler: termLists() };
  private readonly verdicts = new Memo<boolean>();

  constructor(private readonly search: Search) {}

  /** Adds the cells and fillers in these terms to what may be contorted. */
  learn(terms: readonly Term[]): void {
    const isKnown = (head: Head) => isContortible(head) && this.shapes.has(head);
    for (const head of headsWithin(terms, (each) => !isKnown(each))) {
      if (!isContortible(head) || this.shapes.has(head)) continue;
      this.shapes.add(head);
      for (const { term } of routesOf(head, this.search.meter))
        cached(this.reaching, kindOf(term), () => new Set<Contortible>()).add(head);
    }
  }

  /** What fits, cheapest first. Fillers cost more than cells, and are not looked at until the cells have been used up. */
  *all(problem: BoundaryProblem): Generator<Term, void, void> {
    this.search.meter.tick();
    for (const kind of KINDS) {
      // Thousands of callers may be paused here, so none holds much more of a list than it has used.
      for (let from = 0, count = FIRST_HELPING; ; from += count, count *= 2) {
        const helping = this.helping(problem, kind, from, count);
        yield* helping;
        if (helping.length < count) break;
      }
    }
  }

  any(problem: BoundaryProblem): boolean {
    this.search.meter.tick();
    return this.verdicts.get(problem.key) ?? this.decide(problem);
  }

  private decide(problem: BoundaryProblem): boolean {
    const shapes = this.shapesFor(problem);
    const hasFit = (kind: Kind) =>
      shapes.some((shape) => shape.kind === kind && this.someContortion(shape, problem, () => true));
    const verdict = KINDS.some(hasFit);
    this.verdicts.set(problem.key, verdict);
    return verdict;
  }

  private helping(problem: BoundaryProblem, kind: Kind, from: number, count: number): Term[] {
    return cached(this.lists[kind], problem.key, () => {
      const shapes = this.shapesFor(problem).filter((shape) => shape.kind === kind);
      return sortedBy(
        shapes.flatMap((shape) => this.contortions(shape, problem)),
        costOfSide,
      );
    }).slice(from, from + count);
  }

  private shapesFor({ constraints }: BoundaryProblem): Contortible[] {
    const reaching = constraints.map(({ term }) => this.reaching.get(kindOf(term)) ?? NO_SHAPES);
    const smallest = reaching.reduce((a, b) => (b.size < a.size ? b : a), this.shapes);
    this.search.meter.tick(Math.floor(smallest.size / SHAPES_IN_A_STEP));
    return [...smallest].filter((shape) => reaching.every((shapes) => shapes.has(shape)));
  }

  private contortions(shape: Contortible, problem: BoundaryProblem): Term[] {
    const found = new Map<string, Term>();
    this.someContortion(shape, problem, (term) => found.set(term.key, term).size >= MAX_FITS_OF_A_SHAPE);
    return [...found.values()];
  }

  private someContortion(
    shape: Contortible,
    { arity, constraints }: BoundaryProblem,
    visit: (term: Term) => boolean,
  ): boolean {
    const { matcher, members } = (this.engines[arity] ??= this.engineFor(arity));
    return matcher.someRegion(shape, constraints, true, (region) =>
      members.some(region, (args) => {
        this.search.meter.tick();
        const term = apply(shape, args);
        // A contortion that lies on a face is found under the head of that face.
        return reduce(term) === term && visit(term);
      }),
    );
  }

  private engineFor(arity: number): Engine {
    const { search } = this;
    const poset = Poset.cube(arity, search.theory === 'demorgan' && arity <= MAX_DOUBLED_ARITY);
    return {
      matcher: new Matcher(search, poset, arity),
      members: new Members(poset, arity, search.theory, search.meter),
    };
  }
}

/** Fillers with different heads can be equal, so they are filed together. */
const kindOf = ({ head }: Term): Head | 'a filler' => (isLeaf(head) ? head : 'a filler');
