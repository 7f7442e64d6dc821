import { both, fixedBy, fixing, implies, lowestMember, type Clause } from '../../../kernel/interval/clause.js';
import { identity, type Dim } from '../../../kernel/interval/dim.js';
import { restrict, type Face } from '../../../kernel/terms/term.js';
import { ParseError, type Span } from '../../../syntax/diagnostic.js';
import { adrift, termAt, type Cubes } from '../cubes.js';
import { facesWhere } from '../systems.js';
import type { Cube, Floating } from '../values.js';

interface ShownConstraint {
  readonly when: Dim;
  readonly value: Cube | Floating;
}

/** Agda shows `refl j` without its point, which is then read off a face that it meets. */
export function settledFaces(
  cubes: Cubes,
  known: readonly Face[],
  constraints: readonly ShownConstraint[],
  first: number,
  span: Span,
): Face[] {
  const faces = [...known];
  const own = identity(cubes.depth).slice(first);
  const neighbour = (where: Clause, { consumed, depth }: Floating): Cube | undefined => {
    const ways = [...consumed, ...own.slice(0, depth)].filter(
      ({ variables }) => variables && !(variables & fixedBy(where)),
    );
    const edges = ways.flatMap(({ variables }) =>
      ([0, 1] as const).map((end) => both(where, fixing(lowestMember(variables), end))),
    );
    const [term] = edges.flatMap((edge) =>
      faces.flatMap((face) => (implies(edge, face.where) ? restrict(face.term, edge) : [])),
    );
    return term && { kind: 'cube', first, rank: own.length, term };
  };
  for (let left = constraints; left.length;) {
    const waiting = left.filter(({ when, value }) => {
      const near = value.kind === 'cube' ? value : when.clauses[0] && neighbour(when.clauses[0], value);
      const cube = near && cubes.anchored(value, near);
      if (cube && cube.rank !== own.length)
        throw new ParseError(span, 'A face of the boundary does not have the goal’s type.');
      if (cube) faces.push(...facesWhere(when, () => termAt(cube, own)));
      return !cube;
    });
    const stuck = waiting[0]?.value;
    if (waiting.length === left.length && stuck?.kind === 'floating') throw adrift(stuck);
    left = waiting;
  }
  return faces;
}
