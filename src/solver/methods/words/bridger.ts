import { edgesOfSquare, inverse, multiply, type GroupWord } from '../../../kernel/certificates/word.js';
import { fixing, opposite, type Endpoint, type Variable } from '../../../kernel/interval/clause.js';
import { constant, literal, ONE, ZERO } from '../../../kernel/interval/dim.js';
import { fill, filledTo } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, restrict, substitute, type Face, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import type { Cones } from '../contract/cones.js';
import type { Lift } from '../contract/cover.js';
import type { Rewrite } from './derivation.js';

// A *bridge* joins the cones of one point at two lifts. It is a square in ACROSS and TIP: at each end of ACROSS it is
// one of the two cones, and along TIP it runs from the base point to the point. ALONG is the direction of filling.
const [ACROSS, ALONG] = [0, 2];
export const TIP = 1;

export interface Bridge {
  readonly term: Term;
  readonly lifts: readonly [Lift, Lift];
  /** It is to be crossed from 1 to 0. Not every theory can turn it round. */
  readonly isFlipped?: boolean;
}

const side = (variable: Variable, end: Endpoint, term: Term): Face => ({ where: fixing(variable, end), term });

/** Turns a derivation into a term. The cones do all the rebracketing and cancelling. */
export class Bridger {
  constructor(private readonly cones: Cones) {}

  /** Crosses one square, and follows the rest of the word. Its lifts are the words before and after. */
  acrossSquare({ relation: { square }, at: place, isInverse, before }: Omit<Rewrite, 'after'>): Bridge {
    const { cover } = this.cones;
    const [left, right, bottom, top] = edgesOfSquare(square).map((edge) => cover.reader.ofPath(edge));
    const [upper, lower] = [multiply(place, left ?? [], top ?? []), multiply(place, bottom ?? [], right ?? [])];
    const start = isInverse ? upper : lower;
    const crossing = this.overSquare(square, cover.base.along(place), isInverse);
    const lowered = this.betweenFootAnd(substitute(square, [ONE, ONE]), crossing, 'down');
    return this.carried(lowered, multiply(inverse(start), before));
  }

  flipped(bridge: Bridge): Bridge {
    return { ...bridge, isFlipped: !bridge.isFlipped };
  }

  /** One bridge and then the other. */
  chained(first: Bridge, second: Bridge): Bridge {
    const [near, far] = first.isFlipped ? ([1, 0] as const) : ([0, 1] as const);
    const from = second.isFlipped ? 1 : 0;
    const sides = [
      side(ACROSS, near, restrict(first.term, fixing(ACROSS, near))),
      side(ACROSS, far, substitute(second.term, [literal(ALONG), literal(TIP)])),
      side(TIP, 0, this.cones.point),
      side(TIP, 1, restrict(first.term, fixing(TIP, 1))),
    ].map(({ where, term }) => ({ where, term: reduce(term) }));
    const [start, end] = [first.lifts[near], second.lifts[opposite(from)]];
    const term = fill({ from, bound: ALONG, sides, base: first.term }, constant(opposite(from)));
    return { ...first, term, lifts: near ? [end, start] : [start, end] };
  }

  /** Joins the two ways round a square to its greatest corner: at 0 the way by the lower edge, unless `upperFirst`. */
  private overSquare(square: Term, lift: Lift, upperFirst: boolean): Bridge {
    const { cones } = this;
    const { cover } = cones;
    const edge = substitute(square, [ONE, literal(ALONG)]);
    const corner = lift.along(cover.toCorner(square, [ONE, ZERO]));
    // The edge i = 1 has two cones: its own, and the one that comes of pushing the other three across the square.
    const [byLower, pushed] = [
      cones.of(edge, corner, TIP),
      substitute(cones.pushing(square, 2, lift, 0, 0), [ONE, literal(ALONG), literal(TIP)]),
    ];
    const [left, , , top] = edgesOfSquare(square).map((each) => cover.reader.ofPath(each));
    const ends = [lift.along(cover.toCorner(square, [ONE, ONE])), lift.along(multiply(left ?? [], top ?? []))] as const;
    const base = cones.of(substitute(square, [ONE, ZERO]), corner, TIP);
    const term = this.closing(0, edge, upperFirst ? [pushed, byLower] : [byLower, pushed], base);
    return { term, lifts: upperFirst ? [ends[1], ends[0]] : ends };
  }

  /** The lid of a box over a path, whose two walls are cones of that path. */
  private closing(from: Endpoint, path: Term, walls: readonly Term[], base: Term): Term {
    const sides = [
      side(ACROSS, 0, at(walls, 0)),
      side(ACROSS, 1, at(walls, 1)),
      side(TIP, 0, this.cones.point),
      side(TIP, 1, path),
    ];
    return fill({ from, bound: ALONG, sides, base }, constant(from ? 0 : 1));
  }

  /** The same bridge, at the end of a further word. */
  carried(start: Bridge, word: GroupWord): Bridge {
    return word.reduce((bridge, letter): Bridge => {
      const edge = this.cones.cover.reader.edgeOf(letter);
      const path = substitute(edge, [literal(ALONG)]);
      const lifts = [bridge.lifts[0].along([letter]), bridge.lifts[1].along([letter])] as const;
      const walls = (letter > 0 ? bridge.lifts : lifts).map((lift) => this.cones.of(path, lift, TIP));
      return { ...bridge, term: this.closing(letter > 0 ? 0 : 1, path, walls, bridge.term), lifts };
    }, start);
  }

  /** A point may be the lid of a box with no sides there. Words lead only to the base of that box. */
  betweenFootAnd(point: Term, bridge: Bridge, way: 'up' | 'down'): Bridge {
    const { head, args } = reduce(point);
    if (isLeaf(head)) return bridge;
    const [path, base] = [apply(head, filledTo(args, literal(ALONG))), substitute(head.base, args)];
    const walls = bridge.lifts.map((lift) => this.cones.of(path, lift, TIP));
    const moved = (from: Endpoint, each: Bridge) => ({ ...each, term: this.closing(from, path, walls, each.term) });
    return way === 'up'
      ? moved(head.from, this.betweenFootAnd(base, bridge, way))
      : this.betweenFootAnd(base, moved(opposite(head.from), bridge), way);
  }

  /** Moves the far end of a cone over a bridge. `near` is the cone at its other end, and `whole` what it is a cone of. */
  extended(cone: Term, near: Term, whole: Term, bridge: Bridge): Term {
    const further = substitute(bridge.term, [literal(ALONG), literal(TIP)]);
    const sides = [
      side(ACROSS, 0, near),
      side(ACROSS, 1, further),
      side(TIP, 0, this.cones.point),
      side(TIP, 1, whole),
    ];
    const from = bridge.isFlipped ? 1 : 0;
    return fill({ from, bound: ALONG, sides, base: cone }, constant(opposite(from)));
  }
}
