import { tokenize } from './tokens.js';

const AGDA_WORDS = new Set(['≡', 'PathP', 'Path', 'Square', 'Cube', 'module', 'import']);

/** It has a goal, or a face of a boundary such as `i = i0 ⊢ x`. */
export const isGoalDisplay = (text: string): boolean =>
  /^[ \t]*(--[ \t]*)?(Goal:|\S+ = i[01](, \S+ = i[01])* ⊢)/m.test(text);

/** Tells Agda from .cube text and from prose. */
export function looksLikeAgda(text: string): boolean {
  const words = tokenize(text).map((token) => token.text);
  const isCube = /:\s*\([^()]*\)\s*\[/.test(text) && !words.includes('≡') && !words.includes('⊢');
  return !isCube && (isGoalDisplay(text) || (words.includes(':') && words.some((word) => AGDA_WORDS.has(word))));
}
