import { hasVaryingType } from '../../cubical/varying.js';
import { clashesAmong } from '../../kernel/check/check.js';
import { equal } from '../../kernel/check/equal.js';
import { isConstantOnExtent } from '../../kernel/check/typing.js';
import { fixing, members, satisfiable, implies, type Clause } from '../../kernel/interval/clause.js';
import { isAt, literal, meet, ONE, ZERO, identity, type Dim } from '../../kernel/interval/dim.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import { facets } from '../../kernel/terms/face.js';
import { fill } from '../../kernel/terms/filler.js';
import { isFamily, parametersOf, typeOfParameter } from '../../kernel/terms/instance.js';
import { typeOf, cubeOverLevel } from '../../kernel/terms/level.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, hole, generic, restrict, someDimensions } from '../../kernel/terms/term.js';
import type { Head, Named, Term } from '../../kernel/terms/term.js';
import { transport } from '../../kernel/terms/transport.js';
import { UNIVERSE, statedType, typeUnder, typingOf, levelOf } from '../../kernel/terms/universe.js';
import { at } from '../../util/collections.js';
import { ParseError, type Span } from '../diagnostic.js';
import { showWhere, type DimNames } from '../formula.js';
import { MAX_FACES } from '../limits.js';
import { LEVEL_NAMES } from '../names.js';
import type { Findings, WrittenFace } from './findings.js';
import { headOperand, dimensionsNeeded, appliedTo, instanceHead, hasName, applicationOf } from './instance-notation.js';
import type { Operand } from './instance-notation.js';
import { pathAt, type PathNotations } from './path-notation.js';
import { showBriefly, showHead } from './print.js';
import { Scope, subformulas } from './scope.js';
import type {
  DimSyntax,
  FaceSyntax,
  FillSyntax,
  Name,
  PathSyntax,
  TermSyntax,
  InstanceSyntax,
  LevelSyntax,
  StatedType,
  TransportSyntax,
} from './surface.js';
import { Types, requireOneType, type TypedPart } from './typing.js';

/** Where a `?` stands in the text. */
export interface WrittenHole extends Span {
  /** One for each of its arguments. */
  readonly names: DimNames;
  /** Also those of the dimensions that are fixed there. */
  readonly namesAround: DimNames;
}

