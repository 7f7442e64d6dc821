import { UNIVERSE } from '../../kernel/terms/universe.js';
import { ParseError, type Span } from '../diagnostic.js';
import { MAX_DECLARATIONS, tooLong } from '../limits.js';
import { Cursor } from './cursor.js';
import { parseBinders } from './parse-dimension.js';
import { parseBoundary, parseTerm, parseStatedType } from './parse-term.js';
import { parseParameters, startsType, parseType, parseOver, parseLevel } from './parse-type.js';
import { Recovery } from './recovery.js';
import { skipDeclaration } from './resume.js';
import type { CellSyntax, Declaration, DefinitionSyntax, FileSyntax, GoalSyntax, Name, TypeSyntax } from './surface.js';
import { tokenFrom, type Token } from './tokens.js';

const GOALS_COME_LATER = 'Goals come after the cells, below a line of three dashes (---).';

function definition(cursor: Cursor): DefinitionSyntax {
  const first = cursor.take();
  const name = cursor.name('the name of the definition');
  const dims = cursor.next.text === '(' ? parseBinders(cursor) : [];
  cursor.expect('=', 'before the body of the definition');
  return { kind: 'definition', name, dims, body: parseTerm(cursor), ...cursor.since(first) };
}

function statement(cursor: Cursor, name: Name): Pick<CellSyntax, 'name' | 'type' | 'over' | 'dims' | 'boundary'> {
  if (cursor.next.text !== ':') {
    throw new ParseError(name, `Expected ":" after ${name.text}, as in ${name.text} : (i)[i = 0 -> x].`);
  }
  cursor.take();
  const stated = cursor.next.kind === 'name' ? parseStatedType(cursor) : undefined;
  const { to } = cursor.since(name);
  // A point needs no more than its type.
  if (stated && !['(', '['].includes(cursor.peek(0).text))
    return { name, ...stated, dims: [], boundary: { faces: [], from: to, to } };
  const [dims, boundary, over] = [parseBinders(cursor), parseBoundary(cursor), parseOver(cursor)];
  if (stated && over) throw new ParseError(over, `The type of ${name.text} is stated twice. Keep one of the two.`);
  return { name, over, ...stated, dims, boundary };
}

function cell(cursor: Cursor): CellSyntax {
  const first = cursor.next;
  if (first.text === '?' || first.text === 'lemma') throw new ParseError(first, GOALS_COME_LATER);
  const name = cursor.name('a cell such as x : ()[]');
  const isFamily = cursor.next.text === '(' && cursor.afterBrackets === ':';
  const parts = { parameters: isFamily ? parseParameters(cursor) : [], ...statement(cursor, name) };
  if (isFamily) cursor.families.add(name.text);
  const level = parts.type?.text === UNIVERSE.name && cursor.accept(':') ? parseLevel(cursor) : undefined;
  if (cursor.next.text === '=') throw new ParseError(cursor.next, `Only a goal has a proof. ${GOALS_COME_LATER}`);
  return { kind: 'cell', ...parts, level, ...cursor.since(first) };
}

function goal(cursor: Cursor): GoalSyntax {
  const first = cursor.next;
  const isLemma = cursor.accept('lemma');
  const name = cursor.accept('?') ? { text: '?', ...cursor.since(first) } : cursor.name('a goal such as ? : (i)[]');
  const parts = statement(cursor, name);
  const proof = cursor.accept('=') ? parseTerm(cursor) : undefined;
  return { kind: 'goal', isLemma, ...parts, proof, ...cursor.since(first) };
}

function theoryComments(comments: readonly Token[]): Name[] {
  return comments.flatMap(({ text, from }) => {
    const [, lead, word] = /^(--\s*theory\s*:\s*)(de morgan|\S+)\s*$/i.exec(text) ?? [];
    return lead && word ? { text: word, from: from + lead.length, to: from + lead.length + word.length } : [];
  });
}

