import { asApplication } from '../../kernel/terms/instance.js';
import { cell, generic, ONLY_TYPE, type Cell, type Face, type Term } from '../../kernel/terms/term.js';
import { KEYWORDS } from '../../syntax/cube/tokens.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { cellNamesFor, DIMENSION_NAMES, freshName, freshNames } from '../../syntax/names.js';
import { at, cached } from '../../util/collections.js';
import type { Boundary } from './boundary.js';
import { ANY_SPACE, instantiation, isDefinite, rootOf, type Space, type Spaces } from './spaces.js';
import { cellsOn, Typing } from './typing.js';
import type { Binding, FunctionType } from './values.js';

/** A made-up argument of a function. */
export interface Parameter {
  readonly cell: Cell;
  readonly of: FunctionType;
  readonly boundary: Boundary;
}

/** Where a cell came from: a hypothesis, or a hypothesis that is a function, applied to another cell. */
export interface Origin extends Omit<Boundary, 'faces' | 'arity'> {
  readonly binding: Binding;
  readonly argument?: Cell;
  /** It has every instance of its space as its type, as a constructor does. */
  readonly isPolymorphic?: boolean;
  /** Present if it is a family. */
  readonly parameters?: readonly Parameter[];
}

/** What is known of the type of a cell, a parameter or an instance. */
interface Typed extends Pick<Origin, 'space' | 'isPolymorphic'> {
  /** What stands for it among the things that have one type. */
  readonly thing: object;
  readonly isConstructor?: boolean;
}

/** The nearest name that a .cube file allows. */
export function cubeName(wanted: string, fallbacks: readonly string[], taken: ReadonlySet<string>): string {
  const plain = wanted.replace(/[^\p{L}\p{N}\p{M}_⋆'′″‴]+/gu, '_').replace(/^[^\p{L}⋆]+|_+$/gu, '');
  return freshName(plain ? [plain] : fallbacks, {
    has: (name) => taken.has(name) || KEYWORDS.has(name) || /^i[01]$/.test(name),
  });
}

/** The cells of one goal, and what is known of their types. */
export class Cells {
  /** In an order in which they can be declared. */
  readonly origins = new Map<Cell, Origin>();
  private readonly typing = new Typing();
  private readonly names = new Set<string>();
  private readonly definite = new Set<Space>();
  private readonly typed = new Map<Cell, Typed>();

  constructor(private readonly spaces: Spaces) {}

  originOf(declared: Cell): Origin {
    const origin = this.origins.get(declared);
    if (!origin) throw new RangeError(`${declared.name} is not declared.`);
    return origin;
  }

  declare(wanted: string, arity: number, faces: readonly Face[], origin: Origin, span: Span): Cell {
    const made = cell(
      cubeName(wanted, cellNamesFor(arity), this.names),
      freshNames(arity, DIMENSION_NAMES, new Set()),
      faces,
      ONLY_TYPE,
      origin.parameters && { kind: 'family', parameters: origin.parameters.map((each) => each.cell) },
    );
    if (!origin.isPolymorphic) this.relate(made, origin.space, cellsOn(faces), span);
    this.names.add(made.name);
    this.origins.set(made, origin);
    this.typed.set(made, { ...origin, thing: made, isConstructor: origin.binding.origin === 'constructor' });
    return made;
  }

  /** A made-up argument. Its name hides no cell that has been declared so far. */
  parameter(wanted: string, { arity, faces, space }: Boundary, siblings: readonly string[]): Cell {
    const name = cubeName(wanted, ['a', 'b', 'c'], new Set([...this.names, ...siblings]));
    const made = cell(name, freshNames(arity, DIMENSION_NAMES, new Set()), faces);
    this.typed.set(made, { thing: made, space });
    if (isDefinite(space)) this.join(made, space, []);
    return made;
  }

  /** Notes that a point is given for a family's parameter. */
  pass(point: Term, parameter: Cell, span: Span): void {
    const [wanted, found] = [this.typeOf(parameter).space, this.spaceOf(point)];
    if (isDefinite(found) && !wanted.isVague && !instantiation(wanted, found))
      throw new ParseError(span, 'Kanvas cannot tell that this argument has the type that the function takes.');
    if (!wanted.isGeneric) this.relate(parameter, wanted, cellsOn([{ term: point }]), span);
  }

  /** The arguments of a constructor may settle the parameters of its type. */
  private typeOf(head: Cell): Typed {
    return cached(this.typed, head, () => {
      const application = asApplication(generic(head));
      if (!application) return { thing: head, space: ANY_SPACE };
      const family = this.typeOf(application.family);
      if (!family.isPolymorphic) return family;
      const by = (this.originOf(application.family).parameters ?? []).flatMap(({ boundary }, place) => {
        const found = this.spaceOf(at(application.values, place));
        return [...((isDefinite(found) && instantiation(boundary.space, found)) || [])];
      });
      const space = this.spaces.instantiated(family.space, new Map(by));
      return isDefinite(space) ? { thing: space, space, isConstructor: true } : family;
    });
  }

  /** Notes that a thing has this space, and that the cells have it too. */
  relate(thing: object, space: Space, cells: readonly Cell[], span: Span): void {
    const types = cells.map((each) => this.typeOf(each));
    const roots = [space, ...types.map((each) => each.space)].map(rootOf).filter(isDefinite);
    // Agda picks among constructors of one name by their types, and the reader takes the latest.
    if (new Set(roots).size > 1 && types.some((each) => each.isConstructor))
      throw new ParseError(span, 'Kanvas cannot tell of which type a constructor is here.');
    this.join(
      thing,
      space,
      types.flatMap((each) => (each.isPolymorphic ? [] : each.thing)),
    );
  }

  private join(thing: object, space: Space, others: readonly object[]): void {
    if (isDefinite(space)) this.definite.add(space);
    this.typing.join(thing, isDefinite(space) ? [space, ...others] : others);
  }

  haveOneType(a: object, b: object): boolean {
    return this.typing.isJoined(a, b);
  }

  spaceOf(term: Term): Space {
    const { head } = term;
    switch (head.kind) {
      case 'filler':
        return this.spaceOf(head.base);
      case 'cell':
        return this.typeOf(head).space;
      case 'definition':
      case 'hole':
        return ANY_SPACE;
    }
  }

  /** The best that is known of the type of a thing, which is stated to have this space. */
  inferred(thing: object, stated: Space): Space {
    if (isDefinite(stated)) return stated;
    return [...this.definite].find((space) => this.typing.isJoined(space, thing)) ?? stated;
  }

  /** Whether the cell is sure to have the type of the thing, which is stated to have this space. */
  inhabits(candidate: Cell, thing: object, stated: Space): boolean {
    const origin = this.origins.get(candidate);
    if (!origin?.isPolymorphic) return this.typing.isJoined(candidate, thing);
    return !!instantiation(origin.space, this.inferred(thing, stated));
  }
}
