import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { cellNamesFor, freshName } from '../../syntax/names.js';
import type { Signature } from '../parse/declaration.js';
import { abstracted, freeNames, nameAt, peeled, type Binder } from '../parse/expression.js';
import type { Evaluator } from './evaluate.js';
import { mentionedVariables } from './generalise.js';
import { matched } from './patterns.js';
import { bindAll } from './scope.js';
import { dimValue, given, opaque, type Binding, type Generalised, type AgdaScope } from './values.js';

const isGeneralised = (binder: Binder): binder is Generalised => 'scope' in binder;

function assume(evaluator: Evaluator, binder: Binder, before: AgdaScope, name = binder.name): Binding {
  const { world, variables } = evaluator;
  const { isImplicit, isRestricted } = binder;
  // An implicit one may be a level, which is used without being looked at.
  world.usesRestricted ||= isImplicit && !!isRestricted;
  if (!isGeneralised(binder)) return world.assume(name, () => evaluator.domainOf(binder, before), { isRestricted });
  const binding = world.assume(name, () => variables.typeOf(evaluator, binder), { isRestricted });
  variables.instances.set(binder, binding);
  return binding;
}

/** Assumes a module's parameters, and the names of `variable` blocks that they mention. */
export function assumeParameters(
  evaluator: Evaluator,
  scope: AgdaScope,
  parameters: readonly Binder[],
  near: Span,
): AgdaScope {
  const generalised = mentionedVariables(abstracted('pi', parameters, nameAt(near, '_')), scope);
  const inner = bindAll(scope, generalised, (binder, before) =>
    Object.assign(assume(evaluator, binder, before), { isHidden: true }),
  );
  return bindAll(inner, parameters, (binder, before) => assume(evaluator, binder, before));
}

/**
 * Assumes what a signature takes, and gives the scope on the right of its clause. `around` is the scope where the
 * clause stands. With `canBind`, arguments that the clause stops short of get names, for the answer to bind.
 */
export function openClause(
  evaluator: Evaluator,
  { outer, around }: { outer: AgdaScope; around: (scope: AgdaScope) => AgdaScope },
  signature: Signature,
  patterns: readonly Binder[],
  canBind: boolean,
) {
  const { world } = evaluator;
  const { binders, body: result } = peeled('pi', signature.type());
  const generalised = mentionedVariables(signature.type(), outer);
  const { patternOf, rest, unbound } = matched(binders, generalised, patterns);
  const [dims, binds]: [Binder[], string[]] = [[], []];
  const bound = new Map<Binder, Binding>();
  const start = around(outer.vouchingFor(freeNames(signature.type())));
  const isTaken = (text: string) =>
    binds.includes(text) ||
    patterns.some(({ name }) => name.text === text) ||
    (!!start.find(text) && !start.find(text)?.generalised);

  const inType = bindAll(outer, [...generalised, ...binders], (binder, before): Binding => {
    let pattern = patternOf.get(binder);
    const isDimension = evaluator.isInterval(binder, isGeneralised(binder) ? binder.scope : before);
    if (isDimension && binder.isRestricted)
      throw new ParseError(binder.name, 'This interval variable is irrelevant or erased.');
    if (canBind && unbound.includes(binder) && !isDimension) {
      if (world.cubes.depth) throw new ParseError(binder.name, 'Bind this argument on the left of the clause.');
      const text = freshName(binder.name.text === '_' ? cellNamesFor(2) : [binder.name.text], { has: isTaken });
      binds.push(text);
      pattern = { ...binder, name: { ...binder.name, text } };
    }
    const name = pattern && pattern.name.text !== '_' ? pattern.name : binder.name;
    const binding = isDimension ? given(dimValue(world.cubes.push())) : assume(evaluator, binder, before, name);
    if (isDimension && (pattern ?? binder.isImplicit))
      dims.push(pattern ?? { ...binder, name: { ...name, text: '_' } });
    if (pattern) bound.set(pattern, binding);
    return binding;
  });
  const added = [...bound.keys()].filter((pattern) => !patterns.includes(pattern));
  const scope = bindAll(start, [...patterns, ...added], (pattern) => bound.get(pattern) ?? opaque());
  return { scope, binds, dims: [...dims, ...rest], result, inType };
}
