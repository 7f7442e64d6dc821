import { asWord, isBracket, unbracketed, type Phrase, type Word } from './phrase.js';

const SEPARATORS: ReadonlySet<Word> = new Set(['→', '=', ';', ':', ',']);

const isPostfix = (word: Word): word is string => typeof word === 'string' && /^\.[^.]/.test(word);

/** Whether a word after the first of a row is likely to be an operator between its operands. */
export const isInfix = (word: Word): word is string =>
  typeof word === 'string' && /^(\S+\.)?[^\p{L}\p{N}_⌞⌜⌟?.[\]][^_]*$/u.test(word);

/** `(f a) b` as `f a b`. */
function flattened(row: Phrase): Phrase {
  const [head, ...args] = row;
  const isApplication = isBracket(head) && head.inside[0] !== 'λ' && !head.inside.slice(1).some(isInfix);
  return isApplication && args.length && !args.some(isInfix) ? [...head.inside, ...args] : row;
}

/**
 * Agda prints a field as `snd x` or as `x .snd`, whichever was written. This has the first form throughout, so that terms
 * can be compared. It guesses where operators are, so it must not decide what a term means.
 */
export function comparable(phrase: Phrase): Phrase {
  const done: Word[] = [];
  let [operand, isInBinders]: [Word[], boolean] = [[], false];
  for (const word of unbracketed(phrase)) {
    if (word === 'λ' || word === '→') isInBinders = word === 'λ';
    if (SEPARATORS.has(word) || (operand.length && isInfix(word))) {
      done.push(...flattened(operand), word);
      operand = [];
    } else if (isPostfix(word) && operand.length && !isInBinders) operand = [word.slice(1), asWord(flattened(operand))];
    else operand.push(typeof word === 'string' ? word : { open: word.open, inside: comparable(word.inside) });
  }
  return [...done, ...flattened(operand)];
}
