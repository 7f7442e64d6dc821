import { ParseError } from '../../../syntax/diagnostic.js';
import { at } from '../../../util/collections.js';
import type { AgdaName } from '../../parse/expression.js';
import { withModalitiesMarked } from '../../parse/modalities.js';
import { itemsOf, outsideBrackets, type AgdaToken } from '../../parse/tokens.js';
import { HIDDEN, RESTRICTED } from './sections.js';

export interface Entry {
  readonly name: AgdaName;
  readonly type: readonly AgdaToken[];
  /** What it is bound to, by a `let` or by the face that the hole is on. */
  readonly value?: readonly AgdaToken[];
  readonly isHidden: boolean;
  /** Irrelevant or erased. */
  readonly isRestricted: boolean;
}

const colonIn = (line: readonly AgdaToken[]): number => outsideBrackets(line, ({ text }) => text === ':');

/** In the reverse of their order on the page, for Agda shows the newest first. */
export function entriesIn(tokens: readonly AgdaToken[]): Entry[] {
  const lines = itemsOf(tokens);
  const isValue = (line: readonly AgdaToken[]) => line[1]?.text === '=' && colonIn(line) < 0;
  const entries = lines.toReversed().flatMap((line): Entry[] => {
    if (isValue(line)) return [];
    const colon = colonIn(line);
    if (colon < 1) throw new ParseError(at(line, 0), 'Expected a line of the context here, such as p : x ≡ y.');
    const mark = line.at(-1)?.text;
    const type = line.slice(colon + 1, mark === HIDDEN || mark === RESTRICTED ? -1 : undefined);
    const names = withModalitiesMarked(line.slice(0, colon));
    // `x = x₁` is a shadowed `x`, shown as `x₁`.
    const isRenamed = names[1]?.text === '=';
    const isRestricted = mark === RESTRICTED || names.some((name) => name.isRestricted || name.text.startsWith('.'));
    return names.slice(isRenamed ? 2 : 0).map((token) => {
      const name = { ...token, text: token.text.replace(/^\.+/, '') };
      const value = lines.find((other) => isValue(other) && other[0]?.text === name.text)?.slice(2);
      return { name, type, value, isRestricted, isHidden: isRenamed || isRestricted || mark === HIDDEN };
    });
  });
  const seen = new Set<string>();
  for (const { name } of entries) {
    if (seen.has(name.text)) throw new ParseError(name, `The context has more than one ${name.text}.`);
    if (name.text !== '_') seen.add(name.text);
  }
  return entries;
}
