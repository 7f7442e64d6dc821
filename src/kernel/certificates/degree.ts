import { at, cached, range } from '../../util/collections.js';
import { equations, implies } from '../interval/clause.js';
import type { Contortion, Dim } from '../interval/dim.js';
import { facets, onFace } from '../terms/face.js';
import { asComposition } from '../terms/filler.js';
import { reduce } from '../terms/reduce.js';
import type { Cell, Face, Term } from '../terms/term.js';

const valueOf = (dim: Dim, point: readonly number[]): number =>
  Math.max(
    -Infinity,
    ...dim.clauses.map((clause) =>
      Math.min(Infinity, ...equations(clause).map(([v, end]) => (end ? 1 : -1) * at(point, v))),
    ),
  );

/** The points whose coordinates are ±1, …, ±n in some order, each with the sign of that symmetry of the cube. */
function* symmetries(left: readonly number[]): Generator<{ point: number[]; sign: number }> {
  if (left.length === 0) yield { point: [], sign: 1 };
  for (const [index, value] of left.entries()) {
    for (const { point, sign } of symmetries(left.toSpliced(index, 1))) {
      for (const flip of [1, -1]) yield { point: [flip * value, ...point], sign: flip * sign * (index % 2 ? -1 : 1) };
    }
  }
}

/**
 * With the interval centred on 0, ∧ and ∨ are min and max and ~ is negation. So only a signed reordering of the point
 * (1, …, n) can be sent to that point, and counting those with their signs gives the degree.
 */
function degreeOfContortion(args: Contortion): number {
  let degree = 0;
  for (const { point, sign } of symmetries(range(args.length).map((n) => n + 1))) {
    if (args.every((arg, coordinate) => valueOf(arg, point) === coordinate + 1)) degree += sign;
  }
  return degree;
}

/** Counts how often a cube covers a cell of as many dimensions. No other cell may have that one in its boundary. */
export class DegreeCounter {
  private readonly known = new Map<string, number>();

  constructor(private readonly cell: Cell) {}

  ofCube(given: Term): number {
    const { arity } = this.cell;
    const { head, args, key } = reduce(given);
    return cached(this.known, key, () => {
      switch (head.kind) {
        case 'cell':
        case 'definition':
        case 'hole':
          return head === this.cell ? degreeOfContortion(args) : 0;
        case 'filler': {
          // The whole boundary of a box covers the cell no times, and that determines its lid.
          const { sides, base } = asComposition(head, args, arity);
          return this.ofCube(base) + (arity % 2 ? 1 : -1) * this.ofBoundary(sides);
        }
      }
    });
  }

  /** Of the faces of a cube with one more dimension than the cell. A face of less than full size covers nothing. */
  ofBoundary(faces: readonly Face[]): number {
    const arity = this.cell.arity + 1;
    return facets(arity).reduce((total, facet, index) => {
      const face = faces.find(({ where }) => implies(facet, where));
      const sign = (facet.ones ? 1 : -1) * ((index >> 1) % 2 ? -1 : 1);
      return face ? total + sign * this.ofCube(onFace(face.term, facet, arity)) : total;
    }, 0);
  }
}
