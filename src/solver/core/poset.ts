import { clauseKey, equations, firstVariables, only } from '../../kernel/interval/clause.js';
import type { Clause, Endpoint, Variable } from '../../kernel/interval/clause.js';
import { joinOf, type Dim } from '../../kernel/interval/dim.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import { at, cached, Memo, range } from '../../util/collections.js';

/** A corner of a poset: bit a is its coordinate on axis a. */
export type Corner = number;

/** Bit c is set when corner c is a member. A formula's truth table is the set of corners where it is 1. */
export type Corners = bigint;

/**
 * A set of corners takes 2ⁿ bits, which is 8 kB here. Each further axis doubles the cost of every operation. A round
 * guess.
 */
const MAX_AXES = 16;

export const justCorner = (corner: Corner): Corners => 1n << BigInt(corner);

export const lowestCorner = (set: Corners): Corner => (set & -set).toString(2).length - 1;

export function cornersIn(set: Corners): Corner[] {
  const bits = set.toString(2);
  return range(bits.length).filter((corner) => bits[bits.length - 1 - corner] === '1');
}

const posets = new Memo<Poset>(64);

/**
 * The poset 𝐈ⁿ with one axis for each of the given variables and reversed variables. Formulas in those are exactly
 * the monotone truth tables on it. With both i and ~i as axes it holds De Morgan formulas.
 */
export class Poset {
  /** The variables first, then the reversed ones. */
  readonly axes: readonly [Variable, Endpoint][];
  readonly size: number;
  readonly all: Corners;
  /** Whether one step on its tables may take long enough to be noticed. */
  readonly isLarge: boolean;
  /** For each axis, the corners where it is 1, and how far they lie from their neighbours below. */
  private readonly halves: readonly { upper: Corners; distance: bigint }[];
  private readonly faces = new Memo<Corners>(4096);
  private readonly tables = new Memo<Corners>(4096);

  static of(literals: Clause): Poset {
    return cached(posets, `${literals.ones}.${literals.zeros}`, () => new Poset(literals));
  }

  static cube(arity: number, doubled = false): Poset {
    return Poset.of({ ones: firstVariables(arity), zeros: doubled ? firstVariables(arity) : 0 });
  }

  private constructor(readonly literals: Clause) {
    this.axes = [...equations({ ...literals, zeros: 0 }), ...equations({ ...literals, ones: 0 })];
    if (this.axes.length > MAX_AXES) throw new TooLarge(`a poset would have 2^${this.axes.length} corners`);
    this.size = 2 ** this.axes.length;
    this.isLarge = this.axes.length > MAX_AXES / 2;
    this.all = justCorner(this.size) - 1n;
    this.halves = this.axes.map((_, axis) => {
      const run = 2 ** axis;
      const pattern = ('1'.repeat(run) + '0'.repeat(run)).repeat(this.size / run / 2);
      return { upper: BigInt(`0b${pattern}`), distance: BigInt(run) };
    });
  }

  /** Whether every formula on it can be reversed. */
  get isDoubled(): boolean {
    return this.literals.ones === this.literals.zeros;
  }

  above(set: Corners): Corners {
    if (!set) return set;
    for (const { upper, distance } of this.halves) set |= (set << distance) & upper;
    return set;
  }

  below(set: Corners): Corners {
    if (!set) return set;
    for (const { upper, distance } of this.halves) set |= (set & upper) >> distance;
    return set;
  }

  /** The corners at which ~r is decided by r at these: where i and ~i are both 0 or both 1, they change over. */
  dual(set: Corners): Corners {
    const count = this.axes.length / 2;
    for (let variable = 0; variable < count; variable++) {
      const [plain, reversed] = [at(this.halves, variable), at(this.halves, variable + count)];
      const high = plain.upper & reversed.upper;
      const distance = plain.distance + reversed.distance;
      const low = high >> distance;
      set = (set & ~(high | low)) | ((set & high) >> distance) | ((set & low) << distance);
    }
    return set;
  }

  /** The corners on a face. Read in order, they are the corners of that face's own poset. */
  face(where: Clause): Corners {
    return cached(this.faces, clauseKey(where), () =>
      this.axes.reduce((set, [variable, end], axis) => {
        const [agrees, differs] = end ? [where.ones, where.zeros] : [where.zeros, where.ones];
        if (agrees & only(variable)) return set & at(this.halves, axis).upper;
        return differs & only(variable) ? set & ~at(this.halves, axis).upper : set;
      }, this.all),
    );
  }

  expresses({ clauses }: Dim): boolean {
    return clauses.every(({ ones, zeros }) => !(ones & ~this.literals.ones) && !(zeros & ~this.literals.zeros));
  }

  /** The formula must be one that the poset expresses. */
  table(dim: Dim): Corners {
    return cached(this.tables, dim.key, () => dim.clauses.reduce((set, clause) => set | this.where(clause), 0n));
  }

  /** The corners at which the clause is 1. */
  where(clause: Clause): Corners {
    return this.axes.reduce((set, [variable, end], axis) => {
      return (end ? clause.ones : clause.zeros) & only(variable) ? set & at(this.halves, axis).upper : set;
    }, this.all);
  }

  /** The clause that is 1 from this corner upwards. */
  clauseAt(corner: Corner): Clause {
    const clause = { ones: 0, zeros: 0 };
    this.axes.forEach(([variable, end], axis) => {
      if (corner & (1 << axis)) clause[end ? 'ones' : 'zeros'] |= only(variable);
    });
    return clause;
  }

  /** The formula of a monotone function: one clause for each least corner at which it is 1. */
  formula(isOne: (corner: Corner) => boolean): Dim {
    const clauses = [];
    for (let corner = 0; corner < this.size; corner++) {
      if (isOne(corner) && !justBelow(corner).some(isOne)) clauses.push(this.clauseAt(corner));
    }
    return joinOf(clauses);
  }
}

export function justBelow(corner: Corner): Corner[] {
  const found = [];
  for (let rest = corner; rest; rest &= rest - 1) found.push(corner ^ (rest & -rest));
  return found;
}
