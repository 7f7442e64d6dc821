import { tokenize } from './tokens.js';

const AGDA_WORDS = new Set(['≡', 'PathP', 'Path', 'Square', 'Cube', 'module', 'import']);

export const isGoalDisplay = (text: string): boolean => /^[ \t]*(--[ \t]*)?Goal:/m.test(text);

/** Tells Agda from .cube text and from prose. */
export function looksLikeAgda(text: string): boolean {
  const words = tokenize(text).map((token) => token.text);
  const isCube = /:\s*\([^()]*\)\s*\[/.test(text) && !words.includes('≡');
  return !isCube && (isGoalDisplay(text) || (words.includes(':') && words.some((word) => AGDA_WORDS.has(word))));
}
