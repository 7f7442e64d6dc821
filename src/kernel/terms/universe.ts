import { cached } from '../../util/collections.js';
import { isFiller } from './head.js';
import { reduce } from './reduce.js';
import { cell, generic, ONLY_TYPE, substitute } from './term.js';
import type { BaseType, Cell, Filler, Term, CubeTyping, Head } from './term.js';

// Types are terms too: a declared type is a point of the universe, a line of types is a path, and B(p(i)) is an instance.

/** The type of types. It is not one of its own points. */
export const UNIVERSE: BaseType = { name: 'Type' };

/** The `type` of whatever lies over a term that is not simply a declared type. */
export const DEPENDENT: BaseType = { name: 'a dependent type' };

const points = new WeakMap<BaseType, Cell>();

export const pointOf = (type: BaseType): Cell =>
  cached(points, type, () => cell(type.name, [], [], UNIVERSE, { kind: 'type', type }, { level: type.level }));

/** The type of a cell or a goal, as a term in its variables. */
export const statedType = ({ type = ONLY_TYPE, over }: Partial<CubeTyping>): Term => over ?? generic(pointOf(type));

/** The inverse of `statedType`. */
export function typingOf(type: Term): CubeTyping {
  const { head } = reduce(type);
  return head.kind === 'cell' && head.origin.kind === 'type'
    ? { type: head.origin.type }
    : { type: DEPENDENT, over: type };
}

const typesOfFillers = new WeakMap<Filler, Term | undefined>();

/** An `hcomp` lies over the type of its base. A tower of them may be thousands high, so it is typed from the foot up. */
function typeOfFiller(top: Filler): Term | undefined {
  const tower: Filler[] = [];
  for (let head: Head = top; isFiller(head) && !typesOfFillers.has(head); head = reduce(head.base).head)
    tower.push(head);
  for (const head of tower.reverse()) typesOfFillers.set(head, head.line ?? typeUnder(head.base));
  return typesOfFillers.get(top);
}

/** The type that a term lies over. Nothing for a hole, which takes whatever type it is given. */
export function typeUnder(term: Term): Term | undefined {
  const { head, args } = term;
  switch (head.kind) {
    case 'cell':
      return substitute(statedType(head), args);
    case 'filler': {
      const type = typeOfFiller(head);
      return type && substitute(type, args);
    }
    case 'definition':
      return typeUnder(reduce(term));
    case 'hole':
      return undefined;
  }
}

/** The h-level that a type has been declared to have. An instance or a face of a cube of types has that cube's. */
export function levelOf(type: Term): number | undefined {
  const own = ({ head }: Term) => (head.kind === 'cell' ? head.level : undefined);
  return own(type) ?? own(reduce(type));
}
