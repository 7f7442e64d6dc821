import { freshVariable, type Clause, type Variable, type VariableSet } from '../../kernel/interval/clause.js';
import { constant, joinOf, literal, meet, ONE, restrictDim, reverse, type Dim } from '../../kernel/interval/dim.js';
import { TooLarge } from '../../kernel/interval/limits.js';
import { ParseError } from '../diagnostic.js';
import { binding, type DimNames } from '../formula.js';
import { MAX_FORMULA_SIZE } from '../limits.js';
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
      if (scope.values.has(binder.text)) throw new ParseError(binder, `The dimension ${binder.text} is listed twice.`);
      return scope.bind(binder.text).scope;
    }, Scope.empty);
  }

  get variables(): VariableSet {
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

  evaluate(whole: DimSyntax): Dim {
    let size = 0;
    const counted = (dim: Dim): Dim => {
      size += dim.clauses.length;
      if (size > MAX_FORMULA_SIZE)
        throw new TooLarge(`multiplying out a dimension term goes through more than ${MAX_FORMULA_SIZE} clauses`);
      return dim;
    };
    return this.valueOf(whole, counted);
  }

  private valueOf(syntax: DimSyntax, counted: (dim: Dim) => Dim): Dim {
    switch (syntax.kind) {
      case 'end':
        return constant(syntax.end);
      case 'reverse':
        return counted(reverse(this.valueOf(syntax.inner, counted)));
      case 'meet':
        return syntax.parts.reduce((dim, part) => counted(meet(dim, this.valueOf(part, counted))), ONE);
      case 'join':
        return counted(joinOf(syntax.parts.flatMap((part) => this.valueOf(part, counted).clauses)));
      case 'variable': {
        const value = this.values.get(syntax.name);
        if (value) return value;
        const known = [...this.values.keys()].join(', ');
        const hint = known ? `The dimensions here are ${known}.` : 'There are no dimensions here.';
        throw new ParseError(syntax, `The dimension ${syntax.name} is not in scope. ${hint}`);
      }
    }
  }
}

/** The term and all its parts. */
export function subformulas(syntax: DimSyntax): DimSyntax[] {
  if (syntax.kind === 'reverse') return [syntax, ...subformulas(syntax.inner)];
  return 'parts' in syntax ? [syntax, ...syntax.parts.flatMap(subformulas)] : [syntax];
}
