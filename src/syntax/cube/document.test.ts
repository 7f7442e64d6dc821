import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomTerm, SEED } from '../../../test-support/random-terms.js';
import { check, CubeError, parse } from '../../api.js';
import { equal } from '../../kernel/check/equal.js';
import { cellsOf, goalsOf } from '../../kernel/terms/problem.js';
import { readDocument } from './document.js';
import { showTerm } from './print.js';

const CELLS = 'x : ()[]\ny : ()[]\np : (i)[i = 0 -> x | i = 1 -> y]\nq : (i)[i = 0 -> y]\n---\n';

function complaints(text, theory?) {
  try {
    return new CubeError(check(parse(text, { theory }))).message;
  } catch (error) {
    if (error instanceof CubeError) return error.message;
    throw error;
  }
}

const proofsIn = (...terms) =>
  goalsOf(readDocument(CELLS + terms.map((t) => `? : (i j)[] = ${t}`).join('\n')).problem).map((goal) => goal.proof);

test('every form of the format is read', () => {
  const text = `-- theory: demorgan
    ⋆ : ()[]   α₁' : (i)[i = i0 ↦ ⋆]   β_2 : (i)[i = 0 → α₁'(1)]
    r : (i)[i = 0 -> ⋆ | i = 1 -> β_2(1)]
    h : (i, j)[i = 0 -> (α₁' * β_2)(j) | i = 1 -> r(j) | j = 0 -> ⋆ | j = 1 -> β_2(1)]   -- a comment
    def filler(i j) = fill 0 -> (i ∧ j) (k)[i = 0 -> ⋆ | i = 1 -> β_2(k)] α₁'(i)
    def origin = ⋆
    ---
    ? : (i j)[i /\\ j = 1 -> r(1) | i = 0, j = 0 -> origin]
    lemma back : (i)[i = 0 -> β_2(1) | i = 1 -> ⋆]
    def round(i) = (r ** back ** refl ⋆)(i)
    given : (i)[i = 0 -> r(1) | i = 1 -> ⋆] = (inv r)(i)
    sketch : (i)[i = 0 -> ⋆ | i = 1 -> β_2(1)] = hcomp (k)[i = 0 -> ⋆ | i = 1 -> ?] α₁'(i)`;
  expect(complaints(text)).toBe('');
  expect(parse(text).goals).toEqual(['goal1', 'back', 'given', 'sketch']);
});

test.each([
  ['p(~i ∧ j ∨ i)', 'p(((~i) /\\ j) \\/ i)'],
  ['(p ∙ q)(i)', 'hcomp (k)[i = 0 -> x | i = 1 -> q(k)] p(i)'],
  ['(p ∙ q)(i)', '(refl x ∙∙ p ∙∙ q)(i)'],
  ['(p ∙ sym p ∙ p)(i)', '(p ∙ ((sym p) ∙ p))(i)'],
  ['(p ∙ sym p ∙∙ p ∙∙ q)(i)', '((p ∙ sym p) ∙∙ p ∙∙ q)(i)'],
  ['(inv p)(j)', 'fill 0 -> 1 (k)[j = 0 -> p(k) | j = 1 -> x] x'],
  ['hcomp (k)[i ∧ j = 0 -> x] x', '(hcomp (l)[j = 0 -> x | i = 0 -> x] x)'],
  ['hcomp (k)[i = 0 -> p(i)] p(i)', 'hcomp (j)[i = 0 -> x] p(i)'],
])('%s means %s', (a, b) => {
  expect(equal(...proofsIn(a, b))).toBe(true);
});

test('a printed term reads back as the same term, on one line or on many', () => {
  const cells = cellsOf(readDocument(CELLS).problem);
  const returns = (term) => {
    const text = showTerm(term, ['i', 'j']);
    const [flat, broken] = proofsIn(text, showTerm(term, ['i', 'j'], 30));
    expect(equal(flat, broken)).toBe(true);
    expect(showTerm(flat, ['i', 'j']).length).toBe(text.length);
    expect(complaints(`${CELLS}? : (i j)[] = ${text}`)).toBe('');
  };
  fc.assert(fc.property(randomTerm(cells, 2, 2), returns), { seed: SEED });
});

