import { equal } from '../../../kernel/check/equal.js';
import { fixedBy, implies, only, type VariableSet, type Variable } from '../../../kernel/interval/clause.js';
import { identity, literal } from '../../../kernel/interval/dim.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill, openBox, targetOf } from '../../../kernel/terms/filler.js';
import { isFiller } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { cell, generic, restrict, substitute, type Cell, type Face, type Term } from '../../../kernel/terms/term.js';
import { cached } from '../../../util/collections.js';
import { transplant } from '../../topology/transplant.js';

/** The goal has a face that is no composite of spheres, or needs a lemma that could not be proved. */
export class OutOfReach extends Error {}

/** The faces that hold every variable from `first` on at the point, at both ends. */
export const constantFaces = (point: Term, first: Variable, count: number): Face[] =>
  facets(first + count)
    .slice(2 * first)
    .map((where) => ({ where, term: point }));

/**
 * Forgets `depth` dimensions along which everything is constant at both ends. A sphere then looks like a loop, and is
 * given a name as one. Terms on the way in have the variable 0, and then the forgotten ones.
 */
export class LoopSpace {
  readonly base = cell('', [], []);
  readonly loops: Cell[] = [];
  /** What each new cell stands for. It is a function so that a lemma is proved only if it turns out to be used. */
  private readonly images = new Map<Cell, () => Term>();
  private readonly known = new Map<string, Term>();

  constructor(
    private readonly point: Term,
    readonly depth: number,
  ) {
    this.images.set(this.base, () => point);
  }

  /** The forgotten variables are 1 to `depth`. */
  private get forgotten(): VariableSet {
    return 2 * only(this.depth) - 2;
  }

  add(name: string, faces: readonly Face[], arity: number, image: () => Term): Cell {
    const made = cell(name, ['i', 'j'].slice(0, arity), faces);
    this.images.set(made, image);
    return made;
  }

  lower(given: Term): Term {
    const term = reduce(given);
    if (equal(term, this.point)) return generic(this.base);
    return cached(this.known, term.key, () => this.asComposite(term) ?? this.asLoop(term));
  }

  raise(term: Term, arity: number): Term {
    const sides = (first: Variable) => constantFaces(this.point, first, this.depth);
    return transplant(term, arity, { extra: this.depth, image: (each) => this.images.get(each)?.(), sides });
  }

  private asComposite({ head, args }: Term): Term | undefined {
    if (!isFiller(head) || targetOf(args).variables & this.forgotten) return undefined;
    const bound = this.depth + 1;
    const box = openBox(head, args, bound);
    const [flat, own] = [
      constantFaces(this.point, 1, this.depth),
      box.sides.filter(({ where }) => !(fixedBy(where) & this.forgotten)),
    ];
    const isFlat = ({ where }: Face) =>
      box.sides.some((side) => implies(where, side.where) && equal(restrict(side.term, where), this.point));
    const isExtra = ({ where }: Face) =>
      (fixedBy(where) & this.forgotten) !== 0 && !flat.some((face) => implies(where, face.where));
    if (!flat.every(isFlat) || box.sides.some(isExtra) || box.vacuous.length) return undefined;
    // A side has lost the variable 0, so the direction of filling can take its place on the way in.
    const inward = [...identity(bound), literal(0)];
    const sides = own.map(({ where, term }) => ({
      where,
      term: substitute(this.lower(substitute(term, inward)), [literal(1)]),
    }));
    return fill({ from: box.from, bound: 1, sides, base: this.lower(box.base) }, targetOf(args));
  }

  private asLoop(term: Term): Term {
    if (!facets(this.depth + 1).every((where) => equal(restrict(term, where), this.point))) throw new OutOfReach();
    const backwards = substitute(term, identity(this.depth + 1).with(0, literal(0, 0)));
    const isReversed = ({ args }: Term) => args.some(({ clauses }) => clauses.some(({ zeros }) => zeros & 1));
    if (isReversed(term) && !isReversed(backwards)) return substitute(this.lower(backwards), [literal(0, 0)]);
    const ends = constantFaces(generic(this.base), 0, 1);
    const loop = this.add(`loop ${this.loops.length}`, ends, 1, () => term);
    this.loops.push(loop);
    return generic(loop);
  }
}