export interface Environment {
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

function argument(env: Environment, scope: Scope, syntax: DimSyntax): Dim {
  for (const part of subformulas(syntax)) {
    if (part.kind === 'end' || part.kind === 'variable') continue;
    const [theory, operator] = NEEDS[part.kind];
    env.findings?.requireTheory(part, theory, operator);
  }
  return scope.evaluate(syntax);
}

const count = (n: number): string => `${n || 'no'} dimension${n === 1 ? '' : 's'}`;

function plainHead(env: Environment, name: Name): Named {
  const head = env.lookUp(name);
  if (head.kind !== 'cell' || !isFamily(head)) return head;
  const parameters = parametersOf(head).map((parameter) => parameter.name);
  throw new ParseError(name, `${head.name} takes arguments, as in ${head.name}(${parameters.join(', ')}).`);
}

const withoutHoles = (env: Environment, place: string): Environment => ({
  ...env,
  holes: undefined,
  whyNoHole: env.holes ? `A hole cannot stand in ${place}. Put it in place of the whole.` : env.whyNoHole,
});

function elaborateOperand(env: Environment, scope: Scope, syntax: TermSyntax | PathSyntax): Operand {
  switch (syntax.kind) {
    case 'instance':
      return elaborateInstance(env, scope, syntax);
    case 'named':
    case 'compose':
    case 'sym':
    case 'inv':
    case 'refl':
      return headOperand(elaboratePath(env, syntax));
    case 'apply':
    case 'path':
    case 'fill':
    case 'level':
    case 'transp':
    case 'hole':
      if (syntax.kind === 'apply' && syntax.args.length === 0) return headOperand(plainHead(env, syntax.name));
      return { term: elaborateTerm(withoutHoles(env, 'the argument of a family'), scope, syntax), awaits: 0 };
  }
}

function elaborateInstance(env: Environment, scope: Scope, syntax: InstanceSyntax): Operand {
  const family = env.lookUp(syntax.family);
  const parameters = family.kind === 'cell' ? parametersOf(family) : [];
  if (family.kind !== 'cell' || parameters.length !== syntax.operands.length) {
    const wanted = `${parameters.length || 'no'} argument${parameters.length === 1 ? '' : 's'}`;
    throw new ParseError(syntax, `${family.name} takes ${wanted}, but is given ${syntax.operands.length}.`);
  }
  const operands = syntax.operands.map((written) => elaborateOperand(env, scope, written));
  const [needed, dims] = [dimensionsNeeded(family, operands), syntax.args?.map((arg) => argument(env, scope, arg))];
  const isClosed = operands.every(({ term, awaits }) => awaits || !term.variables);
  if (dims ? dims.length !== needed : needed && !isClosed)
    throw new ParseError(
      syntax,
      `This takes ${count(needed)} after its arguments, but is given ${dims?.length || 'none'}.`,
    );
  const { values } = applicationOf(family, operands, dims ?? identity(needed));
  const names = dims || !needed ? scope.names : someDimensions(needed);
  values.forEach((term, place) => {
    const wanted = { type: typeOfParameter({ family, values }, place), title: `${family.name} takes one in` };
    requireOneType(env.findings, [{ term, span: at(syntax.operands, place), title: 'this argument' }], names, wanted);
  });
  if (!isClosed) return { term: appliedTo(family, operands, dims ?? []), awaits: 0 };
  const head = instanceHead(env.notations, family, operands);
  return dims ? { term: apply(head, dims), awaits: 0 } : headOperand(head);
}

/** A term that has to be a type. */
function elaborateType(env: Environment, scope: Scope, syntax: TermSyntax): Term {
  const type = elaborateTerm(withoutHoles(env, 'a type'), scope, syntax);
  env.types.vary = true;
  if (typeOf(type) !== UNIVERSE)
    throw new ParseError(
      syntax,
      `${showBriefly(type, scope.names)} is not a type. Declare one as in "B(a : A) : Type".`,
    );
  return type;
}

export function elaborateStatedType(env: Environment, scope: Scope, { type, over }: StatedType): Term | undefined {
  return type ? statedType({ type: env.types.named(type) }) : over && elaborateType(env, scope, over);
}

function elaborateTransport(env: Environment, outer: Scope, syntax: TransportSyntax): Term {
  const { scope, variable: bound } = outer.bind(syntax.bound.text);
  const line = elaborateType(env, scope, syntax.line);
  const point = elaborateTerm(withoutHoles(env, 'a transport'), outer, syntax.point);
  const start = { type: simplify(restrict(line, fixing(bound, 0))), title: 'the line starts at' };
  requireOneType(env.findings, [{ term: point, span: syntax.point, title: 'this point' }], scope.names, start);
  const moved = { bound, line, point, extent: outer.evaluate(syntax.extent) };
  if (!isConstantOnExtent(moved))
    env.findings?.add(syntax.extent, `Where this is 1, the line of types must not depend on ${syntax.bound.text}.`);
  return transport(moved);
}

function elaborateLevel(env: Environment, scope: Scope, syntax: LevelSyntax): Term {
  const type = elaborateStatedType(env, Scope.empty, syntax) ?? statedType({ type: env.types.usual });
  const [arity, inner] = [syntax.dims.length, Scope.of(syntax.dims)];
  if (syntax.args.length !== arity)
    throw new ParseError(syntax, `This takes ${count(arity)}, but is given ${syntax.args.length || 'none'}.`);
  if (env.isInFamily) throw new ParseError(syntax, 'The faces of a family cannot use a level.');
  const written = syntax.boundary.faces.flatMap((face) =>
    elaborateFace(withoutHoles(env, 'the boundary of a level’s cube'), inner, face),
  );
  for (const clash of clashesAmong(written)) env.findings?.addClash(clash, inner.names);
  requireOneType(env.findings, typedFaces(written, inner), inner.names, { type, title: 'the level is that of' });
  const faces = facets(arity).map((where) => {
    const face = written.find((each) => implies(where, each.where));
    if (!face)
      throw new ParseError(
        syntax.boundary,
        `A level fills only a whole boundary, and the face ${showWhere(where, inner.names)} is missing.`,
      );
    return { where, term: face.term };
  });
  if ((levelOf(type) ?? Infinity) > arity) {
    const [needed, name] = [LEVEL_NAMES[arity] ?? `level ${arity}`, showBriefly(type, [])];
    const cure = typingOf(type).over
      ? `${name} to be declared with ": ${needed}"`
      : `the declaration "type ${name} : ${needed}"`;
    env.findings?.add(syntax.type ?? syntax.over ?? syntax, `This needs ${cure}, or a lower level.`);
  }
  return apply(
    cubeOverLevel(type, arity, faces),
    syntax.args.map((arg) => argument(env, scope, arg)),
  );
}

export const typedFaces = (faces: readonly WrittenFace[], { names }: Scope): TypedPart[] =>
  faces.map(({ where, term, span, role }) => ({
    where,
    term,
    span,
    title: role ?? `the face ${showWhere(where, names)}`,
  }));

export function elaborateTerm(env: Environment, scope: Scope, syntax: TermSyntax): Term {
  switch (syntax.kind) {
    case 'apply': {
      const head = plainHead(env, syntax.name);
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
    case 'instance': {
      const { term, awaits } = elaborateInstance(env, scope, syntax);
      if (awaits)
        throw new ParseError(
          syntax,
          `This still needs ${count(awaits)} after it, as in ${syntax.family.text}(…)(${someDimensions(awaits).join(', ')}).`,
        );
      return term;
    }
    case 'level':
      return elaborateLevel(env, scope, syntax);
    case 'transp':
      return elaborateTransport(env, scope, syntax);
    case 'fill':
      return elaborateFiller(env, scope, syntax);
    case 'hole': {
      if (!env.holes)
        throw new ParseError(syntax, env.whyNoHole ?? 'A hole can only stand in the proof of a goal, after "=".');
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
  const line = syntax.line && elaborateType(env, scope, syntax.line);
  const advice = env.types.vary ? ` To fill along a line of types, write comp (${name} -> …).` : '';
  const wanted = line && { type: line, title: 'the box lies over' };
  // Over a line of types the sides may lie in different types, and a base that is still a hole does not say which.
  const isUnsettled = env.types.vary && !line && !typeUnder(base);
  if (!env.types.areOne && !isUnsettled)
    requireOneType(env.findings, typedFaces([baseFace, ...sides], scope), scope.names, wanted, advice);
  for (const clash of clashesAmong([baseFace, ...sides])) env.findings?.addClash(clash, scope.names);

  const vacuous: Clause[] = faces.flatMap((face) => extentOfFace(scope, face).clauses.filter((c) => !satisfiable(c)));
  // Simplified parts let the same box be recognised whether it is written with p(0) or with x.
  const simplified = sides.map(({ where, term }) => ({ where, term: simplify(term) }));
  return fill({ from: syntax.start, bound, sides: simplified, base: simplify(base), vacuous, line }, to);
}

function elaboratePath(env: Environment, syntax: PathSyntax): Named {
  if (syntax.kind === 'named' || syntax.kind === 'instance') {
    const { term, awaits } =
      syntax.kind === 'named' ? headOperand(plainHead(env, syntax.name)) : elaborateInstance(env, Scope.empty, syntax);
    if (awaits === 1 && hasName(term.head)) return term.head;
    throw new ParseError(
      syntax,
      `${hasName(term.head) ? showHead(term.head) : 'This'} is not a path: it has ${count(awaits)}.`,
    );
  }
  if (syntax.kind === 'refl') {
    const point = elaborateTerm({ ...env, holes: undefined }, Scope.empty, syntax.point);
    return env.notations.define({ form: 'refl', point });
  }
  if (syntax.kind === 'sym') env.findings?.requireTheory(syntax, 'demorgan', 'sym', ' Write inv to do without it.');
  if (syntax.paths.length > 2) env.findings?.requireTheory(syntax, 'demorgan', '∙∙, which reverses its first path');

  const paths = syntax.paths.map((path) => elaboratePath(env, path));
  const parts = paths.map((path, place) => ({
    term: generic(path),
    span: at(syntax.paths, place),
    title: showHead(path),
  }));
  const varying = env.types.vary && parts.find(({ term }) => hasVaryingType(term));
  if (varying)
    throw new ParseError(
      varying.span,
      `${varying.title} lies over a line of types, and this notation is for paths in one type. Use ~ to reverse it, or comp to compose it.`,
    );
  if (!env.types.areOne) requireOneType(env.findings, parts, someDimensions(1));
  paths.forEach((path, index) => {
    const previous = paths[index - 1];
    if (!previous) return;
    const [end, start] = [pathAt(previous, ONE), pathAt(path, ZERO)];
    if (equal(end, start) || typeOf(end) !== typeOf(start)) return;
    const ends = `${showHead(previous)} ends at ${showBriefly(end, [])}`;
    const starts = `${showHead(path)} starts at ${showBriefly(start, [])}`;
    env.findings?.add(syntax, `These paths do not compose: ${ends}, but ${starts}.`);
  });
  return env.notations.define({ form: syntax.kind, paths });
}
