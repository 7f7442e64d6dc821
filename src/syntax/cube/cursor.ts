import { Unreadable, type Span } from '../diagnostic.js';
import type { Name } from './surface.js';
import type { Token } from './tokens.js';

const MAX_NESTING = 500;

/** The parser's place in the tokens. */
export class Cursor {
  private readonly tokens: readonly Token[];
  private readonly end: Token;
  private readonly closers = new Map<number, number>();
  private index = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    tokens: readonly Token[],
  ) {
    this.tokens = tokens.filter((token) => token.kind !== 'comment');
    const last = this.tokens.at(-1)?.to ?? 0;
    this.end = { kind: 'end', text: '', from: last, to: last };
    const open: number[] = [];
    this.tokens.forEach(({ text }, index) => {
      if (text === '(') open.push(index);
      if (text === ')') this.closers.set(open.pop() ?? -1, index);
    });
  }

  get next(): Token {
    return this.tokens[this.index] ?? this.end;
  }

  /** What follows the bracket that closes the next token. */
  get afterBrackets(): string | undefined {
    const closer = this.closers.get(this.index);
    return closer === undefined ? undefined : this.tokens[closer + 1]?.text;
  }

  /** From the start of `first` to the end of the last token taken. */
  since(first: Span): Span {
    return { from: first.from, to: this.tokens[this.index - 1]?.to ?? first.to };
  }

  take(): Token {
    return this.tokens[this.index++] ?? this.end;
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
    if (this.next.kind === 'keyword' && this.tokens[this.index + 1]?.text === ':') {
      throw new Unreadable(this.next, `${this.next.text} is a reserved word. Choose another name.`);
    }
    if (this.next.kind !== 'name') this.fail(expected);
    const { text, from, to } = this.take();
    return { text, from, to };
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING) throw new Unreadable(this.next, `This is nested more than ${MAX_NESTING} deep.`);
    const result = parse();
    this.depth--;
    return result;
  }

  fail(expected: string): never {
    throw new Unreadable(this.next, `Expected ${expected}, but found ${this.describeNext()}.`);
  }

  private describeNext(): string {
    const { kind, from, to } = this.next;
    const written = this.source.slice(from, to);
    if (kind === 'end') return 'the end of the text';
    if (kind === 'keyword') return `the reserved word "${written}"`;
    if (kind !== 'stray' || /^[ -~]+$/.test(written)) return `"${written}"`;
    // The code tells a look-alike, or a character that shows as nothing, from the real thing.
    const code = `U+${(written.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    return /\p{C}/u.test(written) ? `the invisible character ${code}` : `"${written}" (${code})`;
  }
}
