import { hasAgda } from './agda.js';
import { hasLatex } from './latex.js';

export default function requireAgda() {
  if (process.env.CI && !hasLatex) throw new Error('LaTeX is not installed, and under CI it must check our output.');
  if (hasAgda) return;
  if (process.env.CI) throw new Error('Agda is not installed, and under CI it must check our output.');
  console.warn('Agda is not installed, so the tests in which it checks our output are skipped (Debian: agda-bin).');
}
