import { lowestMember } from '../../kernel/interval/clause.js';
import { identity, literal, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { substitute, type Term } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { range } from '../../util/collections.js';
import { dimValue, type Cube, type Floating, type Type, type Value } from './values.js';

export const termAt = ({ first, term }: Cube, dims: readonly Dim[]): Term =>
  substitute(term, [...identity(first), ...dims]);

export const floating = (span: Span, depth: number, place: Floating['place']): Floating => ({
  kind: 'floating',
  span,
  depth,
  consumed: [],
  passed: [],
  place,
});

export function asDim(value: Value, span: Span): Dim {
  if (value.kind !== 'dim') throw new ParseError(span, 'Expected a term of the interval here.');
  return value.dim;
}

export const adrift = ({ span }: Floating): ParseError =>
  new ParseError(span, 'Kanvas cannot tell at which point this is. Say so with refl {x = …}.');

/** Makes and applies cubes. Variables are handed out as on a stack, so a fresh one is never in use. */
export class Cubes {
  depth = 0;

  /** A variable that stays bound. */
  push(): Dim {
    return literal(this.depth++);
  }

  /** Frees whatever variables `use` pushes. */
  scoped<T>(use: () => T): T {
    const { depth } = this;
    try {
      return use();
    } finally {
      this.depth = depth;
    }
  }

  make(rank: number, at: (dims: Dim[]) => Term): Cube {
    const first = this.depth;
    return { kind: 'cube', first, rank, term: this.scoped(() => at(range(rank).map(() => this.push()))) };
  }

  /** The path through the cubes that `at` gives, which are all of one rank. */
  along(at: (dim: Dim) => Cube): Cube {
    const first = this.depth;
    return this.scoped(() => {
      const inner = at(this.push());
      const { term } = this.make(inner.rank, (dims) => termAt(inner, dims));
      return { kind: 'cube', first, rank: inner.rank + 1, term };
    });
  }

  applied(cube: Cube, dims: readonly Dim[], span: Span): Cube {
    if (dims.length > cube.rank) throw new ParseError(span, 'This treats a point as if it were a path.');
    return this.make(cube.rank - dims.length, (rest) => termAt(cube, [...dims, ...rest]));
  }

  apply(head: Value, argument: Value, span: Span): Value {
    if (head.kind === 'function') return head.apply(argument, span);
    if (head.kind === 'cube') return this.applied(head, [asDim(argument, span)], span);
    if (head.kind === 'sort' || head.kind === 'unused') return head;
    if (head.kind === 'space')
      throw new ParseError(span, 'Kanvas cannot tell whether this type varies along the cube.');
    if (head.kind === 'system') {
      if (!head.isOpen) return { ...head, isOpen: true };
      const sides = head.sides.map(({ when, value }) => ({ when, value: () => this.apply(value(), argument, span) }));
      return { ...head, sides };
    }
    if (head.kind !== 'floating') throw new ParseError(span, 'This applies something that takes no argument.');
    const dim = asDim(argument, span);
    const place = (point: Cube) => this.applied(head.place(point), [dim], span);
    return head.depth
      ? { ...head, place, depth: head.depth - 1, consumed: [...head.consumed, dim] }
      : { ...head, place, passed: [...head.passed, dim] };
  }

  /** A function from the interval is read as a path. */
  element(value: Value, span: Span): Cube | Floating {
    if (value.kind === 'cube' || value.kind === 'floating') return value;
    if (value.kind === 'fields') return this.element(value.whole(), span);
    if (value.kind !== 'function') throw new ParseError(span, 'Expected a point or a path here.');
    const inside = (dim: Dim) => this.element(value.apply(dimValue(dim), span), span);
    let adriftInside: Floating | undefined;
    try {
      return this.along((dim) => {
        const inner = inside(dim);
        if (inner.kind === 'cube') return inner;
        throw adrift((adriftInside = inner));
      });
    } catch (error) {
      if (!adriftInside) throw error;
    }
    return floating(adriftInside.span, adriftInside.depth + 1, (point) =>
      this.along((dim) => {
        const inner = inside(dim);
        return inner.kind === 'cube' ? inner : inner.place(point);
      }),
    );
  }

  cube(value: Value, span: Span): Cube {
    const element = this.element(value, span);
    if (element.kind === 'floating') throw adrift(element);
    return element;
  }

  /** Places it at the least corner of `near`, which lacks `lacking` of its leading dimensions. */
  anchored(element: Cube | Floating, near: Cube, lacking = 0): Cube {
    if (element.kind === 'cube') return element;
    const { depth, passed, span } = element;
    if (depth < lacking) throw adrift(element);
    const corner = this.applied(
      near,
      range(depth - lacking).map(() => ZERO),
      span,
    );
    const point = this.make(passed.length + corner.rank, (dims) => {
      const renaming = identity(MAX_VARIABLES);
      passed.forEach((dim, index) => (renaming[lowestMember(dim.variables)] = dims[index] ?? dim));
      return substitute(termAt(corner, dims.slice(passed.length)), renaming);
    });
    return element.place(point);
  }

  /** The value as a cube of the given type, which says where any `refl` in it is. */
  fitted(value: Value, type: Type, span: Span): Cube {
    if (type.kind !== 'path' || value.kind === 'cube') return this.cube(value, span);
    if (value.kind === 'floating') return this.anchored(value, type.ends[0], 1);
    return this.along((dim) => this.fitted(this.apply(value, dimValue(dim), span), type.family(dim), span));
  }
}
