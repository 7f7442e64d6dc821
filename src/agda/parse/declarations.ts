import { ParseError } from '../../syntax/diagnostic.js';
import { MAX_AGDA_BLOCKS } from '../../syntax/limits.js';
import { at } from '../../util/collections.js';
import type { DefiningClause, AgdaDeclaration, Manner, Signature } from './declaration.js';
import { nameAt } from './expression.js';
import { withModalitiesMarked } from './modalities.js';
import { openingIn } from './opening.js';
import type { Fixities } from './operators.js';
import { Parser } from './parse.js';
import { itemsOf, outsideBrackets, type AgdaToken } from './tokens.js';

type Kind = Signature['kind'] | 'opaque';

const KINDS = new Map<string, Kind>([
  ['variable', 'variable'],
  ['postulate', 'hypothesis'],
  ...['field', 'macro', 'primitive'].map((word) => [word, 'opaque'] as const),
]);

const BLOCKS = new Set(['private', 'abstract', 'opaque', 'instance', 'interleaved', 'mutual', ...KINDS.keys()]);

const DECLARES_NOTHING = /^(infix[lr]?|unfolding|(no-)?eta-equality|(co)?inductive)$/;

function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}

function splitAt(tokens: readonly AgdaToken[], word: string): [readonly AgdaToken[], readonly AgdaToken[]] {
  const place = outsideBrackets(tokens, ({ text }, index) => text === word && tokens[index - 1]?.text !== 'λ');
  return place < 0 ? [tokens, []] : [tokens.slice(0, place), tokens.slice(place + 1)];
}

/** The declarations of one module, `where` block or data type. */
class Block {
  readonly declarations: AgdaDeclaration[] = [];

  constructor(
    private readonly fixities: Fixities,
    private readonly depth: number,
  ) {}

  read(tokens: readonly AgdaToken[], kind: Kind, manner: Manner, depth = this.depth): this {
    if (tokens[0] && depth > MAX_AGDA_BLOCKS)
      throw new ParseError(tokens[0], `Blocks may be nested ${MAX_AGDA_BLOCKS} deep.`);
    const items = itemsOf(tokens);
    for (const [index, item] of items.entries()) {
      const first = at(item, 0);
      // The file's own module need not indent its body.
      const isHeader =
        depth === 0 &&
        first.text === 'module' &&
        item.at(-1)?.text === 'where' &&
        splitAt(item, 'where')[1].length === 0 &&
        !this.declarations.some((earlier) => earlier.kind === 'module' || earlier.kind === 'definition');
      if (isHeader) return this.item(items.slice(index).flat(), kind, manner, depth);
      if (BLOCKS.has(first.text)) this.block(item, kind, manner, depth);
      else if (!DECLARES_NOTHING.test(first.text)) this.item(item, kind, manner, depth);
    }
    return this;
  }

  private block(item: readonly AgdaToken[], kind: Kind, manner: Manner, depth: number): void {
    const count = item.findIndex(({ text, startsLine }, place) => !BLOCKS.has(text) || (place > 0 && startsLine));
    if (count < 0) return;
    const words = item.slice(0, count).map(({ text }) => text);
    const inner = {
      isPrivate: manner.isPrivate || words.includes('private'),
      isAbstract: manner.isAbstract || words.includes('abstract') || words.includes('opaque'),
      isMutual: manner.isMutual || words.includes('mutual'),
    };
    this.read(item.slice(count), words.flatMap((word) => KINDS.get(word) ?? []).at(-1) ?? kind, inner, depth + 1);
  }

