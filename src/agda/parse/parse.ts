import { spanning, ParseError, type Span } from '../../syntax/diagnostic.js';
import { MAX_AGDA_NESTING, MAX_AGDA_ROW } from '../../syntax/limits.js';
import { abstracted, nameAt, type Argument, type Binder, type Case, type Expression } from './expression.js';
import { withModalitiesMarked, type MarkedToken } from './modalities.js';
import { grouped, type Fixities } from './operators.js';
import { itemsOf, outsideBrackets, type AgdaToken } from './tokens.js';

const ENDS_A_TERM = new Set([')', '}', ';', '→', '=', ':', 'in', 'where', 'with', 'rewrite', '|', '']);
const NOT_NAMES = new Set(['(', '{', 'λ', '∀', '?', '@', 'let', 'open', 'record', 'do']);

export class Parser {
  private readonly tokens: readonly MarkedToken[];
  private position = 0;
  private nesting = 0;

  /** `near` is blamed if there are no tokens at all. */
  constructor(
    tokens: readonly AgdaToken[],
    private readonly fixities: Fixities,
    private readonly near: Span,
  ) {
    this.tokens = withModalitiesMarked(tokens);
  }

  wholeExpression(): Expression {
    return this.toEnd(this.expression());
  }

  wholePatterns(): Binder[] {
    const patterns = this.binders();
    if (!this.peek()) return patterns;
    throw new ParseError(this.here(), 'Kanvas reads only variables on the left of a clause, and this is not one.');
  }

  /** The parameters of a module. */
  wholeBinders(): Binder[] {
    return this.toEnd(this.binders());
  }

  private toEnd<T>(result: T): T {
    if (this.peek()) throw new ParseError(this.here(), `Kanvas cannot read "${this.peek()}" here.`);
    return result;
  }

  private peek = (ahead = 0): string => this.tokens[this.position + ahead]?.text ?? '';

  private here = (): Span => this.tokens[this.position] ?? this.tokens.at(-1) ?? this.near;

  private take(text: string): boolean {
    if (this.peek() !== text) return false;
    this.position++;
    return true;
  }

  private expect(text: string): Span {
    const span = this.here();
    if (!this.take(text)) throw new ParseError(span, `Expected "${text}" here.`);
    return span;
  }

  private isName = (ahead = 0): boolean => !ENDS_A_TERM.has(this.peek(ahead)) && !NOT_NAMES.has(this.peek(ahead));

  private name() {
    if (!this.isName()) throw new ParseError(this.here(), 'Expected a name here.');
    const name = nameAt(this.here(), this.peek());
    this.position++;
    return name;
  }

  /** A dot makes it a projection, a dot pattern or a constructor of another module. */
  private boundName() {
    if (this.peek().includes('.')) throw new ParseError(this.here(), `Kanvas cannot read "${this.peek()}" here.`);
    return this.name();
  }

  /** Whether a bracket opens here, followed by names and then this token. */
  private opensNamesAnd(text: string): boolean {
    let ahead = 1;
    while (this.isName(ahead)) ahead++;
    return (this.peek() === '(' || this.peek() === '{') && ahead > 1 && this.peek(ahead) === text;
  }

  private label(): string | undefined {
    if (this.peek(1) !== '=') return undefined;
    const { text } = this.name();
    this.position++;
    return text;
  }

  private binders(isLambda = false): Binder[] {
    const binders: Binder[] = [];
    for (;;) {
      const isImplicit = this.peek() === '{';
      const start = this.position;
      const isRestricted = () => this.tokens.slice(start, this.position).some((token) => token.isRestricted);
      if (isLambda && /^\.[^.]+$/.test(this.peek())) binders.push({ name: this.name(), isImplicit });
      else if (this.isName()) binders.push({ name: this.boundName(), isImplicit, isRestricted: isRestricted() });
      else if (isImplicit || this.opensNamesAnd(':')) {
        const isInstance = this.tokens[this.position++]?.isInstance;
        const label = this.label();
        const names = [this.boundName()];
        while (this.isName()) names.push(this.boundName());
        const manner = { isImplicit, isInstance, label, isRestricted: isRestricted() };
        const type = this.take(':') ? this.expression() : undefined;
        this.expect(isImplicit ? '}' : ')');
        binders.push(...names.map((name) => ({ name, type, ...manner })));
      } else return binders;
    }
  }