/** Reads declarations one after another. After a fault it goes on at the next line that starts one. */
class FileParser {
  readonly declarations: Declaration[] = [];
  readonly types: TypeSyntax[] = [];
  divider?: Span;
  private cursor: Cursor;
  private earlierComments: Token[] = [];
  /** A term cannot be parsed without knowing whether its head is a family. */
  private readonly perhapsFamilies = new Set<string>();
  private isDividerBlamed = false;
  /** The end of whatever was parsed last, unless a fault has come since. */
  private parsedUpTo?: number;

  constructor(
    private readonly source: string,
    private readonly recovery: Recovery,
  ) {
    this.cursor = new Cursor(source);
  }

  get comments(): Token[] {
    return [...this.earlierComments, ...this.cursor.comments];
  }

  parse(): void {
    while (this.cursor.next.kind !== 'end' && !this.recovery.isFull) {
      const first = this.cursor.next;
      if (this.declarations.length + this.types.length === MAX_DECLARATIONS && first.kind !== 'divider')
        return this.recovery.report(new ParseError(first, 'A file may have 20,000 cells, definitions and goals.'));
      try {
        this.parseOne();
        this.parsedUpTo = this.cursor.since(first).to;
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        this.recover(first, error);
      }
    }
  }

  private parseOne(): void {
    const { cursor } = this;
    if (cursor.next.kind === 'divider') {
      const dashes = cursor.take();
      this.divider ??= dashes;
    } else if (startsType(cursor)) this.types.push(parseType(cursor));
    else if (cursor.next.text === 'def') this.declarations.push(definition(cursor));
    else this.declarations.push(this.divider ? goal(cursor) : cell(cursor));
    cursor.declared.add(this.declarations.at(-1)?.name.text ?? '');
  }

  /** A slip can end a declaration early. What is left over then is the fault, and what came before it means nothing. */
  private withdrawUnfinished(leftOver: Token): void {
    const last = this.declarations.at(-1);
    if (!last || last.to !== this.parsedUpTo) return;
    const isOnSameLine = !/[\r\n]/.test(this.source.slice(last.to, leftOver.from));
    if (!isOnSameLine && (leftOver.kind !== 'symbol' || leftOver.text === '?')) return;
    this.declarations.pop();
    this.recovery.lose(last.name.text);
  }

  private recover(first: Token, fault: ParseError): void {
    const { source, recovery, perhapsFamilies } = this;
    const { end, declared, mentioned } = skipDeclaration(source, first, fault.span.from);
    const lacksDivider = fault.message.endsWith(GOALS_COME_LATER);
    const follows = (lacksDivider && this.isDividerBlamed) || [...perhapsFamilies].some((name) => mentioned.has(name));
    if (!follows) recovery.report(fault);
    this.isDividerBlamed ||= lacksDivider || /^[-–—−]/.test(first.text);
    this.withdrawUnfinished(first);
    const { families, declared: names, types } = this.cursor;
    for (const name of declared) {
      recovery.lose(name, first.text === 'type');
      (first.text === 'type' ? types : names).add(name);
    }
    const hasLateColon = tokenFrom(source, first.to)?.text !== ':' && source.slice(first.to, end).includes(':');
    if (first.kind === 'name' && first.text !== 'type' && hasLateColon) perhapsFamilies.add(first.text);
    this.parsedUpTo = undefined;
    this.earlierComments = this.comments.filter(({ from }) => from < end);
    this.cursor = new Cursor(source, families, names, types, end);
  }
}

/** The declarations that could be read. The faults of the others go to `recovery`. */
export function parseDeclarations(source: string, recovery: Recovery): FileSyntax {
  const excess = tooLong(source);
  if (excess) throw new ParseError(excess.span, excess.message);
  const parser = new FileParser(source, recovery);
  parser.parse();
  const [theory, second] = theoryComments(parser.comments);
  if (second) recovery.report(new ParseError(second, 'The theory is set twice. Keep one "-- theory:" comment.'));
  return { types: parser.types, declarations: parser.declarations, divider: parser.divider, theory };
}

/** @throws ParseError */
export function parseFile(source: string): FileSyntax {
  const recovery = new Recovery();
  const syntax = parseDeclarations(source, recovery);
  recovery.finish();
  return syntax;
}
