import { clashesAmong } from '../../kernel/check/check.js';
import { isConstantOnExtent } from '../../kernel/check/typing.js';
import { fixing, members, satisfiable, implies, type Clause } from '../../kernel/interval/clause.js';
import { isAt, literal, meet, ONE, type Dim } from '../../kernel/interval/dim.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import { facets } from '../../kernel/terms/face.js';
import { fill } from '../../kernel/terms/filler.js';
import { typeOf, cubeOverLevel } from '../../kernel/terms/level.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, hole, restrict, someDimensions, type Term } from '../../kernel/terms/term.js';
import { transport } from '../../kernel/terms/transport.js';
import { UNIVERSE, statedType, typeUnder, typingOf, levelOf } from '../../kernel/terms/universe.js';
import { at } from '../../util/collections.js';
import { ParseError } from '../diagnostic.js';
import { showWhere } from '../formula.js';
import { MAX_FACES } from '../limits.js';
import { LEVEL_NAMES } from '../names.js';
import { elaboratePath, elaborateInstance } from './elaborate-instance.js';
import { withoutHoles, countOfDimensions, dimensionArgument, plainHead, type Environment } from './environment.js';
import type { WrittenFace } from './findings.js';
import { showBriefly } from './print.js';
import { Scope, subformulas } from './scope.js';
import type { FaceSyntax, FillSyntax, TermSyntax, LevelSyntax, StatedType, TransportSyntax } from './surface.js';
import { requireOneType, type TypedPart } from './typing.js';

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
    throw new ParseError(
      syntax,
      `This takes ${countOfDimensions(arity)}, but is given ${syntax.args.length || 'none'}.`,
    );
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
    syntax.args.map((arg) => dimensionArgument(env, scope, arg)),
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
        throw new ParseError(
          syntax,
          `${head.name} takes ${countOfDimensions(head.arity)}${usage}, but is given ${given}.`,
        );
      }
      const args = syntax.args.map((arg) => dimensionArgument(env, scope, arg));
      return apply(head, args);
    }
    case 'path':
      return apply(elaboratePath(env, syntax.path), [dimensionArgument(env, scope, syntax.arg)]);
    case 'instance': {
      const { term, awaits } = elaborateInstance(env, scope, syntax);
      if (awaits)
        throw new ParseError(
          syntax,
          `This still needs ${countOfDimensions(awaits)} after it, as in ${syntax.family.text}(…)(${someDimensions(awaits).join(', ')}).`,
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
  const to = dimensionArgument(env, outer, syntax.target);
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
