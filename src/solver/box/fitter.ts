import { cached, Memo } from '../../kernel/collections.js';
import { reduce } from '../../kernel/reduce.js';
import { apply, headsWithin, type Head, type Term } from '../../kernel/term.js';
import type { Search } from '../method.js';
import { Poset } from '../poset.js';
import type { Puzzle } from '../puzzle.js';
import { first, sortedBy, take } from '../sequences.js';
import { Matcher } from '../split/matcher.js';
import { Members } from '../split/members.js';
import { routesOf, type Shape } from '../split/routes.js';
import { MAX_DOUBLED_ARITY } from '../split/split.js';
import { costOfSide } from './weight.js';

/** A loosely constrained side has thousands of short contortions. Only so many of each shape are offered. */
const MAX_FITS_OF_A_SHAPE = 200;

/** Answers "what fits here?" with contortions of the cells and of the fillers that the problem mentions. */
export class Fitter {
  private readonly shapes = new Set<Shape>();
  private readonly reaching = new Map<Head | 'a filler', Set<Shape>>();
  private readonly engines = new Map<number, { matcher: Matcher; members: Members }>();
  private readonly lists = new Memo<Term[]>(20_000);
  private readonly verdicts = new Memo<boolean>();

  constructor(private readonly search: Search) {}

  /** Adds the cells and fillers in these terms to what may be contorted. */
  learn(terms: readonly Term[]): void {
    const isNew = (head: Head) => head.kind === 'definition' || (head.kind !== 'hole' && !this.shapes.has(head));
    for (const head of headsWithin(terms, isNew)) {
      if (head.kind === 'definition' || head.kind === 'hole' || this.shapes.has(head)) continue;
      this.shapes.add(head);
      for (const { term } of routesOf(head)) cached(this.reaching, kindOf(term), () => new Set<Shape>()).add(head);
    }
  }

  /** What fits, cheapest first. Fillers cost more than cells, and are not looked at until the cells have been used up. */
  *all(puzzle: Puzzle): Generator<Term, void, void> {
    this.search.meter.tick();
    for (const kind of ['cell', 'filler']) {
      yield* cached(this.lists, kind + puzzle.key, () => {
        const shapes = this.shapesFor(puzzle).filter((shape) => shape.kind === kind);
        return sortedBy(
          shapes.flatMap((shape) => take(this.contortions(shape, puzzle), MAX_FITS_OF_A_SHAPE)),
          costOfSide,
        );
      });
    }
  }

  any(puzzle: Puzzle): boolean {
    this.search.meter.tick();
    return cached(this.verdicts, puzzle.key, () => {
      const shapes = this.shapesFor(puzzle);
      const hasFit = (shape: Shape) => first(this.contortions(shape, puzzle));
      return (
        shapes.some((shape) => shape.kind === 'cell' && hasFit(shape)) ||
        shapes.some((shape) => shape.kind === 'filler' && hasFit(shape))
      );
    });
  }

  private shapesFor({ demands }: Puzzle): Shape[] {
    let smallest = this.shapes;
    for (const { term } of demands) {
      const reaching = this.reaching.get(kindOf(term));
      if (!reaching) return [];
      if (reaching.size < smallest.size) smallest = reaching;
    }
    return [...smallest].filter((shape) => demands.every(({ term }) => this.reaching.get(kindOf(term))?.has(shape)));
  }

  private *contortions(shape: Shape, { arity, demands }: Puzzle): Generator<Term> {
    const { search } = this;
    const { matcher, members } = cached(this.engines, arity, () => {
      const poset = Poset.cube(arity, search.theory === 'demorgan' && arity <= MAX_DOUBLED_ARITY);
      return {
        matcher: new Matcher(search, poset, arity),
        members: new Members(poset, arity, search.theory, search.meter),
      };
    });
    const seen = new Set<string>();
    for (const region of matcher.regions(shape, demands, true)) {
      for (const args of members.of(region)) {
        search.meter.tick();
        const term = apply(shape, args);
        // A contortion that lies on a face is found under the head of that face.
        if (seen.has(term.key) || reduce(term) !== term) continue;
        seen.add(term.key);
        yield term;
      }
    }
  }
}

/** Fillers with different heads can be equal, so they are filed together. */
const kindOf = ({ head }: Term): Head | 'a filler' => (head.kind === 'filler' ? 'a filler' : head);
