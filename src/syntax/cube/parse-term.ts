import type { Endpoint } from '../../kernel/interval/clause.js';
import { ParseError } from '../diagnostic.js';
import { MAX_FACES } from '../limits.js';
import type { Cursor } from './cursor.js';
import {
  endpoint,
  parseDim,
  dimAtom,
  parseArguments,
  hasArguments,
  oneBinder,
  parseBinders,
} from './parse-dimension.js';
import type {
  BoundarySyntax,
  Condition,
  DimSyntax,
  FaceSyntax,
  Name,
  PathSyntax,
  TermSyntax,
  InstanceSyntax,
  LevelSyntax,
  StatedType,
  TransportSyntax,
} from './surface.js';

function face(cursor: Cursor): FaceSyntax {
  const first = cursor.next;
  const conditions: Condition[] = [];
  do {
    const constrained = parseDim(cursor);
    cursor.expect('=', 'in a face such as i = 0');
    conditions.push({ dim: constrained, end: endpoint(cursor) });
  } while (cursor.accept(','));
  cursor.expect('->', 'between a face and its term');
  return { conditions, term: parseTerm(cursor), ...cursor.since(first) };
}

export function parseBoundary(cursor: Cursor): BoundarySyntax {
  const first = cursor.next;
  cursor.expect('[', 'to start the faces (write [] for none)');
  const faces = [];
  while (!cursor.accept(']')) {
    if (cursor.next.kind === 'end') cursor.fail('a face or "]"');
    if (faces.length === MAX_FACES) throw new ParseError(cursor.next, `A boundary may have ${MAX_FACES} faces.`);
    faces.push(face(cursor));
    if (cursor.next.text === '∙') cursor.fail('"|" or "]" (a composite is written as in (p ∙ q)(i))');
    if (cursor.next.text !== ']' && !cursor.accept('|')) cursor.fail('"|" before another face, or "]"');
  }
  return { faces, ...cursor.since(first) };
}

const startsLine = (cursor: Cursor, ahead: number): boolean =>
  cursor.peek(ahead).text === '(' && cursor.peek(ahead + 1).kind === 'name' && cursor.peek(ahead + 2).text === '->';

/** `(k -> L(k))`. */
function lineOfTypes(cursor: Cursor): { bound: Name; line: TermSyntax } {
  cursor.take();
  const bound = cursor.name('the name of a dimension');
  cursor.take();
  const line = parseTerm(cursor);
  cursor.expect(')', 'after the line of types');
  return { bound, line };
}

function filler(cursor: Cursor): TermSyntax {
  const first = cursor.take();
  let start: Endpoint = 0;
  let target: DimSyntax = { kind: 'end', end: 1, ...cursor.since(first) };
  if (first.text === 'fill') {
    start = endpoint(cursor);
    cursor.expect('->', 'as in fill 0 -> j');
    target = dimAtom(cursor);
  }
  const direction =
    first.text !== 'hcomp' && startsLine(cursor, 0) ? lineOfTypes(cursor) : { bound: oneBinder(cursor) };
  const sides = parseBoundary(cursor);
  return { kind: 'fill', start, target, ...direction, sides, base: parseTerm(cursor), ...cursor.since(first) };
}

function transport(cursor: Cursor): TransportSyntax {
  const first = cursor.take();
  const [line, extent] = [lineOfTypes(cursor), dimAtom(cursor)];
  return { kind: 'transp', ...line, extent, point: parseTerm(cursor), ...cursor.since(first) };
}

/** No text can mention this dimension. */
const UNWRITTEN_DIMENSION = '•';

