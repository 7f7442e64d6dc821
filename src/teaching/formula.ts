import { ParseError } from '../syntax/diagnostic.js';

/** A Boolean formula with negation pushed down to the variables. */
export type Formula =
  | { readonly kind: 'literal'; readonly name: string; readonly isNegated: boolean }
  | { readonly kind: '∧' | '∨'; readonly parts: readonly Formula[] };

const MAX_LENGTH = 600;

const SPELLINGS: Partial<Record<string, string>> = {
  '&': '∧',
  '&&': '∧',
  '/\\': '∧',
  and: '∧',
  '|': '∨',
  '||': '∨',
  '\\/': '∨',
  or: '∨',
  '!': '~',
  '¬': '~',
  '-': '~',
  not: '~',
};

/** @throws ParseError */
export function readFormula(text: string, mayNegate: boolean): Formula {
  const end = { text: '', from: text.length, to: text.length };
  if (text.length > MAX_LENGTH) throw new ParseError(end, `A formula may have ${MAX_LENGTH} characters.`);
  const tokens = Array.from(text.matchAll(/\p{L}[\p{L}\p{N}]*|&&|\|\||\/\\|\\\/|\S/gu), ({ 0: word, index }) => ({
    text: SPELLINGS[word] ?? word,
    from: index,
    to: index + word.length,
  }));
  const take = (word: string) => tokens[0]?.text === word && tokens.shift();
  const chain = (operator: '∧' | '∨', isNegated: boolean, part: () => Formula): Formula => {
    const first = part();
    const parts = [first];
    while (take(operator)) parts.push(part());
    return parts.length > 1 ? { kind: (operator === '∧') === isNegated ? '∨' : '∧', parts } : first;
  };
  const whole = (isNegated: boolean): Formula =>
    chain('∨', isNegated, () => chain('∧', isNegated, () => atom(isNegated)));
  const atom = (isNegated: boolean): Formula => {
    const token = tokens.shift() ?? end;
    if (token.text === '~' && !mayNegate) throw new ParseError(token, 'These formulas may not use negation.');
    if (token.text === '~') return atom(!isNegated);
    if (/^\p{L}/u.test(token.text)) return { kind: 'literal', name: token.text, isNegated };
    if (token.text !== '(') throw new ParseError(token, 'Expected a variable here.');
    const inner = whole(isNegated);
    if (!take(')')) throw new ParseError(tokens[0] ?? end, 'Expected a closing bracket here.');
    return inner;
  };
  const formula = whole(false);
  if (tokens[0]) throw new ParseError(tokens[0], 'Expected & or | here.');
  return formula;
}

export const variablesOf = (...formulas: readonly Formula[]): string[] => [
  ...new Set(
    formulas.flatMap((formula) => (formula.kind === 'literal' ? formula.name : variablesOf(...formula.parts))),
  ),
];

export function holdsUnder(formula: Formula, isTrue: (name: string) => boolean): boolean {
  if (formula.kind === 'literal') return isTrue(formula.name) !== formula.isNegated;
  return formula.parts[formula.kind === '∧' ? 'every' : 'some']((part) => holdsUnder(part, isTrue));
}

/** As a dimension term, in which the negation of `a` is a variable of its own, `a′`. */
export function asDimension(formula: Formula): string {
  if (formula.kind === 'literal') return formula.isNegated ? `${formula.name}′` : formula.name;
  return formula.parts
    .map((part) => (part.kind === '∨' ? `(${asDimension(part)})` : asDimension(part)))
    .join(` ${formula.kind} `);
}
