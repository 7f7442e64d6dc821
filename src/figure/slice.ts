import { both, EVERYWHERE, fixedBy, fixing, implies, members, only, satisfiable } from '../kernel/interval/clause.js';
import type { Clause, Variable, VariableSet } from '../kernel/interval/clause.js';
import { simplify } from '../kernel/terms/reduce.js';
import { restrict, type Face, type Term } from '../kernel/terms/term.js';
import { at, range } from '../util/collections.js';
import type { Vec3 } from './geometry.js';

const MAX_SHOWN = 3;

export const setOf = (variables: readonly Variable[]): VariableSet =>
  variables.reduce((set, variable) => set | only(variable), 0);

/** Which variables are held at an end, and which at ½. */
export interface Holding extends Clause {
  /** Missing in a link that was made when a variable could be held only at an end. */
  readonly halves?: VariableSet;
}

export const NOTHING_HELD: Holding = { ...EVERYWHERE, halves: 0 };

/** The part of a cube that is drawn: at most three variables are shown, and the others are held. */
export class Slice {
  readonly shown: readonly Variable[];
  readonly held: Clause;
  /** These stay in the slice's terms, and `paint` takes them to be ½. */
  readonly halves: VariableSet;

  /** Variables beyond the third that `wanted` leaves free are held at 0. */
  constructor(variables: readonly Variable[], wanted: Holding = EVERYWHERE) {
    const { halves = 0 } = wanted;
    const taken = variables.length > MAX_SHOWN ? fixedBy(wanted) | halves : 0;
    this.shown = variables.filter((variable) => !(taken & only(variable))).slice(0, MAX_SHOWN);
    const hidden = variables.filter((variable) => !this.shown.includes(variable));
    this.halves = setOf(hidden) & halves;
    this.held = hidden
      .filter((variable) => !(halves & only(variable)))
      .map((variable) => fixing(variable, wanted.ones & only(variable) ? 1 : 0))
      .reduce(both, EVERYWHERE);
  }

  /** The faces of the slice on which so many shown variables are fixed. */
  faces(count: number): Clause[] {
    const grow = (where: Clause, from: number, left: number): Clause[] =>
      left === 0
        ? [where]
        : range(this.shown.length)
            .slice(from)
            .flatMap((axis) => this.ends(axis).flatMap((end) => grow(both(where, end), axis + 1, left - 1)));
    return count < 0 ? [] : grow(EVERYWHERE, 0, count);
  }

  freeOn(where: Clause): Variable[] {
    return this.shown.filter((variable) => !(fixedBy(where) & only(variable)));
  }

  meets(where: Clause): boolean {
    return satisfiable(both(where, this.held));
  }

  /** The one of the faces that covers this face of the slice, and its term there. */
  lookUp(faces: readonly Face[], where: Clause): { face: Face; term: Term } | undefined {
    const place = both(where, this.held);
    const covering = faces.filter((each) => implies(place, each.where));
    // One that holds the whole slice says least about this face of it.
    const telling = covering.filter((each) => !implies(this.held, each.where));
    // Where a hole meets a side that is there, that side knows the term.
    const face = telling.find(({ term }) => term.head.kind !== 'hole') ?? telling[0] ?? covering[0];
    return face && { face, term: simplify(restrict(face.term, place)) };
  }

  /** A point of a face, given its free coordinates in order; the slice is centred on the origin. Its centre by default. */
  point(where: Clause, ...free: number[]): Vec3 {
    const [x = 0, y = 0, z = 0] = this.shown.map((variable) => {
      if (fixedBy(where) & only(variable)) return where.ones & only(variable) ? 0.5 : -0.5;
      return (free.shift() ?? 0.5) - 0.5;
    });
    return [x, y, z];
  }

  /** The four corners of a square face, in the order that a panel wants. */
  square(where: Clause): Vec3[] {
    return [this.point(where, 0, 0), this.point(where, 1, 0), this.point(where, 1, 1), this.point(where, 0, 1)];
  }

  private ends(axis: number): Clause[] {
    const variable = this.shown[axis] ?? 0;
    return [fixing(variable, 0), fixing(variable, 1)];
  }
}

/**
 * Of the slices through the middle that show three neighbouring variables, the first whose faces vary most. The middle
 * is where a sphere is: at either end of any of its variables, it is a point.
 */
export function richestSlice(variables: readonly Variable[], faces: readonly Face[]): Slice {
  const slices = range(Math.max(1, variables.length - MAX_SHOWN + 1)).map(
    (first) => new Slice(variables, { ...EVERYWHERE, halves: setOf(variables.toSpliced(first, MAX_SHOWN)) }),
  );
  const scores = slices.map((slice) => {
    const varying = (where: Clause) => members((slice.lookUp(faces, where)?.term.variables ?? 0) & setOf(slice.shown));
    return slice.faces(1).flatMap(varying).length;
  });
  return at(slices, scores.indexOf(Math.max(...scores)));
}

/** The same among slices that hold the rest at one end. A link with no `halves` opens on it. */
export function richestFace(variables: readonly Variable[], faces: readonly Face[]): Slice {
  let best = { slice: new Slice(variables), score: -1 };
  for (let first = 0; variables.length > MAX_SHOWN && first + MAX_SHOWN <= variables.length; first++) {
    for (const end of [0, 1] as const) {
      const hidden = variables.toSpliced(first, MAX_SHOWN);
      const slice = new Slice(variables, hidden.map((variable) => fixing(variable, end)).reduce(both, EVERYWHERE));
      const score = slice.faces(1).filter((where) => slice.lookUp(faces, where)?.term.variables).length;
      if (score > best.score) best = { slice, score };
    }
  }
  return best.slice;
}
