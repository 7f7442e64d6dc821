import { tokenFrom, type Token } from './tokens.js';

/** The opening of a declaration, even of one that lacks its colon. No term starts like that. */
const OPENING =
  /-{3,}[^\S\r\n]*(?:[\r\n]|$)|(?:def|lemma|type)[^\S\r\n]+[\p{L}_⋆?]|(?!hcomp\b)[\p{L}_⋆?][^\s():[\]]*[^\S\r\n]*(?::|\([^()\r\n]*\)[^\S\r\n]*[:[]|\([^():\r\n]*:)/uy;

const DECLARING = new Set(['def', 'lemma', 'type']);

/** What lies between the start of a declaration that has a fault and the next one. */
export interface SkippedText {
  readonly end: number;
  /** The names that it seems to declare. */
  readonly declared: readonly string[];
  readonly mentioned: ReadonlySet<string>;
}

/** A declaration that was left unfinished may have taken the next one's name, so the fault's own line may be that one. */
export function skipDeclaration(source: string, first: Token, faultAt: number): SkippedText {
  const faultLine = Math.max(source.lastIndexOf('\n', faultAt), source.lastIndexOf('\r', faultAt));
  const [declared, mentioned] = [[] as string[], new Set<string>()];
  let previous: Token | undefined;
  for (let token: Token | undefined = first; token; previous = token, token = tokenFrom(source, token.to)) {
    OPENING.lastIndex = token.from;
    const startsLine = !!previous && /[\r\n]/.test(source.slice(previous.to, token.from));
    if (startsLine && token.from > faultLine && OPENING.test(source)) return { end: token.from, declared, mentioned };
    if (token.kind === 'name') mentioned.add(token.text);
    if (token.kind === 'name' && (!previous || DECLARING.has(previous.text))) declared.push(token.text);
    // A second declaration may stand on the same line.
    if (token.text === ':' && previous?.kind === 'name' && /^\s*\(/.test(source.slice(token.to, token.to + 9)))
      declared.push(previous.text);
  }
  return { end: source.length, declared, mentioned };
}
