import type { Signature } from '../parse/declaration.js';

const tokensOf = ({ tokens, clauses }: Signature) => [...tokens, ...clauses.flatMap((clause) => clause.tokens)];

const endOf = ({ name, clauses }: Signature): number => clauses.at(-1)?.tokens.at(-1)?.to ?? name.to;

/**
 * The definitions that an answer at this offset must not use, for they may use the answer: those that are declared
 * but not yet finished, those further on in a `mutual` block, and all that mention one of these.
 */
export function unfinishedAt(offset: number, definitions: readonly Signature[]): Set<Signature> {
  const around = definitions.filter((each) => each.name.from <= offset && offset < endOf(each));
  const isMutual = around.some((each) => each.isMutual);
  const ahead = definitions.filter((each) => isMutual && each.isMutual && each.name.from > offset);
  const found = new Set([...around, ...ahead]);
  const earlier = definitions.filter(({ name }) => name.from < offset);
  for (const { name, isMutual: isHoisted } of found) {
    const words = [name.text, ...name.text.split('_').filter(Boolean)];
    const canSee = (each: Signature) => (isHoisted && each.isMutual) || endOf(each) > name.from;
    const mentions = (each: Signature) => tokensOf(each).some(({ text }) => words.includes(text.replace(/.*\./, '')));
    for (const other of earlier) if (!found.has(other) && canSee(other) && mentions(other)) found.add(other);
  }
  return found;
}
