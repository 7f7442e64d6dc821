import type { Binder, Expression, Name } from './expression.js';
import type { Opening } from './opening.js';
import type { Token } from './tokens.js';

// Terms are parsed only when a goal needs them, so the rest of a file may use any Agda.

export interface Clause {
  readonly patterns: () => Binder[];
  readonly body: () => Expression;
  readonly local: readonly Declaration[];
  /** Those on the right, before `where`. */
  readonly holes: readonly Token[];
  readonly tokens: readonly Token[];
  readonly isAbstract?: boolean;
}

/** What the blocks around a declaration say of it. */
export interface Manner {
  readonly isPrivate?: boolean;
  readonly isAbstract?: boolean;
  readonly isMutual?: boolean;
}

export interface Signature extends Manner {
  readonly kind: 'definition' | 'variable' | 'hypothesis';
  readonly name: Name;
  readonly type: () => Expression;
  readonly clauses: Clause[];
  readonly tokens: readonly Token[];
  /** Irrelevant or erased. */
  readonly isRestricted?: boolean;
}

export interface Module extends Manner {
  readonly kind: 'module';
  readonly name: Name;
  readonly hasParameters: boolean;
  readonly parameters: () => Binder[];
  readonly body: readonly Declaration[];
  readonly isRecord?: boolean;
  readonly isErased?: boolean;
}

export interface Data extends Manner {
  readonly kind: 'data';
  readonly name: Name;
  readonly parameters: () => Binder[];
  readonly constructors: readonly Signature[];
  readonly isErased?: boolean;
}

/** Names whose meaning Kanvas does not read, such as fields, macros and pattern synonyms. */
interface Opaque extends Manner {
  readonly kind: 'opaque';
  readonly names: readonly Name[];
  readonly isConstructor?: boolean;
}

/** A `syntax` declaration, by the words of its notation. */
interface Notation extends Manner {
  readonly kind: 'notation';
  readonly words: readonly Name[];
}

export type Declaration = Signature | Module | Data | Opaque | Notation | (Opening & Manner);

/** Every definition, at any depth, in the order of the signatures. */
export const definitionsWithin = (declarations: readonly Declaration[]): Signature[] =>
  declarations.flatMap((declaration) => {
    if (declaration.kind === 'module') return definitionsWithin(declaration.body);
    if (declaration.kind !== 'definition') return [];
    return [declaration, ...declaration.clauses.flatMap(({ local }) => definitionsWithin(local))];
  });
