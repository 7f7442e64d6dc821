import type { AgdaToken } from './tokens.js';

export interface MarkedToken extends AgdaToken {
  /** It followed `@0`, a dot or the like, so what it binds cannot be used freely. */
  readonly isRestricted?: boolean;
  /** It is a brace that stands for `{{` or `⦃`. */
  readonly isInstance?: boolean;
}

const OPENS = new Set(['(', '{', '⦃']);

/** Takes out the signs of irrelevance, erasure and instance arguments, and marks the tokens that they govern. */
export function withModalitiesMarked(tokens: readonly MarkedToken[]): MarkedToken[] {
  const marked: MarkedToken[] = [];
  const doubled: boolean[] = [];
  let isRestricted = false;
  for (let index = 0; index < tokens.length; index++) {
    const [before, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
    if (!token) break;
    const { text } = token;
    const isAsPattern = before?.to === token.from && !OPENS.has(before.text);
    if (text === '@' && next && !OPENS.has(next.text) && !isAsPattern) {
      isRestricted = true;
      index++;
    } else if (/^\.\.?$/.test(text) && next && OPENS.has(next.text)) isRestricted = true;
    else {
      const isDoubled = text === '{' && next?.text === '{' && next.from === token.to;
      if (text === '{') doubled.push(isDoubled);
      if (isDoubled || (text === '}' && doubled.pop())) index++;
      marked.push({
        ...token,
        text: text === '⦃' ? '{' : text === '⦄' ? '}' : text,
        isRestricted: isRestricted || token.isRestricted,
        isInstance: isDoubled || text === '⦃' || token.isInstance,
      });
      isRestricted = false;
    }
  }
  return marked;
}
