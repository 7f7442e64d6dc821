import { TooLarge } from '../../kernel/interval/limits.js';
import { asApplication } from '../../kernel/terms/instance.js';
import { generic, headsWithin, partsOf, type Cell, type Head, type Term } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { MAX_AGDA_STEPS } from '../../syntax/limits.js';
import type { Boundary } from './boundary.js';
import type { Naming } from './naming.js';
import { instantiation, isDefinite, type Space } from './spaces.js';
import type { World } from './world.js';

/** A type of the document: whatever is known to have the type of this thing, which is stated to have this space. */
export interface Carrier {
  readonly thing: object;
  readonly space: Space;
}

export interface Selected {
  readonly cell: Cell;
  readonly type: Carrier;
  /** The types of a family's parameters. */
  readonly domains: readonly Carrier[];
}

/** The parts of a head as it is written. Those of an instance are its family and its arguments. */
function writtenParts(head: Head): Term[] {
  const application = asApplication(generic(head));
  return application ? [generic(application.family), ...application.values] : partsOf(head);
}

/** A term that shares its parts can be exponentially long when written out. Inner heads must come first. */
function requirePrintable(heads: Iterable<Head>): void {
  const sizes = new Map<Head, number>();
  for (const head of heads) {
    const isName = head.kind === 'cell' && head.origin.kind !== 'instance';
    const size = isName ? 1 : writtenParts(head).reduce((sum, part) => sum + (sizes.get(part.head) ?? 1), 1);
    if (size > MAX_AGDA_STEPS) throw new TooLarge(`written out, it has more than ${MAX_AGDA_STEPS} terms`);
    sizes.set(head, size);
  }
}

/** The cells among these that an answer can use, and all that they or the goal mention, in order of declaration. */
function withMentioned({ cells, truncations }: World, goal: Boundary, candidates: readonly Cell[], naming: Naming) {
  const useful = candidates.filter((cell) => {
    const { binding, argument, parameters } = cells.originOf(cell);
    // The level gives all that its proof does, and with no search.
    if (parameters) return !truncations.some(({ proof }) => proof === binding) && naming.spelling(cell);
    // An argument that the clause does not bind is kept, so that the user can be asked to bind it.
    return (binding.origin === 'binder' && !argument && !binding.isHidden) || naming.spelling(cell);
  });
  const terms = [...goal.faces.map(({ term }) => term), ...useful.map(generic)];
  const mentioned = headsWithin(terms, undefined, writtenParts);
  requirePrintable(mentioned);
  return [...cells.origins.keys()].filter((cell) => mentioned.has(cell));
}

/** For a document of one type: the cells that are sure to be of the goal's type. */
export function selectCells(world: World, goal: Boundary, naming: Naming, hasUnknownNames: boolean): Cell[] {
  const { cells } = world;
  const stated = isDefinite(goal.space) ? goal.space : undefined;
  const candidates = [...cells.origins].flatMap(([cell, { space }]) => {
    // An unknown name may be a constructor of two types, and so must not pass for a link between them.
    if (hasUnknownNames && stated && isDefinite(space) && space !== stated) return [];
    return cells.inhabits(cell, goal, goal.space) ? cell : [];
  });
  return withMentioned(world, goal, candidates, naming);
}

/** A constructor's arguments may be in ever larger types. */
const MAX_TYPES = 40;

/**
 * For a document of several types: the goal's type, the domains of the families into it, and so on, each with its
 * cells. A constructor is taken at the first of these types that it belongs to.
 */
export function selectWithFamilies(world: World, goal: Boundary, own: Carrier, naming: Naming, span: Span): Selected[] {
  const { cells, spaces } = world;
  const carriers = [own];
  const carrierOf = (thing: object, space: Space): Carrier => {
    const known = carriers.find((each) => cells.haveOneType(each.thing, thing));
    if (!known) carriers.push({ thing, space });
    return known ?? carrierOf(thing, space);
  };
  const placed = new Map<Cell, Selected>();
  for (const type of carriers) {
    if (carriers.length > MAX_TYPES) throw new TooLarge(`it has more than ${MAX_TYPES} types`);
    const space = cells.inferred(type.thing, type.space);
    for (const [cell, origin] of cells.origins) {
      if (placed.has(cell) || !cells.inhabits(cell, type.thing, type.space)) continue;
      const by = origin.isPolymorphic ? instantiation(origin.space, space) : undefined;
      if (by && !isDefinite(space)) continue;
      const domains = (origin.parameters ?? []).map(({ cell: parameter, boundary }) => {
        const domain = by ? spaces.instantiated(boundary.space, by) : boundary.space;
        return carrierOf(by ? domain : parameter, domain);
      });
      placed.set(cell, { cell, type, domains });
    }
  }
  return withMentioned(world, goal, [...placed.keys()], naming).map((cell) => {
    const selected = placed.get(cell);
    if (!selected) throw new ParseError(span, `Kanvas cannot tell the type of ${cell.name}.`);
    return selected;
  });
}
