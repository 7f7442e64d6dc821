import type { Span } from '../diagnostic.js';

type TokenKind = 'name' | 'keyword' | 'symbol' | 'divider' | 'comment' | 'stray' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** Symbols with several spellings have just one here. */
  readonly text: string;
}

export const KEYWORDS: ReadonlySet<string> = new Set(['def', 'lemma', 'hcomp', 'fill', 'sym', 'inv', 'refl']);

const SPELLINGS = new Map<string, string>([
  ['∧', '/\\'],
  ['∨', '\\/'],
  ['→', '->'],
  ['↦', '->'],
  ['i0', '0'],
  ['i1', '1'],
  ['¬', '~'],
  ['∼', '~'],
  ['∣', '|'],
  ...Array.from('*·•⋅').flatMap((dot) => [[dot, '∙'] as const, [dot + dot, '∙∙'] as const]),
]);

/** A divider, a comment, a symbol, a name, or anything else. */
const TOKEN = new RegExp(
  [
    String.raw`(-{3,}(?=[^\S\r\n]*(?:[\r\n]|$)))`,
    String.raw`(--[^\r\n]*)`,
    String.raw`(->|\\/|/\\|\*\*|∙∙|··|••|⋅⋅|[01](?!\d)|[()[\]|∣,:=?~∼¬*∙·•⋅∧∨→↦])`,
    String.raw`([\p{L}_⋆][\p{L}\p{N}\p{M}_⋆'’′″‴]*)`,
    String.raw`\d+|\S`,
  ].join('|'),
  'gu',
);

function kindOf(match: RegExpExecArray): TokenKind {
  if (match[3] || SPELLINGS.has(match[0])) return 'symbol';
  if (match[4]) return KEYWORDS.has(match[0]) ? 'keyword' : 'name';
  if (match[2]) return 'comment';
  return match[1] ? 'divider' : 'stray';
}

/** The first token from an offset on. Never fails: what is not part of the language comes back as a stray token. */
export function tokenFrom(source: string, offset: number): Token | undefined {
  TOKEN.lastIndex = offset;
  const match = TOKEN.exec(source);
  if (!match) return undefined;
  return { kind: kindOf(match), text: SPELLINGS.get(match[0]) ?? match[0], from: match.index, to: TOKEN.lastIndex };
}

export function tokenize(source: string): Token[] {
  const tokens = [];
  for (let token = tokenFrom(source, 0); token; token = tokenFrom(source, token.to)) tokens.push(token);
  return tokens;
}
