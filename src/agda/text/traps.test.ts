import { expect, test } from 'vitest';
import { agdaComplaints, hasAgda } from '../../../test-support/agda.js';
import { fillText } from '../../../test-support/fill-text.js';
import { FILLED, REFUSED, trapFile } from '../../../test-support/text-traps.js';

test.each(Object.keys(REFUSED))('%s is refused, with a reason', (name) => {
  const [body, reason] = REFUSED[name];
  const { goals, filled } = fillText(trapFile(body));
  expect(filled).toBe(trapFile(body));
  expect(goals.map((goal) => goal.reason)).toEqual([expect.stringMatching(reason)]);
});

test.each(Object.keys(FILLED))('%s is filled', (name) => {
  const { goals } = fillText(trapFile(FILLED[name]));
  expect(goals.map(({ status, reason }) => reason ?? status)).toEqual(['solved']);
});

test.skipIf(!hasAgda)('Agda accepts each file that is filled', async () => {
  const complaints = await agdaComplaints(Object.values(FILLED).map((body) => fillText(trapFile(body)).filled));
  Object.keys(FILLED).forEach((name, n) => expect(complaints[n], name).toBe(''));
});

const BACK = 'g : {A : Type} {x y : A} (p : x ≡ y) → y ≡ x\ng p = ?';
const PRELUDE = 'open import Cubical.Foundations.Prelude';

test.each([
  ['open import Mine', 'unknown'],
  ['open import Cubical.Data.Equality', 'unknown'],
  ['open import Mine using (other)', 'solved'],
  ['open import Mine hiding (~_)', 'solved'],
  ['import Mine', 'solved'],
  ['open import Cubical.Data.Nat\nopen Iso', 'solved'],
])('after %j an answer with ~ is %s', (line, status) => {
  expect(fillText(trapFile(`${PRELUDE}\n${line}\n${BACK}`)).goals[0].status).toBe(status);
});

test('a word that the goal’s own type uses is not in doubt', () => {
  const goal = 'g : {A : Type} {x y : A} (p : x ≡ y) → (λ i → p (~ i)) ≡ sym p\ng p = ?';
  expect(fillText(trapFile(`${PRELUDE}\nopen import Mine\n${goal}`)).goals[0].status).toBe('solved');
});

test('a file with no cubical import has no paths', () => {
  expect(fillText(trapFile(`open import Mine\n${BACK}`)).goals[0].reason).toContain('cubical meaning');
});

test('a hole that is never closed is a fault of the whole text', () => {
  expect(fillText(trapFile(BACK.replace('?', '{! {! !}\nf = g'))).fault.message).toContain('never closed');
});

const LOOP = (more) => `g : {A : Type} {x : A} ${more} (p : x ≡ x) → p ≡ refl\ng = ?`;

test.each([
  ['an abstract type', LOOP(''), 'impossible'],
  ['variables', 'variable\n  A : Type\n  x : A\ng : (p : x ≡ x) → p ≡ refl\ng p = ?', 'impossible'],
  ['a data type that plays no part', `data U : Type where\n  t : U\n${LOOP('')}`, 'impossible'],
  ['a level of another type', LOOP('{B : Type} (h : isSet B)'), 'unknown'],
  ['an instance argument', LOOP('{{h : isSet A}}'), 'unknown'],
  ['an irrelevant argument', LOOP('.(h : A)'), 'unknown'],
  ['an empty hypothesis', `data E : Type where\n${LOOP('(e : E)')}`, 'unknown'],
  ['an axiom in another module', `module M where\n  postulate K : {A : Type} → isSet A\n${LOOP('')}`, 'unknown'],
  ['an import that may have an axiom', `${PRELUDE}\nimport Mine\n${LOOP('')}`, 'unknown'],
  ['a data type', 'data U : Type where\n  t : U\ng : (x y : U) → x ≡ y\ng x y = ?', 'unknown'],
  ['a postulated type', 'postulate A : Type\ng : (x y : A) → x ≡ y\ng x y = ?', 'unknown'],
  ['a type from elsewhere', 'g : (x y : Unit) → x ≡ y\ng x y = ?', 'unknown'],
])('a refuted goal with %s', (_, body, status) => {
  expect(fillText(trapFile(body)).goals).toMatchObject([{ status, method: 'refute' }]);
});
