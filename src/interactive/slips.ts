/** A way to miswrite a term that comes from other notations, known by the reader's complaint and by the text. */
interface Slip {
  readonly complaint: RegExp;
  readonly text?: RegExp;
  readonly advice: string;
}

const MEET = 'For the smaller of two dimensions, write i ∧ j. To type ∧, type \\and or /\\.';
const JOIN = 'For the larger of two dimensions, write i ∨ j. To type ∨, type \\or or \\/.';

const SLIPS: readonly Slip[] = [
  { complaint: /a term .* found "~"/, advice: 'To run a path backwards, reverse its argument, as in p(~i).' },
  { complaint: /found "[-−]"/, text: /[(,]\s*1?\s*[-−]\s*\p{L}/u, advice: 'The reversal of i is written ~i.' },
  { complaint: /found "[&^]"/, advice: MEET },
  { complaint: /is given \d|found ","/, text: /\w and ~?\w|\(min\(/, advice: MEET },
  { complaint: /is given \d|found ","/, text: /\w (v|or) ~?\w|\(max\(/, advice: JOIN },
  {
    complaint: /end of the term, but found "(\/\\|\\\/|∧|∨)"/,
    advice: '∧ and ∨ join dimensions, so they go inside the brackets, as in p(i ∧ j).',
  },
  {
    complaint: /found "∙"/,
    text: /^(?!.*\bfill\b[^[]*$)/s,
    advice: 'A composite joins whole paths, and takes its argument last, as in (p ∙ q)(i) or (p ∙ sym q)(i).',
  },
  {
    complaint: /^A path takes exactly one/,
    text: /[∙*].*\)\s*\([^()]*,/s,
    advice: '∙ joins only paths. To join two squares, make one the base of a box, and the other a side.',
  },
  {
    complaint: /end of the term, but found "[\p{L}~]/u,
    text: /^\s*(?!(refl|sym|inv)\b)[\p{L}\d]+(\s+~?\p{L})+\s*$/u,
    advice: 'Arguments go in brackets, with commas between them, as in p(i) or α(i, j).',
  },
  { complaint: /close the path, but found "[.∘]"/, advice: 'To type ∙, type \\. or *.' },
  {
    complaint: /^Expected/,
    text: /\bhcomp\s*\[/,
    advice: 'A box names its new dimension first, as in hcomp (k)[sides] base.',
  },
  {
    complaint: /^Expected/,
    text: /\bfill\s*\(|\bfill\b[^[]*$/,
    advice: 'A filler needs its heights and its whole box, as in fill 0 -> j (k)[sides] base.',
  },
];

/** The complaint about a term, and how to write what was probably meant. */
export function withAdvice(complaint: string, term: string): string {
  const slip = SLIPS.find((each) => each.complaint.test(complaint) && (each.text?.test(term) ?? true));
  return slip ? `${complaint} ${slip.advice}` : complaint;
}
