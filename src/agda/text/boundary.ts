import { firstVariables, fixedBy } from '../../kernel/interval/clause.js';
import { identity, isAt, literal, type Dim } from '../../kernel/interval/dim.js';
import { substituteFaces } from '../../kernel/terms/filler.js';
import type { Face } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { termAt, type Cubes } from './cubes.js';
import type { Space } from './spaces.js';
import { facesWhere, sidesOf } from './systems.js';
import { dimValue, given, type Cube, type Type } from './values.js';

/** What a type asks of a cube. */
export interface Boundary {
  readonly space: Space;
  readonly arity: number;
  readonly faces: readonly Face[];
  /** Whether it takes some dimension as a plain function from `I`, which path notation does not accept. */
  readonly isPlain: boolean;
  /** After how many dimensions it is an extension type. */
  readonly extensionAt?: number;
}

/** Pushes a variable for each dimension of the type. The faces are in those, and in any that were there before. */
export function openBoundary(cubes: Cubes, whole: Type, span: Span): Boundary {
  const dims: Dim[] = [];
  const constraints: { when: Dim; cube: Cube; after: number }[] = [];
  let [type, isPlain] = [whole, false];
  let extensionAt: number | undefined;
  while (type.kind !== 'space') {
    if (type.kind === 'record') type = type.space;
    else if (type.kind === 'extension') {
      const { inner } = type;
      for (const { when, value } of sidesOf(cubes, type.system, undefined, span))
        if (value.kind !== 'unused')
          constraints.push({ when, cube: cubes.fitted(value, inner, span), after: dims.length });
      [type, extensionAt] = [inner, dims.length];
    } else if (type.kind === 'path') {
      const dim = cubes.push();
      const after = dims.push(dim);
      constraints.push({ when: isAt(dim, 0), cube: type.ends[0], after }, { when: dim, cube: type.ends[1], after });
      type = type.family(dim);
    } else if (type.kind === 'pi' && type.domain().kind === 'interval') {
      dims.push(cubes.push());
      [type, isPlain] = [type.codomain(given(dimValue(literal(cubes.depth - 1)))), true];
    } else throw new ParseError(span, 'This is not a type of points, paths or cubes in one type.');
  }
  const faces = constraints.flatMap(({ when, cube, after }) => {
    if (cube.rank !== dims.length - after)
      throw new ParseError(span, 'The ends of this path type do not have its dimension.');
    return facesWhere(when, () => termAt(cube, dims.slice(after)));
  });
  return { space: type, arity: dims.length, faces, isPlain, extensionAt };
}

/** Renumbers the faces of a cell so that its own variables, which start at `first`, start at 0. */
export function closedFaces(faces: readonly Face[], first: number, arity: number, span: Span): Face[] {
  if (faces.some(({ where, term }) => (fixedBy(where) | term.variables) & firstVariables(first)))
    throw new ParseError(span, 'This hypothesis varies along an interval variable.');
  return substituteFaces(faces, [...identity(first), ...identity(arity)]);
}
