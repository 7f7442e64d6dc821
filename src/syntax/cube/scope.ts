import { freshVariable, type Clause, type Variable } from '../../kernel/clause.js';
import { constant, join, literal, meet, ONE, restrictDim, reverse, ZERO, type Dim } from '../../kernel/dim.js';
import { Unreadable } from '../diagnostic.js';
import { binding, type DimNames } from '../formula.js';
import type { DimSyntax, Name } from './surface.js';

/** What the dimension names mean at one place in a term. Inside the face i = 0, the name i means 0. */
export class Scope {
  static readonly empty = new Scope(new Map(), []);

  private constructor(
    private readonly values: ReadonlyMap<string, Dim>,
    readonly names: DimNames,
  ) {}

  /** Numbers the binders from 0. */
  static of(binders: readonly Name[]): Scope {
    return binders.reduce((scope, binder) => {
      if (scope.values.has(binder.text)) throw new Unreadable(binder, `The dimension ${binder.text} is listed twice.`);
      return scope.bind(binder.text).scope;
    }, Scope.empty);
  }

  get variables(): number {
    return [...this.values.values()].reduce((set, dim) => set | dim.variables, 0);
  }

  bind(name: string): { scope: Scope; variable: Variable } {
    const variable = freshVariable(this.variables);
    const values = new Map(this.values).set(name, literal(variable));
    // A shadowed variable needs a name of its own in messages.
    const shown = this.names.map((other) => (other === name ? `${name}′` : other));
    return { scope: new Scope(values, binding(shown, variable, name)), variable };
  }

  on(face: Clause): Scope {
    return new Scope(new Map([...this.values].map(([name, dim]) => [name, restrictDim(dim, face)])), this.names);
  }

  evaluate(syntax: DimSyntax): Dim {
    switch (syntax.kind) {
      case 'end':
        return constant(syntax.end);
      case 'reverse':
        return reverse(this.evaluate(syntax.inner));
      case 'meet':
        return syntax.parts.map((part) => this.evaluate(part)).reduce(meet, ONE);
      case 'join':
        return syntax.parts.map((part) => this.evaluate(part)).reduce(join, ZERO);
      case 'variable': {
        const value = this.values.get(syntax.name);
        if (value) return value;
        const known = [...this.values.keys()].join(', ');
        const hint = known ? `The dimensions here are ${known}.` : 'There are no dimensions here.';
        throw new Unreadable(syntax, `The dimension ${syntax.name} is not in scope. ${hint}`);
      }
    }
  }
}

/** The term and all its parts. */
export function subformulas(syntax: DimSyntax): DimSyntax[] {
  if (syntax.kind === 'reverse') return [syntax, ...subformulas(syntax.inner)];
  return 'parts' in syntax ? [syntax, ...syntax.parts.flatMap(subformulas)] : [syntax];
}
