import { ParseError, type Span } from '../diagnostic.js';
import { MAX_NESTING } from '../limits.js';
import type { Name } from './surface.js';
import { tokenFrom, type Token } from './tokens.js';

const TOO_DEEP = `This is nested more than ${MAX_NESTING} deep.`;
const DASH_ADVICE = ' An editor may have put that for plain dashes, as in --, --- or ->';

/** The parser's place in a text. Tokens are read as they are needed, so a fault in a huge text is found early. */
export class Cursor {
  /** Those that have been passed. */
  readonly comments: Token[] = [];
  private readonly tokens: Token[] = [];
  private readonly closers = new Map<number, number>();
  private readonly unclosed: number[] = [];
  private end?: Token;
  private index = 0;
  private depth = 0;

  /** `families` are the names that take terms, and not dimensions, in their first brackets. `declared` and `types` have the names so far. */
  constructor(
    private readonly source: string,
    readonly families = new Set<string>(),
    readonly declared = new Set<string>(),
    readonly types = new Set<string>(),
    private offset = 0,
  ) {}

  peek(ahead: number): Token {
    return this.tokenAt(this.index + ahead);
  }

  get next(): Token {
    return this.tokenAt(this.index);
  }

  /** What follows the bracket that closes the next token. */
  get afterBrackets(): string | undefined {
    const around = this.unclosed.length;
    while (!this.closers.has(this.index) && !this.end) {
      const token = this.tokenAt(this.tokens.length);
      if (this.unclosed.length > around + MAX_NESTING) throw new ParseError(token, TOO_DEEP);
    }
    const closer = this.closers.get(this.index);
    return closer === undefined ? undefined : this.tokenAt(closer + 1).text;
  }

  private tokenAt(index: number): Token {
    const { tokens } = this;
    while (index >= tokens.length && !this.end) {
      const token = tokenFrom(this.source, this.offset);
      if (!token) {
        const last = tokens.at(-1)?.to ?? this.offset;
        this.end = { kind: 'end', text: '', from: last, to: last };
        break;
      }
      this.offset = token.to;
      if (token.text === '(') this.unclosed.push(tokens.length);
      if (token.text === ')') this.closers.set(this.unclosed.pop() ?? -1, tokens.length);
      (token.kind === 'comment' ? this.comments : tokens).push(token);
    }
    return tokens[index] ?? (this.end as Token);
  }

  /** From the start of `first` to the end of the last token taken. */
  since(first: Span): Span {
    return { from: first.from, to: this.tokens[this.index - 1]?.to ?? first.to };
  }

  take(): Token {
    return this.tokenAt(this.index++);
  }

  accept(text: string): boolean {
    const found = this.next.text === text;
    if (found) this.index++;
    return found;
  }

  expect(text: string, purpose: string): void {
    if (!this.accept(text)) this.fail(`"${text}" ${purpose}`);
  }

  name(expected: string): Name {
    if (this.next.kind === 'keyword' && this.tokenAt(this.index + 1).text === ':') {
      throw new ParseError(this.next, `${this.next.text} is a reserved word. Choose another name.`);
    }
    if (this.next.kind !== 'name') this.fail(expected);
    const { text, from, to } = this.take();
    return { text, from, to };
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING) throw new ParseError(this.next, TOO_DEEP);
    const result = parse();
    this.depth--;
    return result;
  }

  fail(expected: string): never {
    throw new ParseError(this.next, `Expected ${expected}, but found ${this.describeNext()}.`);
  }

  private describeNext(): string {
    const { kind, from, to } = this.next;
    const written = this.source.slice(from, to);
    if (kind === 'end') return 'the end of the text';
    if (kind === 'keyword') return `the reserved word "${written}"`;
    if (kind !== 'stray' || /^[ -~]+$/.test(written)) return `"${written}"`;
    // The code tells a look-alike, or a character that shows as nothing, from the real thing.
    const code = `U+${(written.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    if (/\p{C}/u.test(written)) return `the invisible character ${code}`;
    return `"${written}" (${code})${/[–—−]/.test(written) ? `.${DASH_ADVICE}` : ''}`;
  }
}
