import type { Binder, Expression } from './expression.js';
import type { Scope } from './values.js';

function partsOf(expression: Expression): (Expression | undefined)[] {
  switch (expression.kind) {
    case 'application':
      return [expression.head, ...expression.args.map(({ value }) => value)];
    case 'cases':
      return expression.cases.map(({ body }) => body);
    case 'let':
      return [expression.value, expression.body];
    default:
      return [];
  }
}

/** The names of `variable` blocks that a type mentions, each after those that its own type does. */
export function generalisedIn(type: Expression, scope: Scope): Binder[] {
  const found = new Set<Binder>();
  const entered = new Set<Binder>();
  const visit = (expression: Expression | undefined, bound: ReadonlySet<string>): void => {
    if (expression?.kind === 'name') {
      const variable = bound.has(expression.text) ? undefined : scope.find(expression.text)?.generalised;
      if (!variable || entered.has(variable)) return;
      entered.add(variable);
      visit(variable.type, new Set());
      found.add(variable);
    } else if (expression?.kind === 'lambda' || expression?.kind === 'pi') {
      visit(expression.binder.type, bound);
      visit(expression.body, new Set([...bound, expression.binder.name.text]));
    } else if (expression) for (const part of partsOf(expression)) visit(part, bound);
  };
  visit(type, new Set());
  return [...found];
}
