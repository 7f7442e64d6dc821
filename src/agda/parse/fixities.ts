import { at } from '../../util/collections.js';
import { DEFAULT_FIXITY, LIBRARY_FIXITIES, type Fixities, type Fixity } from './operators.js';
import type { AgdaToken } from './tokens.js';

const isSame = (a: Fixity, b: Fixity): boolean => a.level === b.level && !a.isLeft === !b.isLeft;

/**
 * The library's operators, and those that the file declares. One table serves the whole file, so an operator that has
 * different fixities in different modules is marked as unsure.
 */
export function fixitiesIn(tokens: readonly AgdaToken[]): Fixities {
  const fixities = new Map(LIBRARY_FIXITIES);
  const declared = new Map<string, Fixity>();
  const margin = tokens.reduce((least, { column }) => Math.min(least, column), Infinity);
  tokens.forEach(({ text, column }, index) => {
    const isDeclared = tokens[index + 1]?.text === ':' && /^_[^_]+_?$/.test(text);
    if (isDeclared && !fixities.has(text)) fixities.set(text, DEFAULT_FIXITY);
    if (!/^infix[lr]?$/.test(text)) return;
    const fixity = { level: Number(tokens[index + 1]?.text), isLeft: text === 'infixl' };
    for (let next = index + 2; tokens[next]?.startsLine === false; next++) {
      const name = at(tokens, next).text;
      const rival = declared.get(name) ?? (column > margin ? LIBRARY_FIXITIES.get(name) : undefined);
      declared.set(name, { ...fixity, isUnsure: !!rival && (rival.isUnsure || !isSame(rival, fixity)) });
    }
  });
  return new Map([...fixities, ...declared]);
}