/** `transport(L, u)` or `subst(B, p, u)`. */
function substitution(cursor: Cursor): TransportSyntax {
  const first = cursor.take();
  const usage = `as in ${first.text === 'subst' ? 'subst(B, p, u)' : 'transport(L, u)'}`;
  cursor.take();
  const family = first.text === 'subst' ? cursor.name(`a family of types, ${usage}`) : undefined;
  if (family) cursor.expect(',', `after the family, ${usage}`);
  const start = cursor.next;
  const [along, span] = [path(cursor), cursor.since(start)];
  cursor.expect(',', `after the path, ${usage}`);
  const point = parseTerm(cursor);
  cursor.expect(')', `after the point, ${usage}`);
  const arg = { kind: 'variable', name: UNWRITTEN_DIMENSION, ...span } as const;
  const value: TermSyntax = { kind: 'path', path: along, arg, ...span };
  const line: TermSyntax = family
    ? { kind: 'instance', family, operands: [value], from: family.from, to: span.to }
    : value;
  const [bound, extent] = [{ text: UNWRITTEN_DIMENSION, ...span }, { kind: 'end', end: 0, ...span } as const];
  return { kind: 'transp', bound, line, extent, point, ...cursor.since(first) };
}

function path(cursor: Cursor): PathSyntax {
  const first = cursor.next;
  const left = concatenation(cursor);
  if (!cursor.accept('∙∙')) return left;
  const middle = concatenation(cursor);
  cursor.expect('∙∙', 'again, as in p ∙∙ q ∙∙ r');
  return { kind: 'compose', paths: [left, middle, concatenation(cursor)], ...cursor.since(first) };
}

function concatenation(cursor: Cursor): PathSyntax {
  const first = cursor.next;
  const left = pathAtom(cursor);
  if (!cursor.accept('∙')) return left;
  // Brackets round all the rest count as a level themselves.
  const isBracketed = cursor.next.text === '(' && cursor.afterBrackets !== '∙';
  const right = isBracketed ? pathAtom(cursor) : cursor.nested(() => concatenation(cursor));
  return { kind: 'compose', paths: [left, right], ...cursor.since(first) };
}

function pathAtom(cursor: Cursor): PathSyntax {
  const first = cursor.next;
  if (cursor.accept('(')) {
    const inner = cursor.nested(() => path(cursor));
    cursor.expect(')', 'to close the path');
    return inner;
  }
  for (const kind of ['sym', 'inv'] as const) {
    if (cursor.accept(kind)) return { kind, paths: [cursor.nested(() => pathAtom(cursor))], ...cursor.since(first) };
  }
  if (cursor.accept('refl')) {
    if (cursor.next.text === ')' || cursor.next.text.startsWith('∙')) cursor.fail('the point of refl, as in refl x');
    return { kind: 'refl', point: parseTerm(cursor), ...cursor.since(first) };
  }
  if (startsInstance(cursor)) return instance(cursor);
  return { kind: 'named', name: cursor.name('a path'), ...cursor.since(first) };
}

const startsInstance = (cursor: Cursor): boolean =>
  cursor.families.has(cursor.next.text) && cursor.peek(1).text === '(';

/** Looks past the brackets ahead, for only what follows them tells a path from a term. */
function operand(cursor: Cursor): TermSyntax | PathSyntax {
  for (let [ahead, depth] = [0, 0]; ; ahead++) {
    const { text, kind } = cursor.peek(ahead);
    if (depth === 0 && (text.startsWith('∙') || (ahead === 0 && ['sym', 'inv', 'refl'].includes(text))))
      return path(cursor);
    if (kind === 'end' || (depth === 0 && [',', ')', 'hcomp', 'fill'].includes(text))) return parseTerm(cursor);
    if (text === '(' || text === '[') depth++;
    if (text === ')' || text === ']') depth--;
  }
}

function instance(cursor: Cursor): InstanceSyntax {
  const family = cursor.name('a family');
  cursor.take();
  const operands = [cursor.nested(() => operand(cursor))];
  while (cursor.accept(',')) operands.push(cursor.nested(() => operand(cursor)));
  cursor.expect(')', `after the arguments of ${family.text}`);
  const args = hasArguments(cursor) ? parseArguments(cursor) : undefined;
  return { kind: 'instance', family, operands, args, ...cursor.since(family) };
}

