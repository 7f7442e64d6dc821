import { fromFace } from '../../../cubical/faces.js';
import { footOf, wholeBoundary } from '../../../kernel/certificates/refutation.js';
import { edgesOfSquare, inverse, multiply, type GroupWord } from '../../../kernel/certificates/word.js';
import { fixing, opposite, type Endpoint, type Variable } from '../../../kernel/interval/clause.js';
import { constant, literal, ONE, ZERO } from '../../../kernel/interval/dim.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill, filledTo } from '../../../kernel/terms/filler.js';
import { isLeaf } from '../../../kernel/terms/head.js';
import { reduce } from '../../../kernel/terms/reduce.js';
import { apply, substitute, type Face, type Term } from '../../../kernel/terms/term.js';
import { at } from '../../../util/collections.js';
import { facesOfProblem, isClosed, type BoundaryProblem } from '../../core/boundary-problem.js';
import type { Method, Search } from '../../core/method.js';
import { Complex } from '../../topology/complex.js';
import { unlessNoCone, type Cones } from '../contract/cones.js';
import type { Lift } from '../contract/cover.js';
import { derivation, type Rewrite } from './derivation.js';
import { PathCones } from './path-cones.js';
import { relationsOf } from './presentation.js';

// A *bridge* joins the cones of one point at two lifts. It is a square in ACROSS and TIP: at each end of ACROSS it is
// one of the two cones, and along TIP it runs from the base point to the point. ALONG is the direction of filling.
const [ACROSS, TIP, ALONG] = [0, 1, 2];

interface Bridge {
  readonly term: Term;
  readonly lifts: readonly [Lift, Lift];
}

const side = (variable: Variable, end: Endpoint, term: Term): Face => ({ where: fixing(variable, end), term });

/** Turns a derivation into a term. The cones do all the rebracketing and cancelling. */
class Bridger {
  constructor(private readonly cones: Cones) {}

  /** Crosses one square, and follows the rest of the word to `corner`. Its lifts are the words before and after. */
  ofMove({ relation: { square }, at: place, isInverse, before }: Rewrite, corner: Term): Bridge {
    const { cover } = this.cones;
    const [left, right, bottom, top] = edgesOfSquare(square).map((edge) => cover.reader.ofPath(edge));
    const [upper, lower] = [multiply(place, left ?? [], top ?? []), multiply(place, bottom ?? [], right ?? [])];
    const start = isInverse ? upper : lower;
    const crossing = this.overSquare(square, cover.base.along(place), isInverse);
    const lowered = this.betweenFootAnd(substitute(square, [ONE, ONE]), crossing, 'down');
    return this.betweenFootAnd(corner, this.carried(lowered, multiply(inverse(start), before)), 'up');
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
  private carried(start: Bridge, word: GroupWord): Bridge {
    return word.reduce((bridge, letter): Bridge => {
      const edge = this.cones.cover.reader.edgeOf(letter);
      const path = substitute(edge, [literal(ALONG)]);
      const lifts = [bridge.lifts[0].along([letter]), bridge.lifts[1].along([letter])] as const;
      const walls = (letter > 0 ? bridge.lifts : lifts).map((lift) => this.cones.of(path, lift, TIP));
      return { term: this.closing(letter > 0 ? 0 : 1, path, walls, bridge.term), lifts };
    }, start);
  }

  /** A point may be the lid of a box with no sides there. Words lead only to the base of that box. */
  private betweenFootAnd(point: Term, bridge: Bridge, way: 'up' | 'down'): Bridge {
    const { head, args } = reduce(point);
    if (isLeaf(head)) return bridge;
    const [path, base] = [apply(head, filledTo(args, literal(ALONG))), substitute(head.base, args)];
    const walls = bridge.lifts.map((lift) => this.cones.of(path, lift, TIP));
    const moved = (from: Endpoint, { term, lifts }: Bridge) => ({ term: this.closing(from, path, walls, term), lifts });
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
    return fill({ from: 0, bound: ALONG, sides, base: cone }, ONE);
  }
}

function fillByWords(search: Search, problem: BoundaryProblem): Term | undefined {
  const edges = problem.arity === 2 ? wholeBoundary(2, facesOfProblem(problem)) : undefined;
  if (!edges) return undefined;
  const [left, right, bottom, top] = [at(edges, 0), at(edges, 1), at(edges, 2), at(edges, 3)];
  const cones = new PathCones(footOf(substitute(left, [ZERO])), new Map(), search.meter);
  const { reader, base } = cones.cover;
  const loop = reader.around(edges);
  search.trace?.({ kind: 'word', word: reader.spell(loop) });
  const moves = derivation(loop, relationsOf(new Complex(search.cells, search.meter), reader), search.meter);
  if (!moves) return undefined;

  // The two ways round reach the far corner at different lifts. Each move brings the upper one nearer the lower.
  const bridger = new Bridger(cones);
  const liftOf = (word: GroupWord) => base.along(word);
  const lower = multiply(reader.ofPath(bottom), reader.ofPath(right));
  const topLift = liftOf(reader.ofPath(left));
  let topCone = cones.of(top, topLift, TIP);
  for (const move of moves) {
    search.trace?.({ kind: 'word', word: reader.spell(move.after), by: move.relation.square });
    const bridge = bridger.ofMove({ ...move, before: multiply(move.before, lower) }, substitute(top, [ONE]));
    topCone = bridger.extended(topCone, cones.of(substitute(top, [ZERO]), topLift, TIP), top, bridge);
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

/** A square is a word problem: its boundary must be a product of conjugates of the boundaries of the squares given. */
export const solveByWords = (search: Search, problem: BoundaryProblem): Term | undefined =>
  unlessNoCone(() => fillByWords(search, problem));

export const words: Method = {
  name: 'words',
  appliesTo: (problem) => problem.arity === 2 && isClosed(problem),
  solve: solveByWords,
};
