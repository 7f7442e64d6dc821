import type { Endpoint } from '../../kernel/interval/clause.js';
import type { Span } from '../diagnostic.js';

// A .cube file as it was written. Every node knows where it stands, so that errors can point at it and edits can
// replace it without touching the comments and layout around it.

export interface Name extends Span {
  readonly text: string;
}

export type DimSyntax = Span &
  (
    | { readonly kind: 'end'; readonly end: Endpoint }
    | { readonly kind: 'variable'; readonly name: string }
    | { readonly kind: 'reverse'; readonly inner: DimSyntax }
    | { readonly kind: 'meet' | 'join'; readonly parts: readonly DimSyntax[] }
  );

export type PathSyntax =
  | (Span &
      (
        | { readonly kind: 'named'; readonly name: Name }
        | { readonly kind: 'compose' | 'sym' | 'inv'; readonly paths: readonly PathSyntax[] }
        | { readonly kind: 'refl'; readonly point: TermSyntax }
      ))
  | InstanceSyntax;

/** `H(p)(i, j)`. As a path, or as an argument itself, it may leave its dimensions out. */
export interface InstanceSyntax extends Span {
  readonly kind: 'instance';
  readonly family: Name;
  readonly operands: readonly (TermSyntax | PathSyntax)[];
  readonly args?: readonly DimSyntax[];
}

/** A type is given by its name, or as a term such as `B(p(i))`, or not at all. */
export interface StatedType {
  readonly type?: Name;
  readonly over?: TermSyntax;
}

/** `transp (k -> L(k)) r u`. The forms `transport(L, u)` and `subst(B, p, u)` are read as this too. */
export interface TransportSyntax extends Span {
  readonly kind: 'transp';
  readonly bound: Name;
  readonly line: TermSyntax;
  readonly extent: DimSyntax;
  readonly point: TermSyntax;
}

/** `level A (i)[i = 0 -> x | i = 1 -> y](r)`. */
export interface LevelSyntax extends Span, StatedType {
  readonly kind: 'level';
  readonly dims: readonly Name[];
  readonly boundary: BoundarySyntax;
  readonly args: readonly DimSyntax[];
}

export interface FillSyntax extends Span {
  readonly kind: 'fill';
  readonly start: Endpoint;
  readonly target: DimSyntax;
  readonly bound: Name;
  /** The types along which a `comp` fills. */
  readonly line?: TermSyntax;
  readonly sides: BoundarySyntax;
  readonly base: TermSyntax;
}

export type TermSyntax =
  | FillSyntax
  | InstanceSyntax
  | LevelSyntax
  | TransportSyntax
  | (Span &
      (
        | { readonly kind: 'apply'; readonly name: Name; readonly args: readonly DimSyntax[] }
        | { readonly kind: 'path'; readonly path: PathSyntax; readonly arg: DimSyntax }
        | { readonly kind: 'hole' }
      ));

export interface Condition {
  readonly dim: DimSyntax;
  readonly end: Endpoint;
}

export interface FaceSyntax extends Span {
  readonly conditions: readonly Condition[];
  readonly term: TermSyntax;
}

/** Its span includes the square brackets. */
export interface BoundarySyntax extends Span {
  readonly faces: readonly FaceSyntax[];
}

interface Declared extends Span {
  /** `?` for a goal with no name. */
  readonly name: Name;
  readonly dims: readonly Name[];
}

export interface ParameterSyntax extends StatedType {
  readonly name: Name;
}

export interface TypeSyntax extends Span {
  readonly name: Name;
  readonly level?: number;
}

export interface CellSyntax extends Declared, StatedType {
  readonly kind: 'cell';
  /** With any, it is a family. */
  readonly parameters: readonly ParameterSyntax[];
  readonly boundary: BoundarySyntax;
  /** For a cell of the universe. */
  readonly level?: number;
}

export interface DefinitionSyntax extends Declared {
  readonly kind: 'definition';
  readonly body: TermSyntax;
}

export interface GoalSyntax extends Declared, StatedType {
  readonly kind: 'goal';
  readonly isLemma: boolean;
  readonly boundary: BoundarySyntax;
  readonly proof?: TermSyntax;
}

export type Declaration = CellSyntax | DefinitionSyntax | GoalSyntax;

export interface FileSyntax {
  readonly types: readonly TypeSyntax[];
  readonly declarations: readonly Declaration[];
  /** The line of dashes between cells and goals. */
  readonly divider?: Span;
  /** The word after `-- theory:`. */
  readonly theory?: Name;
}
