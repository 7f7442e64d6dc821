import { ParseError, type Span } from '../../syntax/diagnostic.js';
import { MAX_AGDA_DECLARATIONS, MAX_AGDA_TOKENS } from '../../syntax/limits.js';

export interface AgdaToken extends Span {
  /** A hole is `?`, however it was written. */
  readonly text: string;
  readonly column: number;
  readonly startsLine: boolean;
}

const SPELLINGS = new Map([
  ['->', '→'],
  ['\\', 'λ'],
  ['forall', '∀'],
  ['··', '∙∙'],
]);

const TOKEN =
  /--.*|\{[-!]|"(?:\\.|[^"\\\n])*"?|'(?:\\\w+|\\?[^\\\n])'(?![^\s(){};])|[(){};@]|[\\λ](?=[\p{L}_])|[^\s(){};@"]+/gu;

const TRAILING_SURROGATE = /[\udc00-\udfff]/g;

/** Past the bracket that closes a comment or a hole. Both may be nested. */
function endOfNested(source: string, from: number): number {
  const brackets = source[from + 1] === '!' ? /\{!|!\}/g : /\{-|-\}/g;
  brackets.lastIndex = from;
  let depth = 0;
  for (let found = brackets.exec(source); found; found = brackets.exec(source)) {
    depth += found[0].startsWith('{') ? 1 : -1;
    if (depth === 0) return brackets.lastIndex;
  }
  return source.length;
}

/** It stops after one token too many. */
export function tokenize(source: string): AgdaToken[] {
  const tokens: AgdaToken[] = [];
  const pattern = new RegExp(TOKEN);
  let [column, seen] = [0, 0];
  for (let match = pattern.exec(source); match && tokens.length <= MAX_AGDA_TOKENS; match = pattern.exec(source)) {
    const [text, from] = [match[0], match.index];
    if (text === '{-' || text === '{!') pattern.lastIndex = endOfNested(source, from);
    if (text === '{-' || text.startsWith('--')) continue;
    const passed = source.slice(seen, from);
    const lineBreak = passed.lastIndexOf('\n');
    column = (lineBreak >= 0 ? 0 : column) + passed.slice(lineBreak + 1).replace(TRAILING_SURROGATE, '').length;
    seen = from;
    tokens.push({
      text: text === '{!' ? '?' : (SPELLINGS.get(text) ?? text),
      from,
      to: pattern.lastIndex,
      column,
      startsLine: lineBreak >= 0 || tokens.length === 0,
    });
  }
  return tokens;
}

/** Agda's layout rule: a line that is not indented beyond the block's first token starts its next item. */
export function itemsOf(block: readonly AgdaToken[]): AgdaToken[][] {
  const items: AgdaToken[][] = [];
  for (const token of block) {
    const last = items.at(-1);
    if (!last || (token.startsLine && token.column <= (block[0]?.column ?? 0))) items.push([token]);
    else last.push(token);
    if (items.length > MAX_AGDA_DECLARATIONS)
      throw new ParseError(token, `A block may have ${MAX_AGDA_DECLARATIONS} declarations.`);
  }
  return items;
}

/** The place of the first such token that is outside all brackets, or -1. */
export function outsideBrackets(
  tokens: readonly AgdaToken[],
  isWanted: (token: AgdaToken, index: number) => boolean,
): number {
  let depth = 0;
  return tokens.findIndex((token, index) => {
    if (depth === 0 && isWanted(token, index)) return true;
    if (token.text === '(' || token.text === '{') depth++;
    if (token.text === ')' || token.text === '}') depth--;
    return false;
  });
}
