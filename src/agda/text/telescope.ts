import { apply } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { closedFaces, openBoundary, type Boundary } from './boundary.js';
import type { Cells, Parameter } from './cells.js';
import type { Cubes } from './cubes.js';
import { given, type Type } from './values.js';

/** A function type at made-up arguments. All faces are in their own cube's variables. */
export interface Telescope {
  readonly parameters: readonly Parameter[];
  readonly result: Boundary;
}

/** Gives a function type a new cell for each argument, up to the cube that it ends in. */
export function telescopeOf(cubes: Cubes, cells: Cells, whole: Type, span: Span): Telescope {
  const closed = (type: Type): Boundary => {
    const first = cubes.depth;
    const boundary = cubes.scoped(() => openBoundary(cubes, type, span));
    return { ...boundary, faces: closedFaces(boundary.faces, first, boundary.arity, span) };
  };
  const parameters: Parameter[] = [];
  let type = whole;
  while (type.kind === 'pi' && type.domain().kind !== 'interval') {
    const { name, isInstance, isRestricted } = type.binder;
    if (isInstance || isRestricted) throw new ParseError(span, 'This takes an instance or an irrelevant argument.');
    const boundary = closed(type.domain());
    const siblings = parameters.map((each) => each.cell.name);
    const cell = cells.parameter(name.text, boundary, siblings);
    parameters.push({ cell, of: type, boundary });
    type = type.codomain(given(cubes.make(cell.arity, (dims) => apply(cell, dims))));
  }
  return { parameters, result: closed(type) };
}
