import type { Binder, Expression, AgdaName } from './expression.js';
import type { Opening } from './opening.js';
import type { AgdaToken } from './tokens.js';

// Terms are parsed only when a goal needs them, so the rest of a file may use any Agda.

export interface DefiningClause {
  readonly patterns: () => Binder[];
  readonly body: () => Expression;
  readonly local: readonly AgdaDeclaration[];
  /** Those on the right, before `where`. */
  readonly holes: readonly AgdaToken[];
  readonly tokens: readonly AgdaToken[];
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
  readonly name: AgdaName;
  readonly type: () => Expression;
  readonly clauses: DefiningClause[];
  readonly tokens: readonly AgdaToken[];
  /** Irrelevant or erased. */
  readonly isRestricted?: boolean;
}

export interface Module extends Manner {
  readonly kind: 'module';
  readonly name: AgdaName;
  readonly hasParameters: boolean;
  readonly parameters: () => Binder[];
  readonly body: readonly AgdaDeclaration[];
  readonly isRecord?: boolean;
  readonly isErased?: boolean;
}

export interface Data extends Manner {
  readonly kind: 'data';
  readonly name: AgdaName;
  readonly parameters: () => Binder[];
  readonly constructors: readonly Signature[];
  readonly isErased?: boolean;
}

/** Names whose meaning Kanvas does not read, such as fields, macros and pattern synonyms. */
interface Opaque extends Manner {
  readonly kind: 'opaque';
  readonly names: readonly AgdaName[];
  readonly isConstructor?: boolean;
}

/** A `syntax` declaration, by the words of its notation. */
interface Notation extends Manner {
  readonly kind: 'notation';
  readonly words: readonly AgdaName[];
}

export type AgdaDeclaration = Signature | Module | Data | Opaque | Notation | (Opening & Manner);

/** Every definition, at any depth, in the order of the signatures. */
export const definitionsWithin = (declarations: readonly AgdaDeclaration[]): Signature[] =>
  declarations.flatMap((declaration) => {
    if (declaration.kind === 'module') return definitionsWithin(declaration.body);
    if (declaration.kind !== 'definition') return [];
    return [declaration, ...declaration.clauses.flatMap(({ local }) => definitionsWithin(local))];
  });