  private expression(): Expression {
    if (++this.nesting > MAX_AGDA_NESTING)
      throw new ParseError(this.here(), `Terms may be nested ${MAX_AGDA_NESTING} deep.`);
    const expression = this.take('∀') || this.opensNamesAnd(':') ? this.quantified() : this.arrow();
    this.nesting--;
    return expression;
  }

  private quantified(): Expression {
    const binders = this.binders();
    this.expect('→');
    return abstracted('pi', binders, this.expression());
  }

  private arrow(): Expression {
    const isRestricted = this.tokens[this.position]?.isRestricted || this.peek().startsWith('.');
    const atoms: Argument[] = [];
    while (!ENDS_A_TERM.has(this.peek())) {
      if (atoms.length === MAX_AGDA_ROW)
        throw new ParseError(this.here(), `A term may have ${MAX_AGDA_ROW} parts side by side.`);
      atoms.push(this.argument());
    }
    const type = grouped(atoms, this.fixities, this.here());
    if (!this.take('→')) return type;
    return abstracted('pi', [{ name: nameAt(type, '_'), type, isImplicit: false, isRestricted }], this.expression());
  }

  private argument(): Argument {
    const start = this.here();
    const isInstance = this.tokens[this.position]?.isInstance;
    if (this.take('{')) {
      const [label, value] = [this.label(), this.expression()];
      this.expect('}');
      return { value, label, isImplicit: true, isInstance };
    }
    if (this.take('(')) {
      const inner = this.expression();
      const span = spanning(start, this.expect(')'));
      // A name in brackets is not an operator's word.
      return { value: inner.kind === 'name' ? { kind: 'application', head: inner, args: [], ...span } : inner };
    }
    if (this.take('?')) return { value: { kind: 'hole', from: start.from, to: start.to } };
    if (this.take('let')) return { value: this.local(start) };
    return { value: this.take('λ') ? this.lambda(start) : this.name() };
  }

  private local(start: Span): Expression {
    const [name, binders] = [this.name(), this.binders()];
    this.expect('=');
    const value = abstracted('lambda', binders, this.expression());
    this.expect('in');
    const body = this.expression();
    return { kind: 'let', name, value, body, ...spanning(start, body) };
  }

  private lambda(start: Span): Expression {
    if (this.take('where')) return this.casesInLayout(start);
    const isImplicitBinder = this.opensNamesAnd('}') || this.opensNamesAnd(':') || this.opensNamesAnd('=');
    if (!isImplicitBinder && this.take('{')) {
      const cases = [this.oneCase()];
      while (this.take(';')) cases.push(this.oneCase());
      return { kind: 'cases', cases, ...spanning(start, this.expect('}')) };
    }
    const binders = this.binders(true);
    if (this.take('('))
      return abstracted('lambda', binders, { kind: 'cases', cases: [], ...spanning(start, this.expect(')')) });
    this.expect('→');
    const whole = abstracted('lambda', binders, this.expression());
    return { ...whole, from: start.from };
  }

  private casesInLayout(start: Span): Expression {
    const rest = this.tokens.slice(this.position);
    const end = outsideBrackets(
      rest,
      ({ text, startsLine, column }) => text === ')' || text === '}' || (startsLine && column < (rest[0]?.column ?? 0)),
    );
    const block = end < 0 ? rest : rest.slice(0, end);
    this.position += block.length;
    const cases = itemsOf(block).map((item) => {
      const parser = new Parser(item, this.fixities, start);
      parser.nesting = this.nesting;
      return parser.toEnd(parser.oneCase());
    });
    return { kind: 'cases', cases, ...spanning(start, block.at(-1) ?? start) };
  }

  private oneCase(): Case {
    const binders = this.binders();
    const equations: [Expression, Expression][] = [];
    while (this.take('(')) {
      const left = this.expression();
      this.expect('=');
      equations.push([left, this.expression()]);
      this.expect(')');
    }
    this.expect('→');
    return { binders, equations, body: this.expression() };
  }
}
