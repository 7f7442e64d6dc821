import { cached } from '../../util/collections.js';

/** A type of points, or an argument of one. Two are the same only if they are one object. */
export interface Space {
  readonly kind: 'space';
  /** What to call it in a document. */
  readonly name?: string;
  /** It is a variable, so it has no points or paths but those that the hypotheses give. */
  readonly isAbstract?: boolean;
  /** It has a parameter in it, which stands for anything, as in the type of a constructor. */
  readonly isGeneric?: boolean;
  /** Part of it is left to Agda to infer, so two points that have it may still differ in type. */
  readonly isVague?: boolean;
  readonly applied?: readonly [head: Space, argument: Space];
}

export type Instantiation = ReadonlyMap<Space, Space>;

/** The type of a point whose type is left out. */
export const ANY_SPACE: Space = { kind: 'space', isVague: true };

/** The `A` of `variable x : A`. Agda makes a new one for each such variable, and unifies them as it must. */
export const SOME_VARIABLE: Space = { kind: 'space', isVague: true, isAbstract: true };

export const isDefinite = ({ isGeneric, isVague }: Space): boolean => !isGeneric && !isVague;

export const rootOf = (space: Space): Space => (space.applied ? rootOf(space.applied[0]) : space);

export const parametersIn = (space: Space): Space[] =>
  space.applied ? space.applied.flatMap(parametersIn) : space.isGeneric ? [space] : [];

/** What the parameters of `generic` must be for it to become `instance`, if it can. */
export function instantiation(generic: Space, instance: Space): Instantiation | undefined {
  const found = new Map<Space, Space>();
  const matches = (pattern: Space, space: Space | undefined): boolean => {
    if (!space || !pattern.isGeneric) return pattern === space && !pattern.isVague;
    if (pattern.applied) return pattern.applied.every((part, index) => matches(part, space.applied?.[index]));
    if (found.has(pattern)) return found.get(pattern) === space && !space.isVague;
    found.set(pattern, space);
    return true;
  };
  return matches(generic, instance) ? found : undefined;
}

/** Makes each space once. */
export class Spaces {
  private readonly atoms = new Map<unknown, Space>();
  private readonly parameters = new Map<object, Space>();
  private readonly applications = new Map<Space, Map<Space, Space>>();

  /** The key is a foreign name, or whatever declares it. */
  atom(key: string | object, name?: string): Space {
    return cached(this.atoms, key, () => ({ kind: 'space', name }));
  }

  parameter(key: object): Space {
    return cached(this.parameters, key, () => ({ kind: 'space', isGeneric: true }));
  }

  applied(head: Space, argument: Space): Space {
    const known = cached(this.applications, head, () => new Map<Space, Space>());
    return cached(known, argument, () => ({
      kind: 'space',
      applied: [head, argument],
      isGeneric: head.isGeneric || argument.isGeneric,
      isVague: head.isVague || argument.isVague,
    }));
  }

  instantiated(space: Space, by: Instantiation): Space {
    if (!space.applied) return by.get(space) ?? space;
    return this.applied(this.instantiated(space.applied[0], by), this.instantiated(space.applied[1], by));
  }
}
