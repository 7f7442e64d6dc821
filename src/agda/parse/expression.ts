import type { Span } from '../../syntax/diagnostic.js';

export interface AgdaName extends Span {
  readonly text: string;
}

export interface Binder {
  /** `_` if it has no name. */
  readonly name: AgdaName;
  readonly type?: Expression;
  readonly isImplicit: boolean;
  /** An instance argument counts as implicit too. */
  readonly isInstance?: boolean;
  /** Irrelevant or erased. */
  readonly isRestricted?: boolean;
  /** In the pattern `{x = y}`, the `x`. */
  readonly label?: string;
}

export interface Argument {
  readonly value: Expression;
  readonly isImplicit?: boolean;
  readonly isInstance?: boolean;
  readonly label?: string;
}

/** One clause of a partial element: `k (i = i0) → body`. */
export interface Case {
  readonly binders: readonly Binder[];
  readonly equations: readonly (readonly [Expression, Expression])[];
  readonly body: Expression;
}

export type Expression = Span &
  (
    | { readonly kind: 'name'; readonly text: string }
    | { readonly kind: 'hole' }
    | { readonly kind: 'application'; readonly head: Expression; readonly args: readonly Argument[] }
    | { readonly kind: 'lambda' | 'pi'; readonly binder: Binder; readonly body: Expression }
    | { readonly kind: 'cases'; readonly cases: readonly Case[] }
    | { readonly kind: 'let'; readonly name: AgdaName; readonly value: Expression; readonly body: Expression }
  );

export const nameAt = ({ from, to }: Span, text: string): Expression & AgdaName => ({ kind: 'name', text, from, to });

export const abstracted = (kind: 'lambda' | 'pi', binders: readonly Binder[], body: Expression): Expression =>
  binders.reduceRight<Expression>(
    (inner, binder) => ({ kind, binder, body: inner, from: binder.name.from, to: inner.to }),
    body,
  );

/** The binders at the front of a function or a function type, and what follows them. */
export function peeled(kind: 'lambda' | 'pi', whole: Expression): { binders: Binder[]; body: Expression } {
  const binders: Binder[] = [];
  let body = whole;
  for (; body.kind === kind; body = body.body) binders.push(body.binder);
  return { binders, body };
}

/** What is applied and its arguments, however the application is bracketed. */
export function spineOf(expression: Expression): { head: Expression; args: Argument[] } {
  if (expression.kind !== 'application') return { head: expression, args: [] };
  const { head, args } = spineOf(expression.head);
  return { head, args: [...args, ...expression.args] };
}

/** In order of appearance, with repeats. */
export function freeNames(expression: Expression): string[] {
  const without = (names: readonly AgdaName[], body: Expression) =>
    freeNames(body).filter((free) => !names.some(({ text }) => text === free));
  switch (expression.kind) {
    case 'name':
      return [expression.text];
    case 'hole':
      return [];
    case 'application':
      return [expression.head, ...expression.args.map(({ value }) => value)].flatMap(freeNames);
    case 'cases':
      return expression.cases.flatMap(({ binders, body }) =>
        without(
          binders.map(({ name }) => name),
          body,
        ),
      );
    case 'let':
      return [...freeNames(expression.value), ...without([expression.name], expression.body)];
    case 'lambda':
    case 'pi': {
      const { name, type } = expression.binder;
      return [...(type ? freeNames(type) : []), ...without([name], expression.body)];
    }
  }
}
