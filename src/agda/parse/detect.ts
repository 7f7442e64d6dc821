import { outsideBrackets, tokenize, type AgdaToken } from './tokens.js';

const AGDA_WORDS = new Set(['≡', 'PathP', 'Path', 'Square', 'Cube', 'module', 'import']);

/** It has a goal, or a face of a boundary such as `i = i0 ⊢ x`. */
export const isGoalDisplay = (text: string): boolean =>
  /^[ \t]*(--[ \t]*)?(Goal:|\S+ = i[01](, \S+ = i[01])* ⊢)/m.test(text);

/** An implication between equations on one line, with no name before it, such as `isSet A → p ≡ refl`. */
export const isBareType = (tokens: readonly AgdaToken[]): boolean =>
  ['→', '≡'].every((word) => tokens.some(({ text }) => text === word)) &&
  !tokens.slice(1).some(({ startsLine }) => startsLine) &&
  outsideBrackets(tokens, ({ text }) => [':', '=', 'Goal:'].includes(text)) < 0;

/** Tells Agda from .cube text and from prose. */
export function looksLikeAgda(text: string): boolean {
  const tokens = tokenize(text);
  const words = tokens.map((token) => token.text);
  const isCube = /:\s*\([^()]*\)\s*\[/.test(text) && !words.includes('≡') && !words.includes('⊢');
  return (
    !isCube &&
    (isGoalDisplay(text) || isBareType(tokens) || (words.includes(':') && words.some((word) => AGDA_WORDS.has(word))))
  );
}
