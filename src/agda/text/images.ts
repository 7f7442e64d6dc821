import { joinOf, literal } from '../../kernel/interval/dim.js';
import { substituteFaces } from '../../kernel/terms/filler.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { apply, type Cell, type Term } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { cached, range } from '../../util/collections.js';
import type { AgdaName } from '../parse/expression.js';
import { closedFaces, openBoundary } from './boundary.js';
import type { Cells, Origin } from './cells.js';
import { termAt, type Cubes } from './cubes.js';
import { ANY_SPACE, instantiation, isDefinite, parametersIn, type Space, type Spaces } from './spaces.js';
import { facesWhere } from './systems.js';
import { attempt, given, opaque, type Binding, type Cube, type FunctionType } from './values.js';

interface Setting {
  readonly cubes: Cubes;
  readonly cells: Cells;
  readonly spaces: Spaces;
}

/** A function of one point that is not read as a family. It commutes with contortions, so its value on a cell is a cell, but not with `hcomp`. */
export class PointFunction {
  private readonly images = new Map<Cell, Cell>();
  private readonly domain: Space;

  constructor(
    private readonly setting: Setting,
    private readonly name: AgdaName,
    private readonly type: FunctionType,
    readonly binding: Binding,
    private readonly isPolymorphic: boolean,
  ) {
    const domain = type.domain();
    if (type.binder.isImplicit || type.isPointwise || domain.kind !== 'space')
      throw new ParseError(name, `Kanvas can use ${name.text} only if it takes one point.`);
    this.domain = domain;
    setting.cells.relate(this, domain, [], name);
  }

  at(point: Term, span: Span): Cube {
    const { head, args } = reduce(point);
    if (head.kind !== 'cell' || !this.setting.cells.origins.has(head))
      throw new ParseError(
        span,
        `Kanvas can apply ${this.name.text} to a composite or to the value of a function only if it is sure of the types, and they do not depend on the argument.`,
      );
    const image = this.imageOf(head, span);
    return this.setting.cubes.make(image.arity - head.arity, (dims) => apply(image, [...args, ...dims]));
  }

  /** Where the domain is left out, applying the function to a made-up point shows what else has that type. */
  learnDomain(): void {
    if (!this.domain.isVague || this.isPolymorphic) return;
    const { cells } = this.setting;
    const origin = { space: ANY_SPACE, isPlain: false, binding: { ...opaque(), origin: 'definition' } } as const;
    attempt(() => this.imageOf(cells.declare('probe', 0, [], origin, this.name), this.name));
  }

  /** Makes the image of the cell if that is sure to be in the domain. */
  offer(argument: Cell, { space, isPolymorphic }: Origin): void {
    const { cells } = this.setting;
    const isInstance = () => {
      const inferred = cells.inferred(argument, space);
      return isPolymorphic ? space === this.domain : isDefinite(inferred) && !!instantiation(this.domain, inferred);
    };
    const isGeneric = this.isPolymorphic && this.domain.isGeneric;
    if (isGeneric ? isInstance() : cells.inhabits(argument, this, this.domain))
      attempt(() => this.imageOf(argument, this.name));
  }

  private imageOf(argument: Cell, span: Span): Cell {
    const { cubes, cells } = this.setting;
    const make = () => {
      if (!(this.isPolymorphic && this.domain.isGeneric)) cells.relate(this, this.domain, [argument], span);
      const first = cubes.depth;
      const own = range(argument.arity).map(() => cubes.push());
      const point = given(cubes.make(0, () => apply(argument, own)));
      const boundary = openBoundary(cubes, this.type.codomain(point), span);
      const arity = argument.arity + boundary.arity;
      const rest = range(boundary.arity).map((index) => literal(first + argument.arity + index));
      const mapped = substituteFaces(argument.faces, own).flatMap(({ where, term }) =>
        facesWhere(joinOf([where]), () => termAt(this.at(term, span), rest)),
      );
      const faces = closedFaces([...mapped, ...boundary.faces], first, arity, span);
      const origin = { ...boundary, binding: this.binding, argument, ...this.typeAt(argument, boundary.space, span) };
      return cells.declare(`${this.name.text}_${argument.name}`, arity, faces, origin, span);
    };
    return cached(this.images, argument, () => cubes.scoped(make));
  }

  /** The argument settles the parameters that the domain has. */
  private typeAt(argument: Cell, codomain: Space, span: Span): Pick<Origin, 'space' | 'isPolymorphic'> {
    if (!this.isPolymorphic) return { space: codomain };
    const { cells, spaces } = this.setting;
    const origin = cells.origins.get(argument);
    const stated = origin?.space ?? ANY_SPACE;
    const instance = origin?.isPolymorphic ? stated : cells.inferred(argument, stated);
    const by = instantiation(this.domain, instance);
    const isSettled = parametersIn(this.domain).every((each) => parametersIn(codomain).includes(each));
    if (origin?.isPolymorphic && this.domain.isGeneric && !isSettled)
      throw new ParseError(span, `Kanvas cannot tell at which type ${this.name.text} is used here.`);
    if (!this.domain.isGeneric) return { space: codomain, isPolymorphic: codomain.isGeneric };
    if (!by || !isSettled) return { space: codomain };
    const space = spaces.instantiated(codomain, by);
    return { space, isPolymorphic: space.isGeneric && (origin?.isPolymorphic || isDefinite(instance)) };
  }
}
