import { inverse } from '../../../kernel/certificates/word.js';
import { fixing, lowestMember, type Endpoint, type Variable } from '../../../kernel/interval/clause.js';
import { constant, literal, substituteDim, ZERO, type Contortion, type Dim } from '../../../kernel/interval/dim.js';
import { arityOfAtom, asAtom, type Atom } from '../../../kernel/terms/atom.js';
import { fill, filledTo, targetOf } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, substitute, type Filler, type Term } from '../../../kernel/terms/term.js';
import { cached, range } from '../../../util/collections.js';
import { Cones } from '../contract/cones.js';
import type { Lift } from '../contract/cover.js';

const [PATH, TIP, SWEEP] = [0, 1, 2];
const ENDS = [0, 1] as const;

const atEnd = (args: Contortion, end: Endpoint): Contortion => args.map((arg) => substituteDim(arg, [constant(end)]));

/**
 * Cones of points and paths only. A path through the inside of a square or cube needs no cone of that cube: it is swept
 * out from the edges along which its word is read.
 */
export class PathCones extends Cones {
  private readonly swept = new Map<string, Term>();

  override of(term: Term, lift: Lift, tip: Variable): Term {
    const reduced = reduce(term);
    if (arityOfAtom(asAtom(reduced).atom) < 2) return super.of(term, lift, tip);
    const variable = lowestMember(reduced.variables);
    const path = substitute(
      reduced,
      range(variable + 1).map(() => literal(PATH)),
    );
    const cone = cached(this.swept, `${path.key} ${lift.id}`, () => {
      if (!isLeaf(path.head)) return this.throughFiller(path.head, path.args, lift);
      const { atom, args } = asAtom(path);
      return this.throughCell(atom, args, lift);
    });
    return substitute(cone, [literal(variable), literal(tip)]);
  }

  private throughCell(cube: Atom, args: Contortion, lift: Lift): Term {
    const origin = this.cover.liftUnder(cube, lift, args);
    const upTo = (count: number) => args.map((arg, index) => (index < count ? arg : ZERO));
    return args.reduce(
      (cone, arg, index) => {
        const starts = (end: Endpoint) => origin.along(this.cover.toCorner(cube, atEnd(upTo(index), end)));
        return this.sweep(substitute(cube, upTo(index).with(index, literal(SWEEP))), 0, arg, cone, starts);
      },
      this.of(substitute(cube, upTo(0)), origin, TIP),
    );
  }

  private throughFiller(head: Filler, args: Contortion, lift: Lift): Term {
    const { reader } = this.cover;
    const base = apply(head, filledTo(args, constant(head.from)));
    const rail = (end: Endpoint) => reader.ofPath(apply(head, filledTo(atEnd(args, end), literal(PATH))));
    const fromLeast = (end: Endpoint, level: Dim) => (level === ZERO ? [] : rail(end));
    const first = lift.along(inverse(fromLeast(0, targetOf(atEnd(args, 0)))));
    const ofBase = first.along(fromLeast(0, constant(head.from)));
    const last = ofBase.along(reader.ofPath(base)).along(inverse(fromLeast(1, constant(head.from))));
    const sheet = apply(head, filledTo(args, literal(SWEEP)));
    return this.sweep(sheet, head.from, targetOf(args), this.of(base, ofBase, TIP), (end) => (end ? last : first));
  }

  /** Carries a path's cone across a sheet in PATH and SWEEP. `starts` says where the sheet's ends lie at SWEEP = 0. */
  private sweep(sheet: Term, from: Endpoint, to: Dim, base: Term, starts: (end: Endpoint) => Lift): Term {
    const rails = ENDS.map((end) => ({
      where: fixing(PATH, end),
      term: this.of(substitute(sheet, [constant(end), ZERO, literal(SWEEP)]), starts(end), TIP),
    }));
    const sides = [...rails, { where: fixing(TIP, 0), term: this.point }, { where: fixing(TIP, 1), term: sheet }];
    return fill({ from, bound: SWEEP, sides, base }, to);
  }
}
