import type { Span } from '../diagnostic.js';

export type TokenKind = 'name' | 'keyword' | 'symbol' | 'divider' | 'comment' | 'stray' | 'end';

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
  ...Array.from('*·•⋅').flatMap((dot) => [[dot, '∙'] as const, [dot + dot, '∙∙'] as const]),
]);

const TOKEN = new RegExp(
  [
    String.raw`(?<divider>-{3,}(?=[^\S\r\n]*(?:[\r\n]|$)))`,
    String.raw`(?<comment>--[^\r\n]*)`,
    String.raw`(?<symbol>->|\\/|/\\|\*\*|∙∙|··|••|⋅⋅|[01](?!\d)|[()[\]|,:=?~¬*∙·•⋅∧∨→↦])`,
    String.raw`(?<name>[\p{L}_⋆][\p{L}\p{N}\p{M}_⋆'′″‴]*)`,
    String.raw`\d+|\S`,
  ].join('|'),
  'gu',
);

function kindOf(match: RegExpExecArray): TokenKind {
  if (SPELLINGS.has(match[0])) return 'symbol';
  if (KEYWORDS.has(match[0])) return 'keyword';
  return (['name', 'symbol', 'comment', 'divider'] as const).find((kind) => match.groups?.[kind]) ?? 'stray';
}

/** Never fails: what is not part of the language comes back as a stray token. */
export function tokenize(source: string): Token[] {
  return Array.from(source.matchAll(TOKEN), (match) => ({
    kind: kindOf(match),
    text: SPELLINGS.get(match[0]) ?? match[0],
    from: match.index,
    to: match.index + match[0].length,
  }));
}
