import { expect, test } from 'vitest';
import { outlineOf } from './outline.js';
import { parsePhrase, showPhrase } from './phrase.js';
import { readInterval } from './primitives.js';
import { withSystemsRepaired } from './systems.js';

const NAMES = {
  I: 'I',
  i0: 'i0',
  i1: 'i1',
  '~_': '~_',
  '_∧_': '_∧_',
  '_∨_': '_∨_',
  hcomp: 'hcomp',
  isMeetTighter: false,
};

test.each([
  ['λ { k ((i ∨ ~ j) = i1) → p i j k }', 'λ { k (i = i1) → p i1 j k ; k (j = i0) → p i i0 k }'],
  ['λ { (i0 = i1) → x ; (i = i0) → y }', 'λ { (i = i0) → y }'],
  ['f ((λ { (i1 = i1) → x ; (i = i0) → y }) _)', 'f (x)'],
  ['λ k → λ { ((i ∧ ~ i) = i1) → x }', 'λ k → λ ()'],
  ['outS {ℓ} {A} {i} {u} (inS {ℓ} {A} {i} (p i))', 'p i'],
  ['λ .pair → fst .pair', 'λ pair′ → fst pair′'],
  ['λ { zero → x ; (suc n) → y }', 'λ { zero → x ; (suc n) → y }'],
])('%s is sent back as %s', (printed, sent) =>
  expect(showPhrase(withSystemsRepaired(NAMES, parsePhrase(printed)))).toBe(sent),
);

test('connections are grouped as the hole’s own fixities say', () => {
  const key = (text, isMeetTighter = false) => readInterval({ ...NAMES, isMeetTighter }, parsePhrase(text)).key;
  expect(key('⌞0⌟ ∧ ⌞1⌟ ∨ ⌞2⌟')).toBe(key('⌞0⌟ ∧ (⌞1⌟ ∨ ⌞2⌟)'));
  expect(key('⌞0⌟ ∧ ⌞1⌟ ∨ ⌞2⌟', true)).toBe(key('(⌞0⌟ ∧ ⌞1⌟) ∨ ⌞2⌟'));
  expect(key('~ (⌞0⌟ ∨ ⌞1⌟)')).toBe(key('_∧_ (~ ⌞0⌟) (~ ⌞1⌟)'));
});

test('terms have one outline just if they differ only in bound names, η and contortions', () => {
  const key = (text) => outlineOf(NAMES, parsePhrase(text)).key;
  expect(key('f (λ x y → g y x) (λ i → p i) (q (~ ⌞0⌟))')).toBe(key('f (λ a b → g b a) p (q ⌞1⌟)'));
  expect(key('f (λ x y → g y x)')).not.toBe(key('f (λ x y → g x y)'));
  expect(key('q i0')).not.toBe(key('q ⌞0⌟'));
});
