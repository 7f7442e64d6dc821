import { equations } from '../../kernel/interval/clause.js';
import { asApplication, parametersOf } from '../../kernel/terms/instance.js';
import type { Cell } from '../../kernel/terms/term.js';
import type { HoleNotes, LevelWitness, Template } from '../../syntax/cube/hole-notes.js';
import { DIMENSION_NAMES, freshNames } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import type { Evaluator } from './evaluate.js';
import { meaningOf, PATH_NOTATION, VOCABULARY } from './library-modules.js';
import { instantiation, type Space } from './spaces.js';
import type { Binding, AgdaScope } from './values.js';

/** What can be named in a hole, and how. */
export class Naming {
  private readonly names = new Map<Binding, string>();

  constructor(
    private readonly evaluator: Evaluator,
    private readonly scope: AgdaScope,
  ) {
    for (const [name, binding] of scope.visible()) if (!binding.isHidden) this.names.set(binding, name);
  }

  /** How Agda writes a cell in the hole, or nothing if it cannot be named there. */
  spelling(cell: Cell): string | undefined {
    const origin = this.evaluator.world.cells.origins.get(cell);
    const name = origin && this.nameOf(origin.binding);
    if (!name) return undefined;
    const { argument, extensionAt } = origin;
    if (!argument && extensionAt === undefined) return name;
    const inner = argument && this.spelling(argument);
    if (argument && !inner) return undefined;
    const skipped = argument?.arity ?? 0;
    const dims = freshNames(skipped + (extensionAt ?? 0), DIMENSION_NAMES, new Set(this.names.values()));
    if ((dims.length && !this.has('I')) || (extensionAt !== undefined && !this.has('outS'))) return undefined;
    const point = inner && (skipped ? `(${[inner, ...dims.slice(0, skipped)].join(' ')})` : inner);
    const applied = [name, ...(point ? [point] : []), ...dims.slice(skipped)].join(' ');
    const body = extensionAt === undefined ? applied : `outS (${applied})`;
    return dims.length ? `(λ (${dims.join(' ')} : I) → ${body})` : `(${body})`;
  }

  /** For a family that is not written as its name, then its arguments and then its dimensions. */
  template(family: Cell, others: readonly Cell[]): Template | undefined {
    const { parameters } = this.evaluator.world.cells.originOf(family);
    if (!parameters) return undefined;
    const taken = new Set(this.names.values());
    const points = freshNames(parameters.length, ['a', 'b', 'c'], taken);
    const own = freshNames(family.arity, DIMENSION_NAMES, taken);
    const isUsual = parameters.every(({ of }) => !of.binder.isImplicit && !of.isPointwise);
    const text = this.spelling(family)
      ? !isUsual && this.applied(family, points, own)
      : others.map((host) => this.asEndOf(host, family, points)).find(Boolean);
    return text ? { dims: [...points, ...own], text } : undefined;
  }

  /** The lowest h-level that the hole can show the type of a thing to have. */
  levelOf(thing: object, stated: Space): { level: number; witness: LevelWitness } | undefined {
    const { cells, truncations } = this.evaluator.world;
    const inferred = cells.inferred(thing, stated);
    const usable = truncations.flatMap(({ space, level, ...bindings }) => {
      const applies = space.isGeneric ? instantiation(space, inferred) : cells.haveOneType(space, thing);
      const [proof, centre] = [this.nameOf(bindings.proof), bindings.centre && this.nameOf(bindings.centre)];
      return applies && proof && (centre || level > 0) ? { level, witness: { proof, centre } } : [];
    });
    return usable.toSorted((a, b) => a.level - b.level)[0];
  }

  private nameOf(binding: Binding): string | undefined {
    const { projection } = binding;
    if (projection) {
      const whole = this.nameOf(projection.of);
      return whole && this.has(projection.field) ? `(${projection.field} ${whole})` : undefined;
    }
    const bare = this.names.get(binding);
    if (!bare || bare.startsWith('.') || !this.scope.isSure(bare)) return undefined;
    // A dash before a closing brace would end a comment.
    return bare.endsWith('-') ? `(${bare})` : bare;
  }

  private applied(family: Cell, points: readonly string[], dims: readonly string[]): string | undefined {
    const { parameters = [] } = this.evaluator.world.cells.originOf(family);
    const name = this.spelling(family);
    const args = parameters.map(({ of }, place) => (of.binder.isImplicit ? `{ ${at(points, place)} }` : points[place]));
    const pointwise = parameters.findIndex(({ of }) => of.isPointwise);
    const all = pointwise < 0 ? [...args, ...dims] : [...args.toSpliced(pointwise, 0, dims[0]), ...dims.slice(1)];
    return name && [name, ...all].join(' ');
  }

  /** A function that cannot be named is written as an end of a homotopy that can: `H a i0` for `f a`. */
  private asEndOf(host: Cell, hidden: Cell, points: readonly string[]): string | undefined {
    const own = parametersOf(host);
    if (host.arity !== 1 || hidden.arity !== 0 || own.length !== points.length) return undefined;
    const face = host.faces.find(({ term }) => {
      const application = asApplication(term);
      return application?.family === hidden && application.values.every(({ head }, place) => head === own[place]);
    });
    const ends = face ? equations(face.where).map(([, end]) => `i${end}`) : [];
    return ends[0] && this.has(ends[0]) ? this.applied(host, points, ends) : undefined;
  }

  /** The library's names that an answer must do without. */
  lacking(): Pick<HoleNotes, 'redefined' | 'vocabulary'> {
    const { is1Lab, world } = this.evaluator;
    const takesTheType = (name: string) => PATH_NOTATION.includes(name) || name === 'hcomp' || name === 'hfill';
    const isLacking = (name: string) => !this.has(name) || (world.usesRestricted && takesTheType(name));
    const words = is1Lab ? [...VOCABULARY, '∂'] : VOCABULARY;
    return {
      redefined: PATH_NOTATION.filter(isLacking),
      vocabulary: new Map(words.filter(isLacking).map((name) => [name, undefined])),
    };
  }

  private has(name: string): boolean {
    return meaningOf(name, this.scope)?.library === name && this.scope.isSure(name);
  }
}
