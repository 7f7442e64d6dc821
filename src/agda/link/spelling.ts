import { DIMENSION_NAMES, freshNames } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { familyOf } from './family.js';
import { outlineOf } from './outline.js';
import {
  asWord,
  baseName,
  hasMeta,
  isBracket,
  isExplicit,
  namesBoundIn,
  namesIn,
  replaced,
  showPhrase,
  unbracketed,
} from './phrase.js';
import type { Phrase, Word } from './phrase.js';
import { OWN_BINDERS, PRIM } from './primitives.js';
import { isAlias, unlessRefused, type Probe } from './probe.js';

const isOperator = (word: Word | undefined): word is string =>
  typeof word === 'string' && /_/.test(baseName(word)) && word !== '_';

/** `_∙_ p q r` as `(p ∙ q) r`. */
function mixfix(name: string, args: Phrase, operandOf: (place: number) => Phrase): Phrase {
  const parts = baseName(name).split('_');
  const count = parts.length - 1;
  if (args.length < count || name !== baseName(name)) return [name, ...args];
  const row = parts.flatMap((part, place) => [...(part ? [part] : []), ...(place < count ? operandOf(place) : [])]);
  return args.length === count ? row : [asWord(row), ...args.slice(count)];
}

/** As a person writes it: with no implicit arguments, and with operators between their operands. */
export function plainly(given: Phrase): Phrase {
  const row = unbracketed(given);
  const arrow = row.lastIndexOf('→');
  const tidied = (word: Word): Word =>
    typeof word === 'string'
      ? word
      : isBracket(word) && !word.inside.includes(':') && !word.inside.includes('=')
        ? asWord(plainly(word.inside))
        : word;
  if (row[0] === 'λ' && arrow < 0) return row;
  if (arrow >= 0) return [...row.slice(0, arrow + 1), ...plainly(row.slice(arrow + 1))];
  if (row[0] === 'record') return row;
  const [head, ...args] = row.filter(isExplicit);
  if (head === undefined) return row;
  if (!isOperator(head)) return [head, ...args].map(tidied);
  // Only an application that had implicit arguments is known to hold no operator, and so to need no brackets.
  const isApplication = (word: Word) =>
    isBracket(word) && isBracket(word.inside[1], '{') && word.inside[0] !== 'λ' && !isOperator(word.inside[0]);
  return mixfix(head, args.map(tidied), (place) =>
    isApplication(at(args, place)) ? plainly([at(args, place)]) : [tidied(at(args, place))],
  );
}

/** A variable that is out of scope may be a corner of one that is in scope: `p i0` for the start of `p`. */
function cornersInScope(probe: Probe): Map<string, Word> {
  const { context, names } = probe;
  const corners = new Map<string, Word>();
  for (const { alias, type } of context.filter((variable) => !isAlias(variable.alias))) {
    const { parameters, dims, faces } = familyOf(probe, [alias], type);
    const isWholePath = parameters.length === 0 && faces.length === 2 * dims.length;
    (isWholePath ? faces : []).forEach((face, place) => {
      const [name, ends] = [
        showPhrase(face),
        dims.map((_, dim) => (dim === place >> 1 && place % 2 ? names.i1 : names.i0)),
      ];
      if (isAlias(name) && face.length === 1 && !corners.has(name)) corners.set(name, asWord([alias, ...ends]));
    });
  }
  return corners;
}

/** Agda may be able to infer what cannot be named. */
const inferring = (phrase: Phrase): Phrase =>
  phrase.map((word) => {
    if (typeof word === 'string') return isAlias(word) ? '_' : word;
    const isHidden = word.open === '{' && !word.inside.includes('→') && [...namesIn(word.inside)].some(isAlias);
    return { open: word.open, inside: isHidden ? ['_'] : inferring(word.inside) };
  });

const isWritable = (phrase: Phrase): boolean =>
  ![...namesIn(phrase)].some((name) => isAlias(name) || name.startsWith(`${PRIM}.`));

/** With plain names for Kanvas's own binders, and other names for any binders that would capture one of `outer`. */
export function withPlainBinders({ context }: Probe, phrase: Phrase, outer: readonly string[]): Phrase {
  const used = namesIn(phrase);
  const isFree = (name: string) => context.some(({ alias }) => alias === name);
  const binders = [...used].filter(
    (name) => OWN_BINDERS.includes(name) || (name !== '_' && outer.includes(name) && !isFree(name)),
  );
  const fresh = freshNames(
    binders.length,
    DIMENSION_NAMES,
    namesIn([...used, ...outer, ...context.map(({ name }) => name)]),
  );
  return replaced(phrase, new Map(binders.map((name, place) => [name, at(fresh, place)])));
}

/** The ways to write a term with names that are in scope, the best first. Agda may not read them as that term. */
export function writings(probe: Probe, wordings: readonly Phrase[]): Phrase[] {
  const corners = cornersInScope(probe);
  const candidates = wordings.flatMap((wording) => {
    const plain = unbracketed(replaced(plainly(wording), corners));
    return [plain, inferring(plain), inferring(wording)];
  });
  const distinct = new Map(candidates.filter(isWritable).map((phrase) => [showPhrase(phrase), phrase]));
  // A point reads better under its own name than as the end of a path, and anything reads better than a gap.
  const penalties = new Map([
    ['_', 20],
    [probe.names.i0, 12],
    [probe.names.i1, 12],
  ]);
  const cost = (text: string) =>
    text.split(/[ (){}]/).reduce((sum, word) => sum + (penalties.get(word) ?? 0), text.length);
  distinct.delete('_');
  return [...distinct].sort(([a], [b]) => cost(a) - cost(b)).map(([, phrase]) => phrase);
}

/** The best way to write a term in which Agda infers all that is left out. It spares the normal form of a long proof. */
export async function acceptedWriting(
  probe: Probe,
  term: Phrase,
  type: Phrase | undefined,
): Promise<Phrase | undefined> {
  for (const phrase of writings(probe, [term])) {
    const head = await unlessRefused(probe.headNormalForm({ term: phrase, type }));
    if (head && !hasMeta(head)) return phrase;
  }
  return undefined;
}

/**
 * The shortest way to write a term that uses only names in scope and that Agda reads as this term. `wordings` are ways
 * in which it has been printed.
 */
export async function spell(
  probe: Probe,
  wordings: readonly Phrase[],
  type: Phrase | undefined,
): Promise<Phrase | undefined> {
  const [first = []] = wordings;
  const keyOf = async (term: Phrase) => {
    const normal = await unlessRefused(probe.normalForm({ term, type }));
    return normal && !hasMeta(normal) ? outlineOf(probe.names, normal).key : undefined;
  };
  for (const phrase of writings(probe, wordings)) {
    if (showPhrase(phrase) === showPhrase(first) && namesBoundIn(phrase).length === 0) return phrase;
    const key = await keyOf(phrase);
    if (key !== undefined && key === (await keyOf(first))) return phrase;
  }
  return undefined;
}
