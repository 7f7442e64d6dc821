import type { Dim } from '../../kernel/interval/dim.js';
import { isFamily, parametersOf } from '../../kernel/terms/instance.js';
import type { Head, Named, Term } from '../../kernel/terms/term.js';
import { ParseError, type Span } from '../diagnostic.js';
import type { DimNames } from '../formula.js';
import type { Findings } from './findings.js';
import type { PathNotations } from './path-notation.js';
import { Scope, subformulas } from './scope.js';
import type { DimSyntax, Name, TermSyntax } from './surface.js';
import { Types } from './typing.js';

/** Where a `?` stands in the text. */
export interface WrittenHole extends Span {
  /** One for each of its arguments. */
  readonly names: DimNames;
  /** Also those of the dimensions that are fixed there. */
  readonly namesAround: DimNames;
}

export interface Environment {
  /** Reads a term inside a path or an instance. Terms hold those in turn, so it cannot be imported there. */
  readonly term: (env: Environment, scope: Scope, syntax: TermSyntax) => Term;
  /** Set inside a part of a proof that cannot have holes. */
  readonly whyNoHole?: string;
  readonly lookUp: (name: Name) => Named;
  readonly types: Types;
  readonly notations: PathNotations;
  /** How many faces this declaration has gained from conditions such as i ∨ j = 1. Nested, they grow exponentially. */
  readonly multiplied: { faces: number };
  /** Absent under a face that never holds, where only scope matters. */
  readonly findings?: Findings;
  readonly isInFamily?: boolean;
  /** Collects the holes. Absent where none may stand. */
  readonly holes?: Map<Head, WrittenHole>;
}

const NEEDS = { reverse: ['demorgan', '~'], meet: ['dedekind', '∧'], join: ['disjunctive', '∨'] } as const;

export function dimensionArgument(env: Environment, scope: Scope, syntax: DimSyntax): Dim {
  for (const part of subformulas(syntax)) {
    if (part.kind === 'end' || part.kind === 'variable') continue;
    const [theory, operator] = NEEDS[part.kind];
    env.findings?.requireTheory(part, theory, operator);
  }
  return scope.evaluate(syntax);
}

export const countOfDimensions = (n: number): string => `${n || 'no'} dimension${n === 1 ? '' : 's'}`;

export function plainHead(env: Environment, name: Name): Named {
  const head = env.lookUp(name);
  if (head.kind !== 'cell' || !isFamily(head)) return head;
  const parameters = parametersOf(head).map((parameter) => parameter.name);
  throw new ParseError(name, `${head.name} takes arguments, as in ${head.name}(${parameters.join(', ')}).`);
}

export const withoutHoles = (env: Environment, place: string): Environment => ({
  ...env,
  holes: undefined,
  whyNoHole: env.holes ? `A hole cannot stand in ${place}. Put it in place of the whole.` : env.whyNoHole,
});
