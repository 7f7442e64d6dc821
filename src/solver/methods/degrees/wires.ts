import TinyQueue from 'tinyqueue';
import { fixing, opposite, type Clause, type Endpoint } from '../../../kernel/interval/clause.js';
import { constant, literal } from '../../../kernel/interval/dim.js';
import { asAtom } from '../../../kernel/terms/atom.js';
import { facets } from '../../../kernel/terms/face.js';
import { fill } from '../../../kernel/terms/filler.js';
import { substitute, type Face, type Term } from '../../../kernel/terms/term.js';
import { at, range } from '../../../util/collections.js';
import type { Meter } from '../../core/meter.js';
import { equationOf, type Turns } from './turns.js';

// The search is on small numbers. A facet v = e is 2v + e, and so is the argument that is 1 there.

/** The arguments of a sphere. */
type Frame = readonly number[];

/** Where the loose end of a wire is. */
interface End {
  readonly facet: number;
  readonly frame: Frame;
  readonly boxes: number;
  readonly rank: number;
  /** The box that moved it here: the end goes up from the base, through these sides, and into the lid. */
  readonly move?: { readonly before: End; readonly from: Endpoint; readonly route: readonly number[] };
}

/** Longer routes save a filler now and then, and each further side multiplies the search. A round guess. */
const MAX_ROUTE = 4;

const numberOf = (facet: Clause): number => 2 * equationOf(facet)[0] + equationOf(facet)[1];

const clauseOf = (facet: number): Clause => fixing(facet >> 1, facet & 1 ? 1 : 0);

const frameOf = (sphere: Term): Frame => asAtom(sphere).args.map(({ clauses }) => numberOf(at(clauses, 0)));

/** As `Turns.carried`. */
const carried = (frame: Frame, from: number, to: number): Frame =>
  frame.map((arg) => (arg >> 1 === to >> 1 ? (from & ~1) | ((arg ^ from ^ to) & 1) : arg));

/** Moves one end of a wire until it lies as it should. Going round a corner of a box and back turns the sphere. */
function search(turns: Turns, start: Face, goal: Face, meter: Meter): End {
  const [fixed, target, wanted] = [numberOf(start.where), numberOf(goal.where), frameOf(goal.term)];
  const sides = range(2 * turns.arity + 2).filter((facet) => facet !== fixed);
  const canTurn = (from: number, to: number) => from !== to && turns.canTurn(clauseOf(from), clauseOf(to));
  const queue = new TinyQueue<End>([], (a, b) => a.rank - b.rank);
  const seen = new Set<string>();
  let found: End | undefined;
  const reach = (facet: number, frame: Frame, move?: End['move']) => {
    const key = `${facet} ${frame.join()}`;
    if (seen.has(key)) return;
    seen.add(key);
    const boxes = move ? move.before.boxes + 1 : 0;
    const distance = frame.filter((arg, place) => arg !== wanted[place]).length + Number(facet !== target);
    const end = { facet, frame, boxes, rank: 2 * boxes + distance, move };
    if (distance) queue.push(end);
    else found = end;
  };
  const explore = (before: End, from: Endpoint, route: readonly number[], entry: number, frame: Frame): void => {
    const [here, lid] = [at(route, route.length - 1), 2 * turns.arity + 2 + opposite(from)];
    if (canTurn(entry, lid)) reach(here, carried(frame, entry, lid), { before, from, route });
    if (route.length === MAX_ROUTE) return;
    meter.tick();
    for (const next of sides) {
      if (found || next >> 1 === here >> 1 || route.includes(next) || !canTurn(entry, next)) continue;
      explore(before, from, [...route, next], here, carried(frame, entry, next));
    }
  };
  for (const facet of sides) if (canTurn(fixed, facet)) reach(facet, carried(frameOf(start.term), fixed, facet));
  while (!found) {
    const end = queue.pop();
    if (!end) throw new Error('Two copies of a sphere have degrees that do not cancel');
    for (const from of [0, 1] as const) explore(end, from, [end.facet], 2 * turns.arity + 2 + from, end.frame);
  }
  return found;
}

/** The flat cube with just these two faces, which are copies of one sphere whose degrees cancel. */
export function wire(turns: Turns, start: Face, goal: Face, meter: Meter): Term {
  const bound = turns.arity + 1;
  const { atom } = asAtom(start.term);
  const copyAt = (frame: Frame) =>
    substitute(
      atom,
      frame.map((arg) => literal(arg >> 1, arg & 1 ? 1 : 0)),
    );
  const build = ({ facet, move }: End): Term => {
    if (!move) return turns.turn(start, clauseOf(facet));
    const { before, from, route } = move;
    const sides = [start];
    let entering = { where: fixing(bound, from), term: copyAt(before.frame) };
    for (const [place, side] of route.entries()) {
      const exit = place + 1 < route.length ? clauseOf(at(route, place + 1)) : fixing(bound, opposite(from));
      const where = at(facets(bound), side);
      sides.push({ where, term: turns.turn(entering, exit) });
      entering = { where, term: turns.carried(entering, exit) };
    }
    return fill(turns.box(bound, from, bound, sides, build(before)), constant(opposite(from)));
  };
  return build(search(turns, start, goal, meter));
}
