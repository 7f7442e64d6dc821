import type { Variable } from '../../kernel/interval/clause.js';
import type { Dim } from '../../kernel/interval/dim.js';
import type { Term } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../../syntax/diagnostic.js';
import type { Binder } from '../parse/expression.js';
import type { Space } from './spaces.js';

/** A point, a path, a path between paths and so on. Its term binds `rank` variables, counting from `first`. */
export interface Cube {
  readonly kind: 'cube';
  readonly first: Variable;
  readonly rank: number;
  readonly term: Term;
}

/** Such as `refl` or `refl ∙ refl`: it stays at one point, which only its neighbours can tell. That may be a path too. */
export interface Floating {
  readonly kind: 'floating';
  readonly span: Span;
  /** How many dimensions it has that its point has not. */
  readonly depth: number;
  /** The dimension terms that it was applied to: first its own, and then those that go on to the point. */
  readonly consumed: readonly Dim[];
  readonly passed: readonly Dim[];
  place(point: Cube): Cube;
}

export interface Implicit {
  readonly label?: string;
  readonly isInstance?: boolean;
  readonly value: () => Value;
}

export interface Callable {
  readonly kind: 'function';
  apply(argument: Value, span: Span): Value;
  withImplicit?(argument: Implicit): Value;
  /** Present if it is sure to take a point of this type next. */
  readonly domain?: Space;
}

/** A partial element. It is open once it has been given its proof that the face holds. */
interface System {
  readonly kind: 'system';
  readonly isOpen: boolean;
  readonly sides: readonly { readonly when: Dim; readonly value: () => Value }[];
}

export interface FunctionType {
  readonly kind: 'pi';
  readonly binder: Binder;
  /** It stands for a path between functions, which takes its dimension before this argument. */
  readonly isPointwise?: boolean;
  domain(): Type;
  codomain(argument: Binding): Type;
}

/** One of the library's records. A field is called by the library's name for its projection. */
export interface RecordType {
  readonly kind: 'record';
  readonly fields: readonly { readonly name: string; readonly type: (earlier: (place: number) => Value) => Type }[];
  /** The same type, where its elements are used whole, as points. */
  readonly space: Space;
  /** The type that it says is contractible. Its fields are then the centre and the paths from it. */
  readonly contracts?: Type;
}

export type Type =
  | Space
  | { readonly kind: 'interval' | 'sort' }
  | { readonly kind: 'path'; readonly ends: readonly [Cube, Cube]; family(at: Dim): Type }
  | { readonly kind: 'extension'; readonly inner: Type; readonly system: Value }
  | FunctionType
  | RecordType;

/** `unused` is what no goal can depend on, such as a level. */
export type Value =
  | Cube
  | Floating
  | Callable
  | System
  | Type
  | { readonly kind: 'fields'; readonly fields: ReadonlyMap<string, Binding>; readonly whole: () => Value }
  | { readonly kind: 'dim'; readonly dim: Dim }
  | { readonly kind: 'unused' };

/** Names that an opened module may have, for all that Kanvas can see. */
export type Doubt = (name: string) => boolean;

export interface Member {
  readonly name: string;
  readonly binding: Binding;
  /** The offset at which it was declared, or -1 for another file. What was open by then cannot have its name. */
  readonly since: number;
}

/** What a module exports. A module within it is a member called `module M`. */
export interface Namespace {
  readonly members: readonly Member[];
  readonly doubts: readonly Doubt[];
}

/** The names in scope at some place. `scope.ts` says what each method does. */
export interface AgdaScope {
  with(name: string, binding: Binding): AgdaScope;
  opening(namespace: Namespace, at: number): AgdaScope;
  find(name: string): Binding | undefined;
  isSure(name: string): boolean;
  vouchingFor(names: readonly string[]): AgdaScope;
  visible(): Map<string, Binding>;
}

/** A name of a `variable` block, which each signature has a copy of, and the scope that its type is read in. */
export interface Generalised extends Binder {
  readonly scope: AgdaScope;
}

export interface Binding {
  readonly value: () => Value;
  readonly origin?: 'binder' | 'postulate' | 'constructor' | 'definition';
  readonly generalised?: Generalised;
  /** The name by which the evaluator knows it, if it is the library's. */
  readonly library?: string;
  /** What it exports, if it is a module. */
  readonly namespace?: Namespace;
  /** It is in scope, but Kanvas does not know what it means, or must not use it. This says why, if more can be said. */
  readonly opaque?: { readonly why?: string };
  /** As a pattern, it matches and does not bind. */
  readonly isConstructor?: boolean;
  /** It has no name of its own, for it is a field of a hypothesis. */
  readonly projection?: { readonly field: string; readonly of: Binding };
  /** An answer cannot mention it. */
  readonly isHidden?: boolean;
}

export const UNUSED: Value = { kind: 'unused' };

export const dimValue = (dim: Dim): Value => ({ kind: 'dim', dim });

export const given = (value: Value): Binding => ({ value: () => value });

export const opaque = (why?: string): Binding => ({ value: () => UNUSED, opaque: { why } });

export function lazily(compute: () => Value): Binding {
  let known: Value | undefined;
  return { value: () => (known ??= compute()) };
}

/** Nothing if it cannot be read. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** A function that waits for `count` explicit arguments. `before` says how many of those came before an implicit one. */
export function collecting(
  count: number,
  run: (args: readonly Value[], span: Span, implicits: readonly (Implicit & { before: number })[]) => Value,
): Callable {
  const waiting = (args: readonly Value[], implicits: Parameters<typeof run>[2]): Callable => ({
    kind: 'function',
    apply: (next, span) =>
      args.length + 1 < count ? waiting([...args, next], implicits) : run([...args, next], span, implicits),
    withImplicit: (next) => waiting(args, [...implicits, { ...next, before: args.length }]),
  });
  return waiting([], []);
}
