import { hasVaryingType } from '../../cubical/varying.js';
import { equal } from '../../kernel/check/equal.js';
import { illTyped } from '../../kernel/check/typing.js';
import { ONE, ZERO, identity } from '../../kernel/interval/dim.js';
import { parametersOf, typeOfParameter, applyFamily, type Application } from '../../kernel/terms/instance.js';
import { typeOf } from '../../kernel/terms/level.js';
import { apply, generic, someDimensions, type Named, type Term } from '../../kernel/terms/term.js';
import { UNIVERSE } from '../../kernel/terms/universe.js';
import { at } from '../../util/collections.js';
import { ParseError } from '../diagnostic.js';
import { plainHead, withoutHoles, dimensionArgument, countOfDimensions, type Environment } from './environment.js';
import { headOperand, dimensionsNeeded, instanceHead, hasName, applicationOf } from './instance-notation.js';
import type { Operand } from './instance-notation.js';
import { pathAt } from './path-notation.js';
import { showBriefly, showHead } from './print.js';
import { Scope } from './scope.js';
import type { PathSyntax, TermSyntax, InstanceSyntax } from './surface.js';
import { requireOneType } from './typing.js';

// Instances and path notation hold each other: f(p ∙ q) and (f(p) ∙ q).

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
      return { term: env.term(withoutHoles(env, 'the argument of a family'), scope, syntax), awaits: 0 };
  }
}

/** A type keeps the path notation in its arguments, so that B((p ∙ q)(i)) is shown as it was written. */
function inWrittenForm(env: Environment, application: Application): Term {
  const { family, values, dims } = application;
  const heads = values.map(({ head }) => head).filter(hasName);
  const hasNotation = heads.length === values.length && heads.some(({ kind }) => kind === 'definition');
  const head = family.type === UNIVERSE && hasNotation && instanceHead(env.notations, family, heads.map(headOperand));
  return head && !illTyped(generic(head))
    ? apply(head, [...values.flatMap(({ args }) => args), ...dims])
    : applyFamily(application);
}

export function elaborateInstance(env: Environment, scope: Scope, syntax: InstanceSyntax): Operand {
  const family = env.lookUp(syntax.family);
  const parameters = family.kind === 'cell' ? parametersOf(family) : [];
  if (family.kind !== 'cell' || parameters.length !== syntax.operands.length) {
    const wanted = `${parameters.length || 'no'} argument${parameters.length === 1 ? '' : 's'}`;
    throw new ParseError(syntax, `${family.name} takes ${wanted}, but is given ${syntax.operands.length}.`);
  }
  const operands = syntax.operands.map((written) => elaborateOperand(env, scope, written));
  const [needed, dims] = [
    dimensionsNeeded(family, operands),
    syntax.args?.map((arg) => dimensionArgument(env, scope, arg)),
  ];
  const isClosed = operands.every(({ term, awaits }) => awaits || !term.variables);
  if (dims ? dims.length !== needed : needed && !isClosed)
    throw new ParseError(
      syntax,
      `This takes ${countOfDimensions(needed)} after its arguments, but is given ${dims?.length || 'none'}.`,
    );
  const { values } = applicationOf(family, operands, dims ?? identity(needed));
  const names = dims || !needed ? scope.names : someDimensions(needed);
  values.forEach((term, place) => {
    const wanted = { type: typeOfParameter({ family, values }, place), title: `${family.name} takes one in` };
    requireOneType(env.findings, [{ term, span: at(syntax.operands, place), title: 'this argument' }], names, wanted);
  });
  if (!isClosed)
    return { term: inWrittenForm(env, { family, values, dims: dims?.slice(needed - family.arity) ?? [] }), awaits: 0 };
  const head = instanceHead(env.notations, family, operands);
  return dims ? { term: apply(head, dims), awaits: 0 } : headOperand(head);
}

export function elaboratePath(env: Environment, syntax: PathSyntax): Named {
  if (syntax.kind === 'named' || syntax.kind === 'instance') {
    const { term, awaits } =
      syntax.kind === 'named' ? headOperand(plainHead(env, syntax.name)) : elaborateInstance(env, Scope.empty, syntax);
    if (awaits === 1 && hasName(term.head)) return term.head;
    throw new ParseError(
      syntax,
      `${hasName(term.head) ? showHead(term.head) : 'This'} is not a path: it has ${countOfDimensions(awaits)}.`,
    );
  }
  if (syntax.kind === 'refl') {
    const point = env.term({ ...env, holes: undefined }, Scope.empty, syntax.point);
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
