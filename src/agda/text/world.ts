import { apply } from '../../kernel/terms/term.js';
import { ParseError } from '../../syntax/diagnostic.js';
import type { AgdaName } from '../parse/expression.js';
import { closedFaces, openBoundary } from './boundary.js';
import { Cells } from './cells.js';
import { Cubes } from './cubes.js';
import { PointFunction } from './images.js';
import { ANY_SPACE, Spaces, type Space } from './spaces.js';
import { attempt, collecting, given, lazily, UNUSED, type Binding, type Type, type Value } from './values.js';

interface Manner {
  readonly origin?: Binding['origin'];
  /** Irrelevant or erased. */
  readonly isRestricted?: boolean;
  /** Its type is stated over parameters, which each use may choose. */
  readonly isPolymorphic?: boolean;
}

/** The cells that one goal's hypotheses turn into. */
export class World {
  readonly cubes = new Cubes();
  readonly cells = new Cells();
  readonly spaces = new Spaces();
  /** Hypotheses that have no place in a boundary problem. */
  readonly leftOut: { name: string; binding: Binding }[] = [];
  usesSquare = false;
  /** The goal may rest on something irrelevant or erased, which a library function cannot take as an argument. */
  usesRestricted = false;
  private hasHiddenProofs = false;
  private readonly lemmas: (() => void)[] = [];
  private readonly hypotheses: { name: AgdaName; type: () => Type; binding: Binding }[] = [];
  private readonly functions: PointFunction[] = [];

  /** It is only read when something mentions it, or by `readHypotheses`. */
  assume(name: AgdaName, type: () => Type, { origin = 'binder', isRestricted, isPolymorphic }: Manner = {}): Binding {
    const { value } = lazily(() => {
      this.usesRestricted ||= !!isRestricted;
      return this.inhabitant(name, type(), binding, !!isPolymorphic);
    });
    const binding: Binding = { value, origin, isHidden: isRestricted };
    if (isRestricted) this.leftOut.push({ name: name.text, binding });
    else this.hypotheses.push({ name, type, binding });
    return binding;
  }

  /** A definition. If `unfold` gives nothing it is a cell, and so is a proof of an equation that nothing mentions. */
  lemma(name: AgdaName, type: () => Type, unfold: () => Value | undefined): Binding {
    let isMentioned = false;
    const { value } = lazily(() => {
      isMentioned = true;
      const unfolded = unfold();
      this.hasHiddenProofs ||= !unfolded;
      return unfolded ?? this.inhabitant(name, type(), binding, false);
    });
    const binding: Binding = { value, origin: 'definition' };
    this.lemmas.push(() => {
      const stated = isMentioned ? undefined : type();
      if (stated?.kind === 'path' && stated.ends[0].rank > 0) this.inhabitant(name, stated, binding, false);
    });
    return binding;
  }

  /** Whether the space is abstract and the cells are all that is assumed. A constructor assumes nothing of it. */
  isComplete(space: Space): boolean {
    const concrete = [...this.cells.origins.values()].filter((origin) => !origin.space.isAbstract);
    const unmodelled = [...concrete, ...this.leftOut, ...this.functions];
    return (
      !!space.isAbstract && !this.hasHiddenProofs && unmodelled.every(({ binding }) => binding.origin === 'constructor')
    );
  }

  /** Makes a cell of each hypothesis that is one, and of each function at each of those cells. */
  readHypotheses(): void {
    for (const { name, type, binding } of this.hypotheses)
      if (!attempt(() => type() === ANY_SPACE || binding.value())) this.leftOut.push({ name: name.text, binding });
    for (const read of [...this.lemmas].reverse()) attempt(read);
    const candidates = [...this.cells.origins].filter(([, { argument }]) => !argument);
    for (const each of [...this.functions]) each.learnDomain();
    for (const [argument, origin] of candidates) for (const each of [...this.functions]) each.offer(argument, origin);
  }

  private inhabitant(name: AgdaName, type: Type, binding: Binding, isPolymorphic: boolean): Value {
    const { cubes, cells, spaces } = this;
    if (type.kind === 'sort') return { kind: 'space', isAbstract: binding.origin === 'binder' };
    if (type.kind === 'pi' && type.binder.isImplicit && (!type.binder.type || type.domain().kind === 'sort'))
      return this.inhabitant(name, type.codomain(given(spaces.parameter(type.binder))), binding, true);
    if (type.kind === 'pi' && type.domain().kind !== 'interval')
      return this.functionValue(name, new PointFunction(this, name, type, binding, isPolymorphic));
    if (type.kind === 'interval')
      throw new ParseError(name, 'An interval variable must come after the other hypotheses.');
    const first = cubes.depth;
    const boundary = cubes.scoped(() => openBoundary(cubes, type, name));
    let { space } = boundary;
    if (isPolymorphic && !space.isGeneric) {
      if (binding.origin !== 'constructor')
        throw new ParseError(name, `The type of ${name.text} does not settle its implicit arguments.`);
      // The type's parameters are all implicit.
      space = spaces.applied(space, spaces.parameter(space));
    }
    const faces = closedFaces(boundary.faces, first, boundary.arity, name);
    const made = cells.declare(name.text, boundary.arity, faces, { ...boundary, space, binding, isPolymorphic }, name);
    return cubes.make(made.arity, (dims) => apply(made, dims));
  }

  private functionValue(name: AgdaName, map: PointFunction): Value {
    this.functions.push(map);
    return collecting(1, ([argument = UNUSED], span) => {
      const point = this.cubes.cube(argument, span);
      if (point.rank) throw new ParseError(span, `${name.text} takes a point, but this is a path.`);
      return map.at(point.term, span);
    });
  }
}