test.each([
  [
    '? : (i j)[i = 0 -> p(j) | j = 1 -> x]',
    '6:27: Clash at i = 0, j = 1: the face i = 0 gives y, but the face j = 1 gives x.',
  ],
  ['? : (i)[i = 1 -> x] = p(i)', '6:23: Clash at i = 1: the face i = 1 gives x, but the proof gives y.'],
  [
    '? : (i)[] = hcomp (k)[i = 0 -> y] p(i)',
    '6:23: Clash at i = 0, k = 0: the base gives x, but the face i = 0 gives y.',
  ],
  ['? : (i)[] = (p ∙ p)(i)', '6:14: These paths do not compose: p ends at y, but p starts at x.'],
  ['? : (i)[i = 0 -> P(0)]', '6:18: P is not declared. Did you mean p?'],
  ['? : (i)[i = 0 -> p]', '6:18: p takes 1 dimension, as in p(i), but is given none.'],
  ['? : (i)[j = 0 -> x]', '6:9: The dimension j is not in scope. The dimensions here are i.'],
  ['? : (i i)[]', '6:8: The dimension i is listed twice.'],
  ['? : (i)[i = 2 -> x]', '6:13: Expected 0 or 1, but found "2".'],
  ['? : (i)[i = 0 -> x i = 1 -> y]', '6:20: Expected "|" before another face, or "]", but found "i".'],
  ['? : (i)[i = 0 -> x', '6:19: Expected "|" before another face, or "]", but found the end of the text.'],
  ['? : (i)[i = 0 -> ?]', '6:18: A hole can only stand in the proof of a goal, after "=".'],
  ['? : (i)[] = (x)(i)', '6:14: x is not a path: it has no dimensions.'],
  ['? : (i)[] oops', '6:11: Expected ":" after oops, as in oops : (i)[i = 0 -> x].'],
  ['? : (i)[\u200b]', '6:9: Expected a dimension such as i, 0 or 1, but found the invisible character U+200B.'],
  ['g : (i)[]\n? : ()[] = g(0)', '7:12: g is a goal. To use it here, put "lemma" before its declaration.'],
  ['lemma g : (i)[] = g(i)', '6:19: g can only be used after its declaration.'],
  ['def p = x', '6:5: p is already declared.'],
  ['-- theory: euclid', '6:12: There is no theory "euclid". Choose from cartesian, disjunctive, dedekind, demorgan.'],
])('the fault in %j is placed and explained', (text, message) => {
  expect(complaints(CELLS + text)).toBe(message);
});

test('a goal among the cells is pointed to its place', () => {
  expect(complaints('x : ()[]\n? : (i)[]')).toMatch(/^2:1: Goals come after the cells/);
});

test('the theory comes from a comment, unless it is overridden', () => {
  const text = `-- theory: dedekind\n${CELLS}? : (i)[] = p(~i)`;
  expect(complaints(text)).toBe('7:15: The Dedekind theory has no ~. That needs the De Morgan theory.');
  expect(complaints(text, 'demorgan')).toBe('');
  expect(complaints(`${CELLS}? : (i)[] = (sym p)(i)`, 'cartesian')).toMatch('Write inv');
});

test('input beyond the limits is refused with a place, not a crash', () => {
  expect(complaints(`${CELLS}? : ()[] = ${'('.repeat(5000)}x${')'.repeat(5000)}`)).toMatch(/^6:\d+: .* nested/);
  const dims = Array.from({ length: 28 }, (_, n) => `d${n}`);
  expect(complaints(`c : (${dims} a b e)[]`)).toMatch(/^1:1: This is too large: more than 30 dimensions/);
  const formula = dims
    .map((dim, n) => (n % 2 ? `${dim})` : `(${dim} ∨`))
    .join(' ')
    .replaceAll(') (', ') ∧ (');
  expect(complaints(`${CELLS}? : (${dims})[] = p(${formula})`)).toMatch(/^6:1: This is too large: a dimension term/);
});
