import type { Dim } from '../../kernel/interval/dim.js';
import { applyFamily } from '../../kernel/terms/instance.js';
import type { Cell, Term } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { at } from '../../util/collections.js';
import type { AgdaName } from '../parse/expression.js';
import type { Cells, Parameter } from './cells.js';
import { asDim, type Cubes } from './cubes.js';
import { ANY_SPACE, isDefinite, parametersIn } from './spaces.js';
import { telescopeOf, type Telescope } from './telescope.js';
import type { Binding, Callable, Type, Value } from './values.js';

/** Only a constructor's type is sure to settle its implicit arguments, wherever an answer puts it. */
function hasSettledTypes({ parameters, result }: Telescope, binding: Binding, isPolymorphic: boolean): boolean {
  const spaces = parameters.map(({ boundary }) => boundary.space);
  if (!isPolymorphic) return !spaces.some((space) => space.isGeneric);
  const settled = parametersIn(result.space);
  return (
    binding.origin === 'constructor' &&
    settled.length > 0 &&
    [...spaces, result.space].every((space) => !space.isVague && parametersIn(space).every((p) => settled.includes(p)))
  );
}

/** A function from points to points or cubes, in types that do not depend on those points. */
export class Family {
  private readonly cell: Cell;
  private readonly parameters: readonly Parameter[];

  /** @throws ParseError if the function is not of that kind. */
  constructor(
    private readonly cubes: Cubes,
    private readonly cells: Cells,
    private readonly name: AgdaName,
    type: Type,
    binding: Binding,
    private readonly isPolymorphic: boolean,
  ) {
    // A type that depends on an argument comes out differently at other arguments.
    const [trial, telescope] = [telescopeOf(cubes, cells, type, name), telescopeOf(cubes, cells, type, name)];
    const { parameters, result } = telescope;
    const isOverPoints = parameters.every(
      ({ boundary }, place) =>
        boundary.arity === 0 &&
        boundary.extensionAt === undefined &&
        boundary.space === at(trial.parameters, place).boundary.space,
    );
    const isPath = !result.isPlain && result.extensionAt === undefined && result.space === trial.result.space;
    // Agda may fill in a blank with a type that does depend on them.
    const isBlank = result.space === ANY_SPACE && result.faces.length === 0;
    if (!isOverPoints || !isPath || isBlank || !hasSettledTypes(telescope, binding, isPolymorphic))
      throw new ParseError(name, `${name.text} is not a function of points in types that stay the same.`);
    this.parameters = parameters;
    const origin = { ...result, binding, isPolymorphic, parameters };
    this.cell = cells.declare(name.text, result.arity, result.faces, origin, name);
  }

  /** What it is once it has these points, and the dimension that a path between functions takes before them. */
  value(values: readonly Term[] = [], along: readonly Dim[] = []): Value {
    const { cell: family, cubes } = this;
    const next = this.parameters[values.length];
    if (!next)
      return cubes.make(family.arity - along.length, (own) =>
        applyFamily({ family, values, dims: [...along, ...own] }),
      );
    if (next.of.isPointwise && along.length === 0)
      return { kind: 'function', apply: (dim, span) => this.value(values, [asDim(dim, span)]) };
    return this.taking(next, (point) => this.value([...values, point], along));
  }

  private taking({ cell, of, boundary }: Parameter, rest: (point: Term) => Value): Callable {
    const { name } = this;
    const { isImplicit, name: own } = of.binder;
    const take = (argument: Value, span: Span): Value => {
      const point = this.cubes.cube(argument, span);
      if (point.rank) throw new ParseError(span, `${name.text} takes a point, but this is a path.`);
      this.cells.pass(point.term, cell, span);
      return rest(point.term);
    };
    const uninferred = (span: Span): never => {
      throw new ParseError(span, `Kanvas cannot infer ${own.text} in this use of ${name.text}. Give it in braces.`);
    };
    if (!isImplicit) {
      const space = this.cells.inferred(cell, boundary.space);
      const domain = !this.isPolymorphic && isDefinite(space) ? space : undefined;
      return { kind: 'function', apply: take, domain };
    }
    return {
      kind: 'function',
      apply: (_, span) => uninferred(span),
      withImplicit: ({ label = own.text, value }) => (label === own.text ? take(value(), name) : uninferred(name)),
    };
  }
}
