import { satisfiable, type Clause } from '../../kernel/interval/clause.js';
import { isAt, joinOf, meet, ONE, type Dim } from '../../kernel/interval/dim.js';
import { fill } from '../../kernel/terms/filler.js';
import { restrict, type Face, type Term } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { termAt, type Cubes } from './cubes.js';
import { UNUSED, type Cube, type Value } from './values.js';

export interface Side {
  readonly when: Dim;
  readonly value: Value;
}

/** The sides of a partial element, with nested ones laid flat. A side that never holds is not looked at. */
export function sidesOf(cubes: Cubes, partial: Value, extent: Dim | undefined, span: Span): Side[] {
  const flattened = (when: Dim, value: () => Value): Side[] => {
    const inner = when.clauses.some(satisfiable) ? value() : UNUSED;
    if (inner.kind !== 'system') return [{ when, value: inner }];
    return inner.sides.flatMap((side) => flattened(meet(when, side.when), side.value));
  };
  if (partial.kind !== 'system' && !extent)
    throw new ParseError(span, 'Kanvas cannot tell on which faces this box has sides.');
  return flattened(partial.kind === 'system' ? ONE : (extent ?? ONE), () => cubes.apply(partial, UNUSED, span));
}

export const facesWhere = (when: Dim, term: () => Term): Face[] =>
  when.clauses.filter(satisfiable).map((where) => ({ where, term: restrict(term(), where) }));

/** `hfill` at any rank. As in Agda, a box of paths keeps their ends fixed by further sides. */
export function filled(cubes: Cubes, tube: (level: Dim) => readonly Side[], base: Cube, to: Dim, span: Span): Cube {
  return cubes.make(base.rank, (dims) => {
    const bound = cubes.depth;
    const bottom = termAt(base, dims);
    const vacuous: Clause[] = [];
    const sides = tube(cubes.push()).flatMap(({ when, value }) => {
      vacuous.push(...when.clauses.filter((clause) => !satisfiable(clause)));
      return facesWhere(when, () => {
        const side = cubes.anchored(cubes.element(value, span), base);
        if (side.rank !== base.rank) throw new ParseError(span, 'The parts of this composite differ in dimension.');
        return termAt(side, dims);
      });
    });
    const ends = facesWhere(joinOf(dims.flatMap((dim) => [...isAt(dim, 0).clauses, ...dim.clauses])), () => bottom);
    return fill({ from: 0, bound, sides: [...sides, ...ends], base: bottom, vacuous }, to);
  });
}
