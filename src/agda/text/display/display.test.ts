import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { agdaComplaint, goalDisplays, hasAgda } from '../../../../test-support/agda.js';
import { fillText } from '../../../../test-support/fill-text.js';
import { looksLikeAgda } from '../../parse/detect.js';

const FOLDER = 'test-support/displays';
const ANSWERS = readFileSync(`${FOLDER}/answers.tsv`, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));

function outcome(display) {
  const { goals, fault } = fillText(display);
  return fault?.message ?? goals[0].answer ?? goals[0].reason;
}

test.each(ANSWERS)('the display %s gives %s, also behind comment marks and with Windows line ends', (name, term) => {
  const display = readFileSync(`${FOLDER}/${name}.txt`, 'utf8');
  for (const text of [display, display.replace(/^/gm, '-- '), display.replaceAll('\n', '\r\n')])
    expect([looksLikeAgda(text), outcome(text)]).toEqual([true, term]);
});

const RULE = '—'.repeat(40);
const CONTEXT = `${RULE}\ni : I\np : x ≡ y\ny : A\nx : A\nA : Type`;
const constrained = (...lines) => `Goal: A\n${CONTEXT}\n———— Constraints ————\n${lines.join('\n')}`;
const faces = (...terms) => terms.map((term, n) => `${'ij'[n >> 1]} = i${n & 1} ⊢ ${term}`).join('\n');

test.each([
  [faces('a', 'f x j', 'a', 'f x i'), 'f x (i ∧ j)'],
  [faces('s j j', 's j i1', 's i0 i', 's i1 i1'), 's j (i ∨ j)'],
  [faces('a + b', 'a + e j', 'a + b', 'a + e i'), '(λ (i : I) → a + e i) (i ∧ j)'],
  ['i = i0, j = i0 ⊢ home', 'home'],
  [constrained('y = ?3 (i = i0) : A', '?3 (p = p) (i = i1) = x : A'), 'p (~ i)'],
  [constrained('p\ni1\n  = ?3 (i = i0)\n  : A', '?3 (i = i1) = x : A'), 'p (~ i)'],
  [constrained('?1 (q = q) (i = i0) = x : A', '?3 (i = i0) = y : A', '?3 (i = i1) = x : A'), 'p (~ i)'],
  [`Goal: y ≡ x\n${RULE}\nq : y ≡ x   (not in scope)\np : x ≡ y\nx y : A`, 'λ i → p (~ i)'],
])('a display of another kind is read (%#)', (display, term) => {
  expect(outcome(display)).toBe(term);
});

test.each([
  [constrained('?1 (i = i0) = y : A', '?2 (i = i0) = x : A'), 'which of ?1 and ?2'],
  [constrained('?1 (i = i0) = y : A', '?1 (i = i1) = ?2 (i = i0) : A'), 'not yet filled'],
  [constrained('?1 (i = i0) = y : A', 'f (?1 (i = i1)) = x : A'), 'cannot read this constraint'],
  [constrained('?1 (i = i0) = y : A', '?1 (i = ~ i) = x : A'), 'cannot read this constraint'],
  [constrained('?1 (i = i0) (x = y) = y : A'), 'cannot read this constraint'],
  [constrained('?1 (q = q) (i = i0) = y : A'), 'another context'],
  [`Goal: A\n${CONTEXT}`, 'leaves it alone'],
  [faces('a', '?2 (j = j)'), 'another hole'],
  [faces('a', 'b', 'c', 'd'), 'Clash'],
  [`${faces('y', 'x')}\n${CONTEXT.replace('≡ y', '≡ y   (erased)')}`, 'No chain'],
  [`${faces('y', 'x')}\n${CONTEXT}\n~_ : A`, 'needs ~_'],
  [`Goal: Two B\n———— Boundary ————\n${faces('l', 'r')}\n${RULE}\ni : I\np : Path (Two A) l r`, 'No chain'],
  [`Goal: A\nGoal: B`, 'second goal'],
])('a display that cannot be relied on is refused (%#)', (display, reason) => {
  expect(outcome(display)).toContain(reason);
});

test('only a display that declares all its names can be impossible', () => {
  const boundary = `Goal: A\n———— Boundary ————\n${faces('x', 'y')}`;
  const contexts = ['', `\n${RULE}\ni : I\nx : A\nA : Type`, `\n${RULE}\ni : I\ny : A\nx : A\nA : Type`];
  expect(contexts.map((context) => fillText(boundary + context).goals[0].status)).toEqual([
    'unknown',
    'unknown',
    'impossible',
  ]);
});

const SOURCE = `{-# OPTIONS --cubical #-}
module Proof where
open import Cubical.Foundations.Prelude
data Susp (A : Type) : Type where
  north south : Susp A
  merid : A → north ≡ south
data Sphere : Type where
  pole : Sphere
  skin : refl {x = pole} ≡ refl
module _ {A B : Type} {x y z : A} (p : x ≡ y) (q : y ≡ z) where
  lean : (a b : A) → Square (merid a) (merid b) refl (sym (merid a) ∙ merid b)
  lean a b i j = ?
  cancel : skin ∙ sym skin ≡ refl
  cancel i j k = ?
  mapped : (f : Susp A → B) → Square (λ i → f (merid x i)) refl (λ i → f (merid x i)) refl
  mapped f i j = ?
  under : Square p q p q
  under = λ i j → ?
  half : p ∙ refl ≡ p
  half = λ i → ?
  side : Square p q p q
  side i j =
    hcomp (λ k → λ { (i = i0) → p j ; (i = i1) → ? ; (j = i0) → p i ; (j = i1) → q (i ∧ k) }) (p (i ∨ j))
`;

test.skipIf(!hasAgda)('Agda accepts the answers to its displays with constructors and constraints', async () => {
  const answers = (await goalDisplays(SOURCE)).map((display) => outcome(display).replace(/\s+/g, ' '));
  expect(answers).toHaveLength(6);
  expect(await agdaComplaint(SOURCE.replace(/\?/g, () => answers.shift()))).toBe('');
});
