import { apply } from '../../kernel/terms/term.js';
import { ParseError } from '../../syntax/diagnostic.js';
import { at } from '../../util/collections.js';
import type { AgdaName } from '../parse/expression.js';
import { closedFaces, openBoundary } from './boundary.js';
import { Cells } from './cells.js';
import { Cubes } from './cubes.js';
import { Family } from './families.js';
import { levelProvedBy, type Truncation } from './h-levels.js';
import { PointFunction } from './images.js';
import { ANY_SPACE, isDefinite, Spaces, type Space } from './spaces.js';
import { telescopeOf } from './telescope.js';
import { attempt, collecting, given, lazily, UNUSED } from './values.js';
import type { Binding, RecordType, Type, Value } from './values.js';

interface Manner {
  readonly origin?: Binding['origin'];
  /** Irrelevant or erased. */
  readonly isRestricted?: boolean;
  /** Its type is stated over parameters, which each use may choose. */
  readonly isPolymorphic?: boolean;
  readonly projection?: Binding['projection'];
}

/** The cells that one goal's hypotheses turn into. */
export class World {
  readonly cubes = new Cubes();
  readonly spaces = new Spaces();
  readonly cells = new Cells(this.spaces);
  readonly truncations: Truncation[] = [];
  /** Hypotheses that have no place in a boundary problem. */
  readonly leftOut: { name: string; binding: Binding }[] = [];
  usesSquare = false;
  /** Something was met that may be a family. */
  mayHaveFamilies = false;
  /** The goal may rest on something irrelevant or erased, which a library function cannot take as an argument. */
  usesRestricted = false;
  private hasHiddenProofs = false;
  private readonly lemmas: (() => void)[] = [];
  private readonly hypotheses: { name: AgdaName; type: () => Type; binding: Binding }[] = [];
  private readonly functions: PointFunction[] = [];
  /** The hypotheses that are functions or records. A refutation of the cells says nothing of them. */
  private readonly structured: { binding: Binding }[] = [];

  /** Without `hasFamilies`, a function of one point gives a cell for each cell of its domain. */
  constructor(readonly hasFamilies: boolean) {}

  /** It is only read when something mentions it, or by `readHypotheses`. */
  assume(name: AgdaName, type: () => Type, manner: Manner = {}): Binding {
    const { origin = 'binder', isRestricted, isPolymorphic, projection } = manner;
    const { value } = lazily(() => {
      this.usesRestricted ||= !!isRestricted;
      return this.inhabitant(name, type(), binding, !!isPolymorphic);
    });
    const binding: Binding = { value, origin, projection, isHidden: isRestricted };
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
    this.offer(name, type, binding);
    return binding;
  }

  /** A definition whose type may be an h-level or a family of paths. An answer can use that without unfolding it. */
  offer(name: AgdaName, type: () => Type, binding: Binding): void {
    this.lemmas.push(() => {
      const stated = type();
      if (stated.kind === 'record') this.fieldsOf(name, stated, binding);
      if (stated.kind !== 'pi' || this.noteLevel(name, stated, binding, false)) return;
      this.mayHaveFamilies = true;
      const isKnown = [...this.cells.origins.values()].some((origin) => origin.binding === binding);
      if (this.hasFamilies && !isKnown && telescopeOf(this.cubes, this.cells, stated, name).result.arity > 0)
        new Family(this.cubes, this.cells, name, stated, binding, false);
    });
  }

  /** Whether the space is abstract and the cells are all that is assumed. A constructor assumes nothing of it. */
  isComplete(space: Space): boolean {
    const concrete = [...this.cells.origins.values()].filter((origin) => !origin.space.isAbstract);
    const unmodelled = [...concrete, ...this.leftOut, ...this.structured];
    return (
      !!space.isAbstract && !this.hasHiddenProofs && unmodelled.every(({ binding }) => binding.origin === 'constructor')
    );
  }

  /** Makes a cell of each hypothesis that is one, and of each function at each of those cells. */
  readHypotheses(): void {
    for (const { name, type, binding } of this.hypotheses)
      if (!attempt(() => type() === ANY_SPACE || binding.value())) this.leftOut.push({ name: name.text, binding });
    const assumed = this.hypotheses.length;
    for (const read of [...this.lemmas].reverse()) attempt(read);
    for (const { binding } of this.hypotheses.slice(assumed)) if (binding.projection) attempt(binding.value);
    const candidates = [...this.cells.origins].filter(([, { argument, parameters }]) => !argument && !parameters);
    for (const each of [...this.functions]) each.learnDomain();
    for (const [argument, origin] of candidates) for (const each of [...this.functions]) each.offer(argument, origin);
  }

  private inhabitant(name: AgdaName, type: Type, binding: Binding, isPolymorphic: boolean): Value {
    const { cubes, cells, spaces } = this;
    if (type.kind === 'sort') return { kind: 'space', name: name.text, isAbstract: binding.origin === 'binder' };
    if (type.kind === 'record') {
      if (isPolymorphic) throw new ParseError(name, `The type of ${name.text} does not settle its implicit arguments.`);
      return this.fieldsOf(name, type, binding);
    }
    if (type.kind === 'pi' && type.domain().kind !== 'interval') {
      this.mayHaveFamilies = true;
      this.noteLevel(name, type, binding, isPolymorphic);
      const family = this.hasFamilies && attempt(() => new Family(cubes, cells, name, type, binding, isPolymorphic));
      if (family) {
        this.structured.push({ binding });
        return family.value();
      }
    }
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

  private noteLevel(name: AgdaName, type: Type, proof: Binding, isPolymorphic: boolean): boolean {
    const telescope = attempt(() => telescopeOf(this.cubes, this.cells, type, name));
    const level = telescope && levelProvedBy(telescope);
    if (!telescope || level === undefined) return false;
    const { space } = telescope.result;
    // Any other proof for all types may be for those of one universe only.
    const isOfEveryInstance = proof.origin === 'constructor' && !!space.applied && !space.isVague;
    if (isPolymorphic ? isOfEveryInstance : isDefinite(space)) this.truncations.push({ space, level, proof });
    return true;
  }

  private fieldsOf(name: AgdaName, { fields, space, contracts }: RecordType, whole: Binding): Value {
    this.structured.push({ binding: whole });
    const parts: Binding[] = [];
    for (const { name: field, type } of fields) {
      const own = { ...name, text: `${field.replace(/.*\./, '')}_${name.text}` };
      const manner = { origin: whole.origin, isRestricted: whole.isHidden, projection: { field, of: whole } };
      parts.push(this.assume(own, () => type((place) => at(parts, place).value()), manner));
    }
    if (contracts?.kind === 'space' && isDefinite(contracts))
      this.truncations.push({ space: contracts, level: 0, centre: at(parts, 0), proof: at(parts, 1) });
    const point = lazily(() => this.inhabitant(name, space, whole, false));
    return {
      kind: 'fields',
      whole: point.value,
      fields: new Map(fields.map((field, place) => [field.name, at(parts, place)])),
    };
  }

  private functionValue(name: AgdaName, map: PointFunction): Value {
    this.structured.push(map);
    this.functions.push(map);
    return collecting(1, ([argument = UNUSED], span) => {
      const point = this.cubes.cube(argument, span);
      if (point.rank) throw new ParseError(span, `${name.text} takes a point, but this is a path.`);
      return map.at(point.term, span);
    });
  }
}
