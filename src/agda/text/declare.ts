import { Unreadable } from '../../syntax/diagnostic.js';
import { definitionValue, type Exported } from './call.js';
import type { Declaration, Module, Signature } from '../parse/declarations.js';
import type { Evaluator } from './evaluate.js';
import { peeled, type Binder } from '../parse/expression.js';
import { generalisedIn } from './generalise.js';
import { given, lazily, type Binding, type Scope } from './values.js';

export const bindAll = (
  scope: Scope,
  binders: readonly Binder[],
  bindingOf: (binder: Binder, before: Scope) => Binding,
): Scope => binders.reduce((inner, binder) => inner.with(binder.name.text, bindingOf(binder, inner)), scope);

export const declareAll = (evaluator: Evaluator, scope: Scope, declarations: readonly Declaration[]): Scope =>
  declarations.reduce((inner, declaration) => declare(evaluator, inner, declaration), scope);

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** The definitions of a module as they are seen from outside it, where they take its parameters too. */
function exportsOf(evaluator: Evaluator, module: Module, outer: Omit<Exported, 'signature'>): Exported[] {
  const parameters = () => [...outer.parameters(), ...module.parameters()];
  return module.body.flatMap((declaration, index) => {
    const enter: Exported['enter'] = (bindingOf) =>
      declareAll(
        evaluator,
        bindAll(outer.enter(bindingOf), module.parameters(), bindingOf),
        module.body.slice(0, index),
      );
    if (declaration.kind === 'module') return exportsOf(evaluator, declaration, { parameters, enter });
    return declaration.kind === 'definition' ? { signature: declaration, parameters, enter } : [];
  });
}

const unfolded = (evaluator: Evaluator, scope: Scope, exported: Exported) =>
  definitionValue(evaluator, scope, exported, (inner) =>
    declareAll(evaluator, inner, exported.signature.clauses[0]?.local ?? []),
  );

/** One with no arguments is also a lemma: a cell that has its type, which stands in if it cannot be unfolded. */
function definitionBinding(evaluator: Evaluator, scope: Scope, signature: Signature): Binding {
  const { world } = evaluator;
  const unfold = () => unfolded(evaluator, scope, { signature, parameters: () => [], enter: () => scope });
  const type = attempt(signature.type);
  if (!type || peeled('pi', type).binders.length || attempt(() => generalisedIn(type, scope))?.length !== 0)
    return lazily(unfold);
  return world.lemma(
    signature.name,
    () => evaluator.type(type, scope),
    () => attempt(unfold) ?? (evaluator.isSort(type) ? unfold() : undefined),
  );
}

function variableBinding(evaluator: Evaluator, { name, type }: Signature): Binding {
  const generalised = {
    name,
    isImplicit: true,
    get type() {
      return type();
    },
  };
  const value = () => {
    if (evaluator.isSort(type())) return evaluator.world.spaceNamed(name.text);
    throw new Unreadable(name, `The variable ${name.text} is used outside a signature.`);
  };
  return { generalised, value };
}

function declare(evaluator: Evaluator, scope: Scope, declaration: Declaration): Scope {
  if (declaration.kind === 'module') {
    if (attempt(declaration.parameters)?.length === 0) return declareAll(evaluator, scope, declaration.body);
    return exportsOf(evaluator, declaration, { parameters: () => [], enter: () => scope }).reduce(
      (inner, exported) =>
        inner.with(
          exported.signature.name.text,
          lazily(() => unfolded(evaluator, scope, exported)),
        ),
      scope,
    );
  }
  const { name } = declaration;
  if (declaration.kind === 'data') return scope.with(name.text, given({ kind: 'space', isKnown: true }));
  if (declaration.kind === 'variable') return scope.with(name.text, variableBinding(evaluator, declaration));
  if (declaration.kind === 'definition') return scope.with(name.text, definitionBinding(evaluator, scope, declaration));
  return scope.with(
    name.text,
    evaluator.world.assume(name, () => evaluator.type(declaration.type(), scope)),
  );
}