  private item(item: readonly AgdaToken[], kind: Kind, manner: Manner, depth: number): this {
    const first = at(item, 0);
    const parser = (tokens: readonly AgdaToken[]) => new Parser(tokens, this.fixities, first);
    const [head, inner] = splitAt(item, 'where');
    const [names, type] = splitAt(head, ':');
    const [left, right] = splitAt(head, '=');
    const within = (innerKind: Kind = 'definition') =>
      new Block(this.fixities, depth + 1).read(inner, innerKind, { ...manner, isPrivate: false }).declarations;
    const add = (declaration: AgdaDeclaration) => (this.declarations.push({ ...manner, ...declaration }), this);
    const marked = withModalitiesMarked(names);
    const name = marked[1] ?? first;
    const parameters = once(() => parser(marked.slice(2)).wholeBinders());
    const opening = openingIn(head);

    // Whatever an erased module or data type declares is erased too.
    const isErased = marked[1]?.isRestricted;

    if (opening) return add(opening);
    switch (first.text) {
      case 'module':
        return add({ kind: 'module', name, parameters, hasParameters: marked.length > 2, isErased, body: within() });
      case 'record': {
        const body = within();
        const made = inner.flatMap((token, index) => (inner[index - 1]?.text === 'constructor' ? token : []));
        add({ kind: 'opaque', names: [name] });
        add({ kind: 'opaque', names: made, isConstructor: true });
        return add({ kind: 'module', name, parameters, hasParameters: true, body, isRecord: true });
      }
      case 'data': {
        const constructors = within('hypothesis').filter((each): each is Signature => each.kind === 'hypothesis');
        return add({ kind: 'data', name, parameters, constructors, isErased });
      }
      case 'pattern':
      case 'constructor':
        return add({ kind: 'opaque', names: item.slice(1, 2), isConstructor: true });
      case 'unquoteDecl':
      case 'unquoteDef':
        return add({ kind: 'opaque', names: left.slice(1) });
      case 'syntax':
        return add({ kind: 'notation', words: right.filter(({ text }) => !left.some((own) => own.text === text)) });
    }
    if (names.length < left.length) {
      const isRestricted = marked.some((each) => each.isRestricted || each.text.startsWith('.'));
      const declared = marked.map((each) => ({ ...each, text: each.text.replace(/^\.+/, '') }));
      if (kind === 'opaque') return add({ kind, names: declared });
      const parsed = once(() => parser(type).wholeExpression());
      for (const each of declared) add({ kind, name: each, type: parsed, clauses: [], tokens: item, isRestricted });
      return this;
    }
    if (kind !== 'definition') return this;

    const owner = ownerOf(left, this.declarations);
    const clause: DefiningClause = {
      patterns: once(() => parser(patternsIn(left, owner?.name.text ?? first.text)).wholePatterns()),
      body: once(() => parser(right).wholeExpression()),
      local: within(),
      holes: right.filter(({ text }) => text === '?'),
      tokens: item,
      isAbstract: manner.isAbstract,
    };
    owner?.clauses.push(clause);
    return owner || right.length === 0 ? this : add(withoutSignature(first, clause));
  }
}

export const declarationsIn = (tokens: readonly AgdaToken[], fixities: Fixities): AgdaDeclaration[] =>
  new Block(fixities, 0).read(tokens, 'definition', {}).declarations;

/** The name stands first or is an operator. Failing that, the clause has a copattern, or goes on from a `with`. */
function ownerOf(left: readonly AgdaToken[], earlier: readonly AgdaDeclaration[]): Signature | undefined {
  const last = (isOwner: (name: string) => boolean) =>
    earlier.findLast((each): each is Signature => each.kind === 'definition' && isOwner(each.name.text));
  const has = (word: string | undefined) => left.some(({ text }) => text === word);
  return (
    last((name) => left[0]?.text === name || (name.includes('_') && has(name.split('_').find(Boolean)))) ??
    last((name) => left[0]?.text.startsWith('...') || left[0]?.text === '…' || has(name))
  );
}

/** The left side without the name, which may be an operator that stands between its patterns: `(p ∙ q) i`. */
function patternsIn(left: readonly AgdaToken[], name: string): readonly AgdaToken[] {
  const [first] = left;
  if (!first || first.text === name) return left.slice(1);
  const words = name.split('_');
  if (words.length === 1 || left.some(({ text }) => text === name))
    throw new ParseError(first, 'Kanvas cannot read a copattern or a with-clause. Paste the goal display instead.');
  const close = left[0]?.text === '(' ? left.findIndex(({ text }) => text === ')') : -1;
  return left.filter(({ text }, index) => !words.includes(text) && (close < 0 || (index !== 0 && index !== close)));
}

function withoutSignature(first: AgdaToken, clause: DefiningClause): Signature {
  const type = () => {
    if (clause.holes.length) throw new ParseError(first, `${first.text} needs a type signature.`);
    return nameAt(first, 'Set');
  };
  return { kind: 'definition', name: first, type, clauses: [clause], tokens: [first] };
}
