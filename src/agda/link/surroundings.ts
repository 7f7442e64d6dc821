import type { Span } from '../../syntax/diagnostic.js';
import { tokenize, type AgdaToken } from '../parse/tokens.js';
import type { ShownHole } from './shown-hole.js';

const MAX_HINTS = 20;

const BLOCK_WORDS = new Set(['postulate', 'private', 'abstract', 'opaque', 'field', 'instance', 'where', 'mutual']);

interface Signature {
  readonly name: string;
  readonly token: AgdaToken;
  readonly column: number;
}

/** Each name before a colon, outside all brackets, in a declaration that starts with names. */
function signaturesIn(tokens: readonly AgdaToken[]): Signature[] {
  return tokens.flatMap((first, index) => {
    if (BLOCK_WORDS.has(first.text) || !(first.startsLine || BLOCK_WORDS.has(tokens[index - 1]?.text ?? ''))) return [];
    const names: AgdaToken[] = [];
    for (let token: AgdaToken | undefined = first; token?.text !== ':'; token = tokens[index + names.length]) {
      if (!token || /^([(){};=→?]|data|record|module|variable)$/.test(token.text) || (names.length && token.startsLine))
        return [];
      names.push(token);
    }
    return names.map((token) => ({ name: token.text, token, column: first.column }));
  });
}

/** What the text of a file says about its holes, without any knowledge of its scopes. Agda corrects the guesses. */
export class Surroundings {
  private readonly signatures: readonly Signature[];

  constructor(
    private readonly source: string,
    private readonly tokens: readonly AgdaToken[],
  ) {
    this.signatures = signaturesIn(tokens);
  }

  /** The declarations whose clauses hold a place, from the inside out: those lines before it that are indented ever less. */
  private owners(from: number): Signature[] {
    const before = this.tokens.filter((token) => token.from < from);
    const owners: Signature[] = [];
    let [column, end] = [Infinity, before.length];
    for (let index = before.length - 1; index >= 0; index--) {
      const token = before[index];
      if (!token || !(token.startsLine || BLOCK_WORDS.has(before[index - 1]?.text ?? '')) || token.column >= column)
        continue;
      const words = before.slice(index, end).map(({ text }) => text);
      const left = new Set(words.slice(0, words.indexOf('=') >>> 0));
      const isDefined = ({ name, token: declared, column: own }: Signature) =>
        own === token.column &&
        declared.from <= token.from &&
        (token.text === '...' ||
          left.has(name) ||
          (name.includes('_') && name.split('_').some((part) => left.has(part))));
      const owner = this.signatures.findLast(isDefined);
      if (owner) owners.push(owner);
      [column, end] = [token.column, index];
    }
    return owners;
  }

  /** The names in brackets on the left of the clauses around a place. A recursive call is on one of them. */
  private namesInPatterns(from: number): string[] {
    const before = this.tokens.filter((token) => token.from < from);
    const names: string[] = [];
    let column = Infinity;
    for (const [index, token] of [...before.entries()].reverse()) {
      if (!token.startsLine || token.column >= column) continue;
      column = token.column;
      const words = before.slice(index).map(({ text }) => text);
      let depth = 0;
      for (const word of words) {
        if (depth === 0 && (word === '=' || word === ':')) break;
        if (/^[(){}]$/.test(word)) depth += word === '(' || word === '{' ? 1 : -1;
        else if (depth > 0) names.push(word);
      }
    }
    return names;
  }

  of(hole: Span): Pick<ShownHole, 'name' | 'hints' | 'lemmas' | 'recursion' | 'modules' | 'showsAllHypotheses'> {
    const owners = this.owners(hole.from).map(({ name }) => name);
    const content = tokenize(this.source.slice(hole.from + 2, Math.max(hole.from, hole.to - 2))).map(
      ({ text }) => text,
    );
    const earlier = this.signatures.filter(({ token, name }) => token.from < hole.from && !owners.includes(name));
    // Agda does not list a hypothesis that is called _, and a postulate is a hypothesis of everything.
    const hidesHypothesis = ({ text, from }: AgdaToken, index: number) =>
      text === 'postulate' || (text === '_' && from < hole.from && this.tokens[index - 1]?.text !== 'module');
    return {
      name: owners[0] ?? 'goal',
      hints: [...new Set(content.filter((text) => !/^[(){};?λ→]$/.test(text)))].slice(0, MAX_HINTS),
      recursion: { names: owners, smaller: this.namesInPatterns(hole.from) },
      lemmas: [...new Set(earlier.map(({ name }) => name))],
      modules: this.tokens.flatMap(({ text }, index) =>
        /^(import|as)$/.test(this.tokens[index - 1]?.text ?? '') ? text : [],
      ),
      showsAllHypotheses: !this.tokens.some(hidesHypothesis),
    };
  }
}
