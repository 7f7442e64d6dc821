import { clashesAmong } from '../../kernel/check/check.js';
import { equal } from '../../kernel/check/equal.js';
import { fixing, members, satisfiable, type Clause } from '../../kernel/interval/clause.js';
import { isAt, literal, meet, ONE, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import { fill } from '../../kernel/terms/filler.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, hole, type Head, type Named, type Term } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';
import { ParseError, type Span } from '../diagnostic.js';
import type { DimNames } from '../formula.js';
import { MAX_FACES } from '../limits.js';
import type { Findings, WrittenFace } from './findings.js';
import { pathAt, type PathNotations } from './path-notation.js';
import { showBriefly, showHead } from './print.js';
import { Scope, subformulas } from './scope.js';
import type { DimSyntax, FaceSyntax, FillSyntax, Name, PathSyntax, TermSyntax } from './surface.js';

/** Where a `?` stands in the text. */
export interface WrittenHole extends Span {
  /** One for each of its arguments. */
  readonly names: DimNames;
  /** Also those of the dimensions that are fixed there. */
  readonly namesAround: DimNames;
}

export interface Environment {
  readonly lookUp: (name: Name) => Named;
  readonly notations: PathNotations;
  /** How many faces this declaration has gained from conditions such as i ∨ j = 1. Nested, they grow exponentially. */
  readonly multiplied: { faces: number };
  /** Absent under a face that never holds, where only scope matters. */
  readonly findings?: Findings;
  /** Collects the holes. Absent where none may stand. */
  readonly holes?: Map<Head, WrittenHole>;
}

const NEEDS = { reverse: ['demorgan', '~'], meet: ['dedekind', '∧'], join: ['disjunctive', '∨'] } as const;

function argument(env: Environment, scope: Scope, syntax: DimSyntax): Dim {
  for (const part of subformulas(syntax)) {
    if (part.kind === 'end' || part.kind === 'variable') continue;
    const [theory, operator] = NEEDS[part.kind];
    env.findings?.requireTheory(part, theory, operator);
  }
  return scope.evaluate(syntax);
}

const count = (n: number): string => `${n || 'no'} dimension${n === 1 ? '' : 's'}`;

export function elaborateTerm(env: Environment, scope: Scope, syntax: TermSyntax): Term {
  switch (syntax.kind) {
    case 'apply': {
      const head = env.lookUp(syntax.name);
      if (head.arity !== syntax.args.length) {
        const usage = head.arity ? `, as in ${head.name}(${head.dims.join(', ')})` : '';
        const given = syntax.args.length || 'none';
        throw new ParseError(syntax, `${head.name} takes ${count(head.arity)}${usage}, but is given ${given}.`);
      }
      const args = syntax.args.map((arg) => argument(env, scope, arg));
      return apply(head, args);
    }
    case 'path':
      return apply(elaboratePath(env, syntax.path), [argument(env, scope, syntax.arg)]);
    case 'fill':
      return elaborateFiller(env, scope, syntax);
    case 'hole': {
      if (!env.holes) throw new ParseError(syntax, 'A hole can only stand in the proof of a goal, after "=".');
      const variables = members(scope.variables);
      const head = hole(variables.length);
      const names = variables.map((variable) => at(scope.names, variable));
      env.holes.set(head, { from: syntax.from, to: syntax.to, names, namesAround: scope.names });
      return apply(
        head,
        variables.map((variable) => literal(variable)),
      );
    }
  }
}

export const extentOfFace = (scope: Scope, { conditions }: FaceSyntax): Dim =>
  conditions.map(({ dim, end }) => isAt(scope.evaluate(dim), end)).reduce(meet, ONE);

/** The term is read once on each face where its condition holds, for it need only make sense there. */
export function elaborateFace(env: Environment, scope: Scope, syntax: FaceSyntax): WrittenFace[] {
  const clauses = extentOfFace(scope, syntax).clauses.filter(satisfiable);
  env.multiplied.faces += Math.max(0, clauses.length - 1);
  if (env.multiplied.faces > MAX_FACES)
    throw new TooLarge(`its conditions multiply out to more than ${MAX_FACES} further faces`);
  if (clauses.length === 0) elaborateTerm({ ...env, findings: undefined }, scope, syntax.term);
  return clauses.map((where) => ({ where, term: elaborateTerm(env, scope.on(where), syntax.term), span: syntax }));
}

function elaborateFiller(env: Environment, outer: Scope, syntax: FillSyntax): Term {
  const { faces } = syntax.sides;
  const name = syntax.bound.text;
  for (const part of faces.flatMap((face) => face.conditions.flatMap(({ dim }) => subformulas(dim)))) {
    if (part.kind === 'variable' && part.name === name) {
      throw new ParseError(part, `A side of a filler cannot constrain ${name}, the direction in which it fills.`);
    }
  }
  const { scope, variable: bound } = outer.bind(name);
  const to = argument(env, outer, syntax.target);
  const sides = faces.flatMap((face) => elaborateFace(env, scope, face));
  const base = elaborateTerm(env, outer, syntax.base);
  const baseFace: WrittenFace = { where: fixing(bound, syntax.start), term: base, span: syntax.base, role: 'the base' };
  for (const clash of clashesAmong([baseFace, ...sides])) env.findings?.addClash(clash, scope.names);

  const vacuous: Clause[] = faces.flatMap((face) => extentOfFace(scope, face).clauses.filter((c) => !satisfiable(c)));
  // Simplified parts let the same box be recognised whether it is written with p(0) or with x.
  const simplified = sides.map(({ where, term }) => ({ where, term: simplify(term) }));
  return fill({ from: syntax.start, bound, sides: simplified, base: simplify(base), vacuous }, to);
}

function elaboratePath(env: Environment, syntax: PathSyntax): Named {
  if (syntax.kind === 'named') {
    const head = env.lookUp(syntax.name);
    if (head.arity !== 1) throw new ParseError(syntax, `${head.name} is not a path: it has ${count(head.arity)}.`);
    return head;
  }
  if (syntax.kind === 'refl') {
    const point = elaborateTerm({ ...env, holes: undefined }, Scope.empty, syntax.point);
    return env.notations.define({ form: 'refl', point });
  }
  if (syntax.kind === 'sym') env.findings?.requireTheory(syntax, 'demorgan', 'sym', ' Write inv to do without it.');
  if (syntax.paths.length > 2) env.findings?.requireTheory(syntax, 'demorgan', '∙∙, which reverses its first path');

  const paths = syntax.paths.map((path) => elaboratePath(env, path));
  paths.forEach((path, index) => {
    const previous = paths[index - 1];
    if (!previous) return;
    const [end, start] = [pathAt(previous, ONE), pathAt(path, ZERO)];
    if (equal(end, start)) return;
    const ends = `${showHead(previous)} ends at ${showBriefly(end, [])}`;
    const starts = `${showHead(path)} starts at ${showBriefly(start, [])}`;
    env.findings?.add(syntax, `These paths do not compose: ${ends}, but ${starts}.`);
  });
  return env.notations.define({ form: syntax.kind, paths });
}
