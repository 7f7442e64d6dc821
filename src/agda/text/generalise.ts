import { freeNames, type Binder, type Expression } from '../parse/expression.js';
import type { Scope } from './values.js';

/** The names of `variable` blocks that a type mentions, each after those that its own type does. */
export function generalisedIn(type: Expression, scope: Scope): Binder[] {
  const [entered, found] = [new Set<Binder>(), new Set<Binder>()];
  const visit = (expression: Expression): void => {
    for (const variable of freeNames(expression).flatMap((name) => scope.find(name)?.generalised ?? [])) {
      if (entered.has(variable)) continue;
      entered.add(variable);
      if (variable.type) visit(variable.type);
      found.add(variable);
    }
  };
  visit(type);
  return [...found];
}