/** The name of a type, or a cell of the universe with its arguments. */
export function parseStatedType(cursor: Cursor): StatedType {
  const { text } = cursor.next;
  const isCell = cursor.declared.has(text) && !cursor.types.has(text);
  return isCell ? { over: parseTerm(cursor) } : { type: cursor.name('the name of a type') };
}

function byLevel(cursor: Cursor): LevelSyntax {
  const first = cursor.take();
  const [type, dims, boundary] = [parseStatedType(cursor), parseBinders(cursor), parseBoundary(cursor)];
  return {
    kind: 'level',
    ...type,
    dims,
    boundary,
    args: dims.length ? parseArguments(cursor) : [],
    ...cursor.since(first),
  };
}

/** `level A (i)[`. Where `level` is a cell, what follows it may be a family, and then no square bracket comes. */
function startsLevel(cursor: Cursor): boolean {
  if (cursor.next.text !== 'level' || cursor.peek(1).kind !== 'name' || cursor.peek(2).text !== '(') return false;
  for (let [ahead, depth] = [2, 0]; cursor.peek(ahead).kind !== 'end'; ahead++) {
    const { text } = cursor.peek(ahead);
    if (depth === 0 && text !== '(') return text === '[';
    if (text === '(' || text === ')') depth += text === '(' ? 1 : -1;
  }
  return false;
}

function bracketedTerm(cursor: Cursor): TermSyntax {
  const first = cursor.next;
  if (cursor.afterBrackets === '(') {
    const applied = pathAtom(cursor);
    const opening = cursor.next;
    const [arg, extra] = parseArguments(cursor);
    if (!arg || extra) throw new ParseError(cursor.since(opening), 'A path takes exactly one dimension.');
    return { kind: 'path', path: applied, arg, ...cursor.since(first) };
  }
  cursor.take();
  const inner = parseTerm(cursor);
  if (cursor.next.text.startsWith('∙')) throw new ParseError(cursor.next, PATH_NEEDS_ARGUMENT);
  cursor.expect(')', 'to close the term');
  return { ...inner, ...cursor.since(first) };
}

const PATH_NEEDS_ARGUMENT = 'A path goes in brackets and is then given its dimension, as in (p ∙ q)(i) or (sym p)(i).';

export function parseTerm(cursor: Cursor): TermSyntax {
  const first = cursor.next;
  if (first.text === 'hcomp' || first.text === 'fill') return cursor.nested(() => filler(cursor));
  // These four words are not reserved, so a cell may have one as its name.
  if (first.text === 'comp' && startsLine(cursor, 1)) return cursor.nested(() => filler(cursor));
  if (first.text === 'transp' && startsLine(cursor, 1)) return cursor.nested(() => transport(cursor));
  if (['transport', 'subst'].includes(first.text) && !cursor.declared.has(first.text) && cursor.peek(1).text === '(')
    return cursor.nested(() => substitution(cursor));
  if (['comp', 'transp'].includes(first.text) && !cursor.declared.has(first.text) && cursor.peek(1).text === '(')
    throw new ParseError(first, `${first.text} takes a line of types first, as in ${first.text} (k -> L(k)).`);
  if (first.text === '(') return cursor.nested(() => bracketedTerm(cursor));
  if (cursor.accept('?')) return { kind: 'hole', ...cursor.since(first) };
  if (['sym', 'inv', 'refl'].includes(first.text)) throw new ParseError(first, PATH_NEEDS_ARGUMENT);
  if (startsInstance(cursor)) return instance(cursor);
  if (startsLevel(cursor)) return cursor.nested(() => byLevel(cursor));
  const name = cursor.name('a term such as x or p(i)');
  const args = hasArguments(cursor) ? parseArguments(cursor) : [];
  return { kind: 'apply', name, args, ...cursor.since(first) };
}
