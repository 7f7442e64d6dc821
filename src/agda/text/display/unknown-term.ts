import { ParseError } from '../../../syntax/diagnostic.js';
import { DIMENSION_NAMES, freshName } from '../../../syntax/names.js';
import { freeNames, spineOf, type Argument, type Expression } from '../../parse/expression.js';
import { LIBRARY_FIXITIES } from '../../parse/operators.js';

/** A term that Kanvas cannot see into, as a cell applied to interval terms. */
export interface UnknownTerm {
  /** How Agda writes the cell. */
  readonly text: string;
  readonly dims: readonly Expression[];
  readonly mentions: readonly string[];
  /** It has a word such as `+`, so it may reach further than the parser took it to. */
  readonly hasOperator: boolean;
}

const INTERVAL_OPERATORS = ['~_', '_∧_', '_∨_'];

export function isDimension(expression: Expression, dims: ReadonlySet<string>): boolean {
  const { head, args } = spineOf(expression);
  if (head.kind !== 'name') return false;
  return args.length ? INTERVAL_OPERATORS.includes(head.text) : dims.has(head.text) || /^i[01]$/.test(head.text);
}

const isSymbol = (expression: Expression): boolean =>
  expression.kind === 'name' && /^[^\p{L}\p{N}]/u.test(expression.text) && !LIBRARY_FIXITIES.has(expression.text);

export const hasOperatorWord = (row: Expression): boolean =>
  row.kind === 'application' && row.args.some(({ value }) => isSymbol(value));

/** `instead` may give other text for a part. */
function shown(expression: Expression, instead: (part: Expression) => string | undefined, isAtom = false): string {
  const other = instead(expression);
  if (other) return other;
  if (expression.kind === 'name' && !/^(_|_\S*\d)$/.test(expression.text)) return expression.text;
  if (expression.kind !== 'application')
    throw new ParseError(expression, 'Kanvas cannot read this as part of the name of a cell.');
  const { head, args } = expression;
  const words = args.map(({ value, isImplicit, isInstance, label }: Argument) => {
    const inner = `${label ? `${label} = ` : ''}${shown(value, instead, !isImplicit)}`;
    return isInstance ? `⦃ ${inner} ⦄` : isImplicit ? `{ ${inner} }` : inner;
  });
  const parts = head.kind === 'name' && LIBRARY_FIXITIES.has(head.text) ? head.text.split('_') : [];
  const isInfix = parts.length === args.length + 1 && !args.some(({ isImplicit }) => isImplicit);
  const row = isInfix ? parts.flatMap((part, index) => [part, words[index]]) : [shown(head, instead, true), ...words];
  const text = row.filter(Boolean).join(' ');
  return isAtom ? `(${text})` : text;
}

function withoutTrailing(term: Expression, dims: ReadonlySet<string>): [Expression, Expression[]] {
  if (term.kind !== 'application' || hasOperatorWord(term)) return [term, []];
  const kept = term.args.findLastIndex(({ value, isImplicit }) => isImplicit || !isDimension(value, dims)) + 1;
  const trailing = term.args.slice(kept).map(({ value }) => value);
  if (kept) return [{ ...term, args: term.args.slice(0, kept) }, trailing];
  const [core, earlier] = withoutTrailing(term.head, dims);
  return [core, [...earlier, ...trailing]];
}

/** `merid a i` is the cell `merid a` at `i`, and `f (p i)` is the cell `λ i → f (p i)` there. */
export function unknownTerm(term: Expression, dims: ReadonlySet<string>, rank: number): UnknownTerm {
  const [core, trailing] = withoutTrailing(term, dims);
  const mentions = freeNames(core).filter((name) => !dims.has(name));
  const parameter = freshName(DIMENSION_NAMES, new Set(mentions));
  const inner = new Map<string, Expression>();
  const body = shown(core, (part) => {
    if (!isDimension(part, dims)) return undefined;
    inner.set(
      shown(part, () => undefined),
      part,
    );
    return parameter;
  });
  // The type of one argument may depend on another, so they cannot be made to vary apart.
  if (inner.size > 1) throw new ParseError(term, 'Kanvas does not know this function, and its arguments vary apart.');
  const hasOperator = hasOperatorWord(core) || (core.kind === 'application' && isSymbol(core.head));
  const isBare = core.kind === 'name' || (!hasOperator && trailing.length + rank > 0);
  const text = inner.size ? `(λ (${parameter} : I) → ${body})` : isBare ? body : `(${body})`;
  return { text, dims: [...inner.values(), ...trailing], mentions, hasOperator };
}
