import { at } from '../../kernel/collections.js';
import { Unreadable } from '../../syntax/diagnostic.js';
import { MAX_AGDA_BLOCKS } from '../../syntax/limits.js';
import { nameAt, type Binder, type Expression, type Name } from './expression.js';
import { DEFAULT_FIXITY, LIBRARY_FIXITIES, type Fixities } from './operators.js';
import { Parser } from './parse.js';
import { itemsOf, outsideBrackets, type Token } from './tokens.js';

// Terms are parsed only when a goal needs them, so the rest of a file may use any Agda.

export interface Clause {
  readonly patterns: () => Binder[];
  readonly body: () => Expression;
  readonly local: readonly Declaration[];
  /** Those before `where`. */
  readonly holes: readonly Token[];
  readonly column: number;
}

export interface Signature {
  readonly kind: 'definition' | 'variable' | 'hypothesis';
  readonly name: Name;
  readonly type: () => Expression;
  readonly clauses: Clause[];
  readonly isAbstract?: boolean;
}

export interface Module {
  readonly kind: 'module';
  readonly parameters: () => Binder[];
  readonly body: readonly Declaration[];
}

export type Declaration =
  Signature | Module | { readonly kind: 'data'; readonly name: Name; readonly parameters: () => Binder[] };

const BLOCKS = new Set(['private', 'abstract', 'opaque', 'instance', 'mutual', 'variable', 'postulate']);

function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

function splitAt(tokens: readonly Token[], word: string): [readonly Token[], readonly Token[]] {
  const place = outsideBrackets(tokens, ({ text }, index) => text === word && tokens[index - 1]?.text !== 'λ');
  return place < 0 ? [tokens, []] : [tokens.slice(0, place), tokens.slice(place + 1)];
}

/** The library's operators, and those that the file declares. */
export function fixitiesIn(tokens: readonly Token[]): Fixities {
  const fixities = new Map(LIBRARY_FIXITIES);
  tokens.forEach(({ text }, index) => {
    const isDeclared = tokens[index + 1]?.text === ':' && /^_[^_]+_?$/.test(text);
    if (isDeclared && !fixities.has(text)) fixities.set(text, DEFAULT_FIXITY);
    if (!/^infix[lr]?$/.test(text)) return;
    const fixity = { level: Number(tokens[index + 1]?.text), isLeft: text === 'infixl' };
    for (let next = index + 2; tokens[next]?.startsLine === false; next++) fixities.set(at(tokens, next).text, fixity);
  });
  return fixities;
}

export function declarationsIn(
  block: readonly Token[],
  fixities: Fixities,
  manner: Pick<Signature, 'kind' | 'isAbstract'> = { kind: 'definition' },
  depth = 0,
): Declaration[] {
  if (block[0] && depth > MAX_AGDA_BLOCKS)
    throw new Unreadable(block[0], `Blocks may be nested ${MAX_AGDA_BLOCKS} deep.`);
  const within = (inner: readonly Token[], how?: typeof manner) => declarationsIn(inner, fixities, how, depth + 1);
  const declarations: Declaration[] = [];
  const items = itemsOf(block);
  for (const [index, item] of items.entries()) {
    const first = at(item, 0);
    const parser = (tokens: readonly Token[]) => new Parser(tokens, fixities, first);
    const [head, inner] = splitAt(item, 'where');
    const [names, type] = splitAt(head, ':');
    const [left, right] = splitAt(head, '=');
    const parameters = once(() => parser(names.slice(2)).wholeBinders());

    if (BLOCKS.has(first.text)) {
      const count = item.findIndex(({ text, startsLine }, place) => !BLOCKS.has(text) || (place > 0 && startsLine));
      const words = item.slice(0, count).map(({ text }) => text);
      const kind = words.includes('variable') ? 'variable' : words.includes('postulate') ? 'hypothesis' : manner.kind;
      const isAbstract = manner.isAbstract || words.includes('abstract') || words.includes('opaque');
      if (count > 0) declarations.push(...within(item.slice(count), { kind, isAbstract }));
    } else if (first.text === 'module' && head.length < item.length) {
      // The file's own module need not indent its body.
      const isWholeFile = inner.length === 0 && first.column === 0;
      const body = within(isWholeFile ? items.slice(index + 1).flat() : inner, manner);
      declarations.push({ kind: 'module', parameters, body });
      if (isWholeFile) break;
    } else if (first.text === 'data' && names[1]) {
      declarations.push({ kind: 'data', name: names[1], parameters });
      declarations.push(...within(inner, { kind: 'hypothesis' }));
    } else if (names.length < left.length && first.text !== 'record') {
      const parsed = once(() => parser(type).wholeExpression());
      declarations.push(...names.map((name) => ({ ...manner, name, type: parsed, clauses: [] })));
    } else if (right.length) {
      const owner = ownerOf(left, declarations);
      const words = owner?.name.text.split('_') ?? [];
      const patterns = once(() => parser(patternsIn(left, owner?.name.text ?? first.text, words)).wholeBinders());
      const clause = {
        patterns,
        body: once(() => parser(right).wholeExpression()),
        local: within(inner),
        holes: right.filter(({ text }) => text === '?'),
        column: first.column,
      };
      if (owner) owner.clauses.push(clause);
      else declarations.push(withoutSignature(first, clause));
    }
  }
  return declarations;
}

const ownerOf = (left: readonly Token[], earlier: readonly Declaration[]): Signature | undefined =>
  earlier.findLast((declaration): declaration is Signature => {
    if (declaration.kind !== 'definition') return false;
    const { text } = declaration.name;
    const word = text.includes('_') ? text.split('_').find(Boolean) : undefined;
    return left[0]?.text === text || left.some((token) => token.text === word);
  });

/** The left side without the name, which may be an operator that stands between its patterns: `(p ∙ q) i`. */
function patternsIn(left: readonly Token[], name: string, words: readonly string[]): readonly Token[] {
  if (left[0]?.text === name) return left.slice(1);
  const close = left[0]?.text === '(' ? left.findIndex(({ text }) => text === ')') : -1;
  return left.filter(({ text }, index) => !words.includes(text) && (close < 0 || (index !== 0 && index !== close)));
}

function withoutSignature(first: Token, clause: Clause): Signature {
  const type = () => {
    if (clause.holes.length) throw new Unreadable(first, `${first.text} needs a type signature.`);
    return nameAt(first, 'Type');
  };
  return { kind: 'definition', name: first, type, clauses: [clause] };
}
