/**
 * A term as Agda prints it, cut into words and brackets. Operators are not resolved, because their fixities are Agda's
 * to know. That is enough to find and replace parts, and to send the result back.
 */
export type Phrase = readonly Word[];

export type Word = string | Bracket;

export interface Bracket {
  readonly open: Opening;
  readonly inside: Phrase;
}

const CLOSING = { '(': ')', '{': '}', '⦃': '⦄' } as const;

type Opening = keyof typeof CLOSING;

const WORD = /"(?:\\.|[^"\\])*"|'(?:\\[^']+|[^'\\])'(?=[\s)};]|$)|[(){};]|[^\s(){};]+/gu;

export function parsePhrase(text: string): Phrase {
  const whole: Word[] = [];
  const rows = [whole];
  for (const [word] of text.matchAll(WORD)) {
    if (word === '(' || word === '{' || word === '⦃') {
      const inside: Word[] = [];
      rows.at(-1)?.push({ open: word, inside });
      rows.push(inside);
    } else if (rows.length > 1 && (word === ')' || word === '}' || word === '⦄')) rows.pop();
    else rows.at(-1)?.push(word);
  }
  return whole;
}

export function showWord(word: Word): string {
  if (typeof word === 'string') return word;
  const inside = showPhrase(word.inside);
  // Braces must not join with what is inside them to open a comment, a hole or an instance argument.
  const gap = word.open === '⦃' || (word.open === '{' && /^[-!{]|[-!}]$|[;→] /.test(inside)) ? ' ' : '';
  return word.open + gap + inside + gap + CLOSING[word.open];
}

export const showPhrase = (phrase: Phrase): string => phrase.map(showWord).join(' ');

export const isBracket = (word: Word | undefined, open: Opening = '('): word is Bracket =>
  typeof word === 'object' && word.open === open;

export const isExplicit = (word: Word): boolean => typeof word === 'string' || word.open === '(';

/** The phrase without brackets that hold all of it. */
export function unbracketed(phrase: Phrase): Phrase {
  const [first] = phrase;
  return phrase.length === 1 && isBracket(first) ? unbracketed(first.inside) : phrase;
}

export function asWord(phrase: Phrase): Word {
  const inside = unbracketed(phrase);
  const [first] = inside;
  return inside.length === 1 && typeof first === 'string' ? first : { open: '(', inside };
}

/** What an argument stands for, without its brackets or its label. */
export function valueOf(argument: Word): Phrase {
  if (typeof argument === 'string') return [argument];
  return unbracketed(argument.open !== '(' && argument.inside[1] === '=' ? argument.inside.slice(2) : argument.inside);
}

export function splitAt(phrase: Phrase, separator: string): Phrase[] {
  const parts: Word[][] = [[]];
  for (const word of phrase) {
    if (word === separator) parts.push([]);
    else parts.at(-1)?.push(word);
  }
  return parts;
}

export function namesIn(phrase: Phrase, found = new Set<string>()): Set<string> {
  for (const word of phrase) {
    if (typeof word === 'string') found.add(word);
    else namesIn(word.inside, found);
  }
  return found;
}

/** Agda never prints a binder with the name of something in use, so replacing names captures nothing. */
export function replaced(phrase: Phrase, words: ReadonlyMap<string, Word>, open: Opening = '('): Phrase {
  return phrase.map((word, place) => {
    if (typeof word !== 'string') return { open: word.open, inside: replaced(word.inside, words, word.open) };
    const isLabel = open !== '(' && phrase[place + 1] === '=';
    return isLabel ? word : (words.get(word) ?? word);
  });
}

/** The function applied to arguments, with a leading λ taken away. */
export function applied(func: Phrase, args: Phrase): Phrase {
  const row = unbracketed(func);
  const [[keyword, binder], [argument, ...rest]] = [row, args];
  if (argument === undefined) return row;
  if (keyword !== 'λ' || typeof binder !== 'string' || !isExplicit(argument)) return [asWord(row), ...args];
  const body = row[2] === '→' ? row.slice(3) : ['λ', ...row.slice(2)];
  return applied(binder === '_' ? body : replaced(body, new Map([[binder.replace(/^\.+/, ''), argument]])), rest);
}

/** A name without the modules before it. */
export const baseName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export const holeNumber = (word: Word | undefined): number | undefined =>
  typeof word === 'string' && /^\?\d+$/.test(word) ? Number(word.slice(1)) : undefined;

/** A term that Agda has yet to infer, such as `_12` or `_x_12`, or a hole. */
export const isMeta = (name: string): boolean => /^(\?|_(\S+_)?)\d+$/.test(name);

export const hasMeta = (phrase: Phrase): boolean => [...namesIn(phrase)].some(isMeta);

/** The names that a binder introduces: `x`, `.x`, `{x y}`, `(x y : A)` or `{label = x}`. */
export function namesBoundBy(binder: Word): string[] {
  if (typeof binder === 'string') return [binder.replace(/^\.+/, '')];
  const [names = []] = splitAt(binder.inside, ':');
  return names
    .slice(names.indexOf('=') + 1)
    .flatMap((name) => (typeof name === 'string' && name[0] !== '@' ? name : []));
}

const isTypedBinder = (word: Word): boolean => typeof word !== 'string' && word.inside.includes(':');

/** The names that a row binds for the rest of itself, by a λ or a function type. */
export function namesBoundIn(row: Phrase): string[] {
  const [first, second] = row;
  if (first === 'λ' && isBracket(second, '{') && !row.includes('→'))
    return splitAt(second.inside, ';').flatMap((clause) =>
      clause.slice(0, clause.indexOf('→')).filter((word) => typeof word === 'string'),
    );
  let isInBinders = false;
  return row.flatMap((word) => {
    if (word === 'λ' || word === '→') return ((isInBinders = word === 'λ'), []);
    return isInBinders || isTypedBinder(word) ? namesBoundBy(word) : [];
  });
}
