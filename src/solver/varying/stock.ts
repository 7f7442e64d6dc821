import { dependsOn } from '../../cubical/varying.js';
import { liesOver } from '../../kernel/check/typing.js';
import { fixing, members } from '../../kernel/interval/clause.js';
import { typeOf } from '../../kernel/terms/level.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { generic, headsWithin, ONLY_TYPE, type Cell, type Face, type Term } from '../../kernel/terms/term.js';
import { typeUnder, UNIVERSE } from '../../kernel/terms/universe.js';
import { sortedBy } from '../../util/sequences.js';
import { problemFromFaces, type BoundaryProblem } from '../core/boundary-problem.js';
import type { Search } from '../core/method.js';
import { someContortion } from '../methods/split/split.js';
import { cubesWithin } from './cubes-at-hand.js';
import type { DependentProblem } from './dependent-problem.js';
import type { TotalSpace } from './total-space.js';

// A side with few neighbours has a great many contortions, and the simplest come first. Round guesses.
const STEPS_FOR_A_CELL = 3000;
const STEPS_FOR_A_CUBE_OF_TYPES = 300;

/** The cubes that a problem can be built from, as plain cells of the total space. */
export class Stock {
  private readonly cells: readonly Cell[];
  private readonly types: readonly Cell[];

  constructor(
    private readonly whole: Search,
    readonly space: TotalSpace,
    atHand: readonly Term[],
  ) {
    const offered = cubesWithin(atHand).map((cube) => space.offer(cube));
    const all = [...headsWithin(offered)].filter((head) => head.kind === 'cell');
    const isType = (cell: Cell) => typeOf(this.meaningOf(cell)) === UNIVERSE;
    [this.types, this.cells] = [all.filter(isType), all.filter((cell) => !isType(cell))];
  }

  private meaningOf = (cell: Cell): Term => this.space.restore(generic(cell));

  /** A search in the total space, or with `fibre` only among the cubes in that one type. */
  search(fibre?: Term): Search {
    return this.among(this.cells.filter((cell) => !fibre || liesOver(this.meaningOf(cell), fibre)));
  }

  searchOfTypes = (): Search => this.among(this.types);

  private among(cells: readonly Cell[]): Search {
    const { theory, index, meter } = this.whole;
    return { theory, index, meter, cells, hypotheses: cells, type: ONLY_TYPE };
  }

  flattened = (arity: number, faces: readonly Face[]): BoundaryProblem =>
    problemFromFaces(this.whole.index, arity, this.space.flattenFaces(faces));

  private collect(cell: Cell, problem: BoundaryProblem, steps: number, visit: (term: Term) => boolean): boolean {
    return !!this.whole.meter.within(steps, () =>
      someContortion(this.among([cell]), problem, (term) => {
        this.whole.meter.tick();
        return visit(this.space.restore(term));
      }),
    );
  }

  /** Contortions that have the faces and lie over the type, at most one of each cell. */
  contortions({ type, arity, faces }: DependentProblem, most: number): Term[] {
    const [problem, wanted] = [this.flattened(arity, faces), reduce(this.space.flatten(type)).head];
    const mayLieOver = (cell: Cell) => {
      const own = typeUnder(this.meaningOf(cell));
      return wanted.kind !== 'cell' || (own && headsWithin([this.space.flatten(own)]).has(wanted));
    };
    const found = new Map<string, Term>();
    for (const cell of sortedBy(this.cells.filter(mayLieOver), (each) => each.arity)) {
      if (found.size === most) break;
      this.collect(
        cell,
        problem,
        STEPS_FOR_A_CELL,
        (term) => liesOver(term, type) && !!found.set(reduce(term).key, term),
      );
    }
    return [...found.values()];
  }

  /** The cubes of types at hand, turned so that they end in the problem's type along one more variable. */
  linesEndingIn({ type, arity }: DependentProblem): Term[] {
    const problem = this.flattened(arity + 1, [{ where: fixing(arity, 1), term: type }]);
    const isTurned = ({ args }: Term) => args.every(({ variables }) => members(variables).length < 2);
    const found: Term[] = [];
    for (const cell of sortedBy(this.types, (each) => each.arity))
      this.collect(cell, problem, STEPS_FOR_A_CUBE_OF_TYPES, (term) => {
        if (isTurned(term) && dependsOn(term, arity)) found.push(term);
        return false;
      });
    return found;
  }
}
