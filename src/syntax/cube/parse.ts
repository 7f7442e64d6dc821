import { UNIVERSE } from '../../kernel/terms/universe.js';
import { ParseError, type Span } from '../diagnostic.js';
import { MAX_DECLARATIONS, tooLong } from '../limits.js';
import { Cursor } from './cursor.js';
import { parseBinders, parseBoundary, parseTerm, parseStatedType } from './parse-term.js';
import { parseParameters, startsType, parseType, parseOver, parseLevel } from './parse-type.js';
import type { CellSyntax, Declaration, DefinitionSyntax, FileSyntax, GoalSyntax, Name, TypeSyntax } from './surface.js';
import type { Token } from './tokens.js';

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

/** @throws ParseError at the first token that does not fit. */
export function parseFile(source: string): FileSyntax {
  const excess = tooLong(source);
  if (excess) throw new ParseError(excess.span, excess.message);
  const cursor = new Cursor(source);
  const declarations: Declaration[] = [];
  const types: TypeSyntax[] = [];
  let divider: Span | undefined;
  while (cursor.next.kind !== 'end') {
    if (declarations.length + types.length === MAX_DECLARATIONS && cursor.next.kind !== 'divider')
      throw new ParseError(cursor.next, 'A file may have 20,000 cells, definitions and goals.');
    if (cursor.next.kind === 'divider') {
      const dashes = cursor.take();
      divider ??= dashes;
    } else if (startsType(cursor)) types.push(parseType(cursor));
    else if (cursor.next.text === 'def') declarations.push(definition(cursor));
    else declarations.push(divider ? goal(cursor) : cell(cursor));
    cursor.declared.add(declarations.at(-1)?.name.text ?? '');
  }
  const [theory, second] = theoryComments(cursor.comments);
  if (second) throw new ParseError(second, 'The theory is set twice. Keep one "-- theory:" comment.');
  return { types, declarations, divider, theory };
}
