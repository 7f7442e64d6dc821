import { applyFamily, asApplication } from '../../kernel/terms/instance.js';
import { typeOf } from '../../kernel/terms/level.js';
import { reduce } from '../../kernel/terms/reduce.js';
import type { BaseType, Cell, Term } from '../../kernel/terms/term.js';
import { cached } from '../../util/collections.js';
import { sum } from '../../util/sequences.js';

/** A point as a tree of functions. It is much cheaper to make than the kernel's instance, which has faces. */
export type Expression = {
  readonly id: number;
  readonly type: BaseType | undefined;
  readonly size: number;
  readonly args: readonly Expression[];
} & ({ readonly func: Cell; readonly atom?: undefined } | { readonly func?: undefined; readonly atom: Term });

/** Makes each expression once, so that equal ones are identical. */
export class Expressions {
  private readonly known = new Map<string, Expression>();

  get count(): number {
    return this.known.size;
  }

  applied(func: Cell, args: readonly Expression[]): Expression {
    return cached(this.known, `${func.id}:${args.map(({ id }) => id).join()}`, () => ({
      id: this.count,
      type: func.type,
      size: 1 + sum(args.map(({ size }) => size)),
      args,
      func,
    }));
  }

  of(point: Term): Expression {
    const atom = reduce(point);
    const { family, values = [] } = asApplication(atom) ?? {};
    if (family?.arity === 0)
      return this.applied(
        family,
        values.map((value) => this.of(value)),
      );
    return cached(this.known, `=${atom.key}`, () => ({ id: this.count, type: typeOf(atom), size: 1, args: [], atom }));
  }
}

export const pointOf = ({ func, atom, args }: Expression): Term =>
  func ? applyFamily({ family: func, values: args.map(pointOf), dims: [] }) : atom;

/** The expression and everything inside it. */
export const subexpressions = (whole: Expression): Expression[] => [whole, ...whole.args.flatMap(subexpressions)];
