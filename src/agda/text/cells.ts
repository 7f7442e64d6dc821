import { cell, type Cell, type Face, type Term } from '../../kernel/terms/term.js';
import { KEYWORDS } from '../../syntax/cube/tokens.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { cellNamesFor, DIMENSION_NAMES, freshName, freshNames } from '../../syntax/names.js';
import type { Boundary } from './boundary.js';
import { ANY_SPACE, instantiation, isDefinite, rootOf, type Space } from './spaces.js';
import { cellsOn, Typing } from './typing.js';
import type { Binding } from './values.js';

/** Where a cell came from: a hypothesis, or a hypothesis that is a function, applied to another cell. */
export interface Origin extends Omit<Boundary, 'faces' | 'arity'> {
  readonly binding: Binding;
  readonly argument?: Cell;
  /** It has every instance of its space as its type, as a constructor does. */
  readonly isPolymorphic?: boolean;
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

  declare(wanted: string, arity: number, faces: readonly Face[], origin: Origin, span: Span): Cell {
    const made = cell(
      cubeName(wanted, cellNamesFor(arity), this.names),
      freshNames(arity, DIMENSION_NAMES, new Set()),
      faces,
    );
    if (!origin.isPolymorphic) this.relate(made, origin.space, cellsOn(faces), span);
    this.names.add(made.name);
    this.origins.set(made, origin);
    return made;
  }

  /** Notes that a thing has this space, and that the cells have it too. */
  relate(thing: object, space: Space, cells: readonly Cell[], span: Span): void {
    const origins = cells.flatMap((each) => this.origins.get(each) ?? []);
    const roots = [space, ...origins.map((origin) => origin.space)].map(rootOf).filter(isDefinite);
    // Agda picks among constructors of one name by their types, and the reader takes the latest.
    if (new Set(roots).size > 1 && origins.some(({ binding }) => binding.origin === 'constructor'))
      throw new ParseError(span, 'Kanvas cannot tell of which type a constructor is here.');
    if (isDefinite(space)) this.definite.add(space);
    const fixed = cells.filter((each) => !this.origins.get(each)?.isPolymorphic);
    this.typing.join(thing, isDefinite(space) ? [space, ...fixed] : fixed);
  }

  spaceOf(term: Term): Space {
    const { head } = term;
    switch (head.kind) {
      case 'filler':
        return this.spaceOf(head.base);
      case 'cell':
        return this.origins.get(head)?.space ?? ANY_SPACE;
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
