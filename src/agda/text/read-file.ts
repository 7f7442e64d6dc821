import { Unreadable, type Span } from '../../syntax/diagnostic.js';
import { cellNamesFor, freshName } from '../../syntax/names.js';
import { openBoundary } from './boundary.js';
import { declarationsIn, fixitiesIn, type Clause, type Declaration, type Signature } from '../parse/declarations.js';
import { bindAll, declareAll } from './declare.js';
import type { Evaluator } from './evaluate.js';
import { abstracted, isInterval, nameAt, peeled, type Binder } from '../parse/expression.js';
import { generalisedIn } from './generalise.js';
import type { GoalSite, OpenGoal } from './goal.js';
import { matched } from './patterns.js';
import type { Token } from '../parse/tokens.js';
import { dimValue, given, Scope, type Binding } from './values.js';

type Entrance = (evaluator: Evaluator) => Scope;

/** Assumes the binders, and the names of `variable` blocks that they mention. */
function assumeParameters(evaluator: Evaluator, scope: Scope, parameters: readonly Binder[], near: Span): Scope {
  const generalised = generalisedIn(abstracted('pi', parameters, nameAt(near, '_')), scope);
  const assume = (binder: Binder, before: Scope) =>
    evaluator.world.assume(binder.name, () => evaluator.domainOf(binder, before));
  const inner = bindAll(scope, generalised, (binder, before) =>
    Object.assign(assume(binder, before), { isHidden: true }),
  );
  return bindAll(inner, parameters, assume);
}

/** Assumes what a signature takes, and gives the scope on the right of its clause. */
function openClause(evaluator: Evaluator, outer: Scope, signature: Signature, patterns: readonly Binder[]) {
  const { world } = evaluator;
  const { binders, body: result } = peeled('pi', signature.type());
  const generalised = generalisedIn(signature.type(), outer);
  const { patternOf, rest, unbound } = matched(binders, generalised, patterns);
  const [dims, binds]: [Binder[], string[]] = [[], []];
  let scope = outer;
  const inType = bindAll(outer, [...generalised, ...binders], (binder, before): Binding => {
    const pattern = patternOf.get(binder);
    const isDimension = isInterval(binder);
    let name = pattern?.name ?? binder.name;
    if (unbound.includes(binder) && !isDimension) {
      if (world.cubes.depth) throw new Unreadable(name, 'Bind this argument on the left of the clause.');
      name = {
        ...name,
        text: freshName(name.text === '_' ? cellNamesFor(2) : [name.text], {
          has: (text) => !!scope.find(text) && !scope.find(text)?.generalised,
        }),
      };
      binds.push(name.text);
    }
    const binding = isDimension
      ? given(dimValue(world.cubes.push()))
      : world.assume(name.text === '_' ? binder.name : name, () => evaluator.domainOf(binder, before));
    if (isDimension && (pattern ?? binder.isImplicit))
      dims.push(pattern ?? { ...binder, name: { ...name, text: '_' } });
    if (pattern ?? (unbound.includes(binder) && !isDimension)) scope = scope.with(name.text, binding);
    return binding;
  });
  return { scope, binds, dims: [...dims, ...rest], result, inType };
}

function openGoal(evaluator: Evaluator, outer: Scope, signature: Signature, clause?: Clause, hole?: Span): OpenGoal {
  const { binders: lambdas, body } = clause ? peeled('lambda', clause.body()) : { binders: [], body: undefined };
  if (hole && signature.clauses.length > 1)
    throw new Unreadable(hole, 'This hole is in a definition by cases. Paste its goal display instead.');
  if (hole && body?.kind !== 'hole')
    throw new Unreadable(hole, 'This hole is inside a larger term. Paste its goal display instead.');
  const { scope, binds, dims, result, inType } = openClause(evaluator, outer, signature, [
    ...(clause?.patterns() ?? []),
    ...lambdas,
  ]);
  const boundary = openBoundary(evaluator.world.cubes, evaluator.type(result, inType), result);
  if (!boundary.space.isKnown && evaluator.world.cubes.depth === 0)
    throw new Unreadable(result, 'This goal is not a path, a square or a cube.');
  const surplus = dims[evaluator.world.cubes.depth];
  if (surplus) throw new Unreadable(surplus.name, 'The type has no dimension for this variable.');
  return {
    boundary,
    scope,
    binds,
    bound: dims.map(({ name }) => name),
    firstFree: evaluator.world.cubes.depth - boundary.arity,
  };
}

function sitesIn(declarations: readonly Declaration[], outer: Entrance): GoalSite[] {
  return declarations.flatMap((declaration, index): GoalSite[] => {
    const before: Entrance = (evaluator) => declareAll(evaluator, outer(evaluator), declarations.slice(0, index));
    if (declaration.kind === 'module') {
      const inside: Entrance = (evaluator) =>
        assumeParameters(evaluator, before(evaluator), declaration.parameters(), { from: 0, to: 0 });
      return sitesIn(declaration.body, inside);
    }
    if (declaration.kind !== 'definition') return [];
    const { name, clauses } = declaration;
    const site = (clause?: Clause, hole?: Token): GoalSite => ({
      name: name.text,
      span: hole ?? name,
      hole: clause && hole && { from: hole.from, to: hole.to, margin: clause.column + 2 },
      open: (evaluator) => openGoal(evaluator, before(evaluator), declaration, clause, hole),
    });
    if (clauses.length === 0) return [site()];
    return clauses.flatMap((clause) => {
      const inClause: Entrance = (evaluator) => {
        const { scope, dims } = openClause(evaluator, before(evaluator), declaration, clause.patterns());
        if (dims[0])
          throw new Unreadable(
            dims[0].name,
            'This goal is under an interval variable. Paste its goal display instead.',
          );
        return scope;
      };
      return [...sitesIn(clause.local, inClause), ...clause.holes.map((hole) => site(clause, hole))];
    });
  });
}

/** Each hole of a file. In a few lines with no hole, each signature that has no clause. */
export function sitesInFile(tokens: readonly Token[]): GoalSite[] {
  const sites = sitesIn(declarationsIn(tokens, fixitiesIn(tokens)), () => new Scope());
  const isWholeFile = tokens.some(({ text }) => text === '?' || text === 'import');
  return isWholeFile ? sites.filter(({ hole }) => hole) : sites;
}
