import { cached, range } from '../../kernel/collections.js';
import { joinOf, literal } from '../../kernel/dim.js';
import { substituteFaces } from '../../kernel/filler.js';
import { reduce } from '../../kernel/reduce.js';
import { apply, cell, type Cell, type Face, type Term } from '../../kernel/term.js';
import { KEYWORDS } from '../../syntax/cube/tokens.js';
import { Unreadable, type Span } from '../../syntax/diagnostic.js';
import { cellNamesFor, DIMENSION_NAMES, freshName, freshNames } from '../../syntax/names.js';
import { closedFaces, openBoundary, type Boundary } from './boundary.js';
import { Cubes, termAt } from './cubes.js';
import type { Name } from '../parse/expression.js';
import { facesWhere } from './systems.js';
import { collecting, given, lazily, UNUSED, type Binding, type Space, type Type, type Value } from './values.js';

/** Where a cell came from: a hypothesis, or a hypothesis that is a function, applied to another cell. */
export interface Origin extends Omit<Boundary, 'faces' | 'arity'> {
  readonly binding: Binding;
  readonly argument?: Cell;
}

type FunctionType = Extract<Type, { kind: 'pi' }>;

/** The nearest name that a .cube file allows. */
export function cubeName(wanted: string, fallbacks: readonly string[], taken: ReadonlySet<string>): string {
  const plain = wanted.replace(/[^\p{L}\p{N}\p{M}_⋆'′″‴]+/gu, '_').replace(/^[^\p{L}⋆]+|_+$/gu, '');
  return freshName(plain ? [plain] : fallbacks, {
    has: (name) => taken.has(name) || KEYWORDS.has(name) || /^i[01]$/.test(name),
  });
}

/** The cells that one goal's hypotheses turn into. */
export class World {
  readonly cubes = new Cubes();
  /** In an order in which they can be declared. */
  readonly origins = new Map<Cell, Origin>();
  /** Hypotheses that have no place in a boundary problem. */
  readonly leftOut: string[] = [];
  usesSquare = false;
  private hasHiddenProofs = false;
  private readonly lemmas: (() => void)[] = [];
  private readonly names = new Set<string>();
  private readonly hypotheses: { name: Name; type: () => Type; binding: Binding }[] = [];
  private readonly functions: { domain: Type; imageOf(argument: Cell): Cell }[] = [];
  private readonly foreign = new Map<string, Space>();

  /** The type of a point whose type is left out. */
  readonly anySpace: Space = { kind: 'space', isKnown: false };

  /** A type that is defined elsewhere. */
  spaceNamed(name: string): Space {
    return cached(this.foreign, name, () => ({ kind: 'space', isKnown: false }));
  }

  spaceOf(term: Term): Space {
    const { head } = term;
    if (head.kind === 'filler') return this.spaceOf(head.base);
    return (head.kind === 'cell' && this.origins.get(head)?.space) || this.anySpace;
  }

  /** It is only read when something mentions it, or by `readHypotheses`. */
  assume(name: Name, type: () => Type): Binding {
    const binding: Binding = lazily(() => this.inhabitant(name, type(), binding));
    this.hypotheses.push({ name, type, binding });
    return binding;
  }

  /** A definition. If `unfold` gives nothing it is a cell, and so is a proof of an equation that nothing mentions. */
  lemma(name: Name, type: () => Type, unfold: () => Value | undefined): Binding {
    let isMentioned = false;
    const binding: Binding = lazily(() => {
      isMentioned = true;
      const unfolded = unfold();
      this.hasHiddenProofs ||= !unfolded;
      return unfolded ?? this.inhabitant(name, type(), binding);
    });
    this.lemmas.push(() => {
      const stated = isMentioned ? undefined : type();
      if (stated?.kind === 'path' && stated.ends[0].rank > 0) this.inhabitant(name, stated, binding);
    });
    return binding;
  }

  /** Whether the cells are all that Agda knows about their types. */
  isComplete(): boolean {
    const isForeign = [...this.origins.values()].some(({ space }) => !space.isKnown);
    return !(isForeign || this.hasHiddenProofs || this.leftOut.length || this.functions.length);
  }

  /** Makes a cell of each hypothesis that is one, and of each function at each of those cells. */
  readHypotheses(): void {
    const attempt = (read: () => unknown, name?: Name) => {
      try {
        read();
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        if (name) this.leftOut.push(name.text);
      }
    };
    for (const { name, type, binding } of this.hypotheses)
      attempt(() => type() === this.anySpace || binding.value(), name);
    for (const read of [...this.lemmas].reverse()) attempt(read);
    for (const [argument, { space, argument: inner }] of [...this.origins]) {
      for (const each of this.functions) if (!inner && each.domain === space) attempt(() => each.imageOf(argument));
    }
  }

  private inhabitant(name: Name, type: Type, binding: Binding): Value {
    const { cubes } = this;
    if (type.kind === 'sort') return { kind: 'space', isKnown: true };
    if (type.kind === 'pi' && type.binder.isImplicit && (!type.binder.type || type.domain().kind === 'sort'))
      return this.inhabitant(name, type.codomain(given(this.spaceNamed(type.binder.name.text))), binding);
    if (type.kind === 'pi' && type.domain().kind !== 'interval') return this.functionOf(name, type, binding);
    if (type.kind === 'interval')
      throw new Unreadable(name, 'An interval variable must come after the other hypotheses.');
    const first = cubes.depth;
    const boundary = cubes.scoped(() => openBoundary(cubes, type, name));
    const made = this.declare(name.text, boundary.arity, closedFaces(boundary.faces, first, boundary.arity, name), {
      ...boundary,
      binding,
    });
    return cubes.make(made.arity, (dims) => apply(made, dims));
  }

  private declare(wanted: string, arity: number, faces: readonly Face[], origin: Origin): Cell {
    const name = cubeName(wanted, cellNamesFor(arity), this.names);
    const made = cell(name, freshNames(arity, DIMENSION_NAMES, new Set()), faces);
    this.names.add(name);
    this.origins.set(made, origin);
    return made;
  }

  /** A function commutes with contortions, so its value on a cell is a cell. It does not commute with `hcomp`. */
  private functionOf(name: Name, type: FunctionType, binding: Binding): Value {
    const { cubes } = this;
    const domain = type.domain();
    if (type.binder.isImplicit || domain.kind !== 'space')
      throw new Unreadable(name, `Kanvas can use ${name.text} only if it takes one point.`);

    const images = new Map<Cell, Cell>();
    const at = (point: Term, span: Span) => {
      const { head, args } = reduce(point);
      if (head.kind !== 'cell')
        throw new Unreadable(
          span,
          `This applies ${name.text} to a composite, and that is not a boundary problem in one type.`,
        );
      const image = imageOf(head, span);
      return cubes.make(image.arity - head.arity, (dims) => apply(image, [...args, ...dims]));
    };
    const imageOf = (argument: Cell, span: Span = name): Cell =>
      cached(images, argument, () =>
        cubes.scoped(() => {
          const first = cubes.depth;
          const own = range(argument.arity).map(() => cubes.push());
          const boundary = openBoundary(cubes, type.codomain(given(cubes.make(0, () => apply(argument, own)))), span);
          const arity = argument.arity + boundary.arity;
          const rest = range(boundary.arity).map((index) => literal(first + argument.arity + index));
          const mapped = substituteFaces(argument.faces, own).flatMap(({ where, term }) =>
            facesWhere(joinOf([where]), () => termAt(at(term, span), rest)),
          );
          const faces = closedFaces([...mapped, ...boundary.faces], first, arity, span);
          return this.declare(`${name.text}_${argument.name}`, arity, faces, { ...boundary, binding, argument });
        }),
      );

    this.functions.push({ domain, imageOf });
    return collecting(1, ([argument = UNUSED], span) => {
      const point = cubes.cube(argument, span);
      if (point.rank) throw new Unreadable(span, `${name.text} takes a point, but this is a path.`);
      return at(point.term, span);
    });
  }
}
