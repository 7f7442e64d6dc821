import { Marked, type MarkedToken, type Token, type TokenizerExtension } from 'marked';

export interface MathToken {
  readonly type: 'math';
  readonly raw: string;
  /** In TeX. */
  readonly text: string;
  readonly isDisplayed: boolean;
}

export const isMath = (token: Token): token is Token & MathToken => token.type === 'math';

const DISPLAYED = /^\$\$((?:\\[^]|[^\\$`])+)\$\$/;

/** The dollars hug the formula and no digit follows, so that "$5 and $10" stays text. */
const INLINE = /^\$(?!\s)((?:\\[^]|[^\\$`])+)(?<!\s)\$(?!\d)/;

function mathAt(source: string, pattern: RegExp): MathToken | undefined {
  const [raw, text] = pattern.exec(source) ?? [];
  return raw && text ? { type: 'math', raw, text, isDisplayed: pattern === DISPLAYED } : undefined;
}

const EXTENSIONS: TokenizerExtension[] = [
  // As a block, a displayed formula may have lines that would otherwise start a list or underline a heading.
  { name: 'math', level: 'block', tokenizer: (source) => mathAt(source, DISPLAYED) },
  {
    name: 'math',
    level: 'inline',
    start: (source) => source.indexOf('$'),
    tokenizer: (source) => mathAt(source, DISPLAYED) ?? mathAt(source, INLINE),
  },
];

const reader = new Marked({ extensions: EXTENSIONS });

export const tokensOf = (markdown: string): MarkedToken[] =>
  reader.lexer(markdown.replace(/^\uFEFF/, '')) as MarkedToken[];

/** The tokens of a heading's text. */
export const inlineTokensOf = (text: string): Token[] => reader.Lexer.lexInline(text, reader.defaults);

/** Each block with the line on which it starts, from 1. */
export function withLines(tokens: readonly MarkedToken[]): [MarkedToken, number][] {
  let next = 1;
  return tokens.map((token) => {
    const line = next;
    next += token.raw.split('\n').length - 1;
    return [token, line];
  });
}

/** The words after a code block's fence. Any other token has none. */
export const wordsOfFence = (token: Token): string[] =>
  token.type === 'code' ? (((token.lang as string | undefined) ?? '').toLowerCase().match(/\S+/g) ?? []) : [];

/** The token and all that lie within it. */
export function everyToken(token: Token): Token[] {
  const all: Token[] = [];
  void reader.walkTokens([token], (each) => void all.push(each));
  return all;
}
