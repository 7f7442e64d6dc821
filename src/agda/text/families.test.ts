import { describe, expect, test } from 'vitest';
import { agdaComplaint, goalDisplays, hasAgda } from '../../../test-support/agda.js';
import { fillText } from '../../../test-support/fill-text.js';
import { examples, examplesInFixedTypes } from '../../../test-support/problems.js';
import { trapFile } from '../../../test-support/text-traps.js';
import { parse, print, solve } from '../../api.js';
import { looksLikeAgda } from '../parse/detect.js';

const IMPORTS = ['Prelude', 'HLevels', 'Isomorphism'].map((name) => `open import Cubical.Foundations.${name}\n`);

/** Each body is a module of its own, so that one run of Agda checks them all. */
const fileOf = (...bodies) =>
  trapFile(IMPORTS.join('') + bodies.map((body, n) => `module M${n} where\n${body.replace(/^/gm, '  ')}`).join('\n'));

const XY = '{A : Type} {x y : A}';
const MAP = '{A B : Type} (f : A → B) {x y z : A} (p : x ≡ y) (q : y ≡ z)';
const CUBE = `${XY} {p q : x ≡ y} (α β : p ≡ q)`;
const SUSP = 'data Susp (A : Type) : Type where\n  n s : Susp A\n  m : A → n ≡ s';

const SOLVED = {
  'h-levels': [
    'g : {A : Type} {x : A} (p : x ≡ x) → isSet A → p ≡ refl\ng p = ?',
    'g : {A : Type} {x : A} (p : x ≡ x) → isSet A → p ≡ refl\ng = ?',
    `g : ${XY} (h : isProp A) → x ≡ y\ng {x = x} {y} h i = ?`,
    `g : ${XY} (h : isProp A) (p : x ≡ y) → h x y ≡ p\ng h p = ?`,
    `g : ${XY} → isContr A → (p q : x ≡ y) → p ≡ q\ng h p q = ?`,
    'g : {A : Type} (h : isContr A) (a : A) → a ≡ h .fst\ng h a = ?',
    'g : {A : Type} (h : isContr A) → snd h (fst h) ≡ refl\ng h = ?',
    'g : {A : Type} {a b c d : A} (p : a ≡ b) (q : c ≡ d) (r : a ≡ c) (s : b ≡ d) → isSet A → Square p q r s\ng = ?',
    `g : ${CUBE} → isGroupoid A → α ≡ β\ng α β h = ?`,
    `g : ${CUBE} (Γ Δ : α ≡ β) → is2Groupoid A → Γ ≡ Δ\ng α β Γ Δ h = ?`,
    `g : ${CUBE} → isOfHLevel 2 A → α ≡ β\ng α β h = ?`,
    `g : ${XY} → isOfHLevel 0 A → (p : x ≡ y) → p ∙ sym p ≡ refl\ng h p = ?`,
    `g : ${XY} (h : (a b : A) (r s : a ≡ b) → r ≡ s) (p q : x ≡ y) → p ≡ q\ng h p q = ?`,
    'module _ {A : Type} {{h : isSet A}} {x : A} (p : x ≡ x) where\n  g : p ≡ refl\n  g = ?',
    'data T : Type where\n  a : T\n  l : a ≡ a\n  squash : isSet T\ng : l ≡ refl\ng = ?',
    'data T (A : Type) : Type where\n  c : A → T A\n  squash : (u v : T A) → u ≡ v\ng : {A : Type} (a b : A) → c a ≡ c b\ng a b = ?',
    'module _ {A : Type} (h : isProp A) where\n  flat : isSet A\n  flat = ?\n  g : (x : A) (p : x ≡ x) → p ≡ refl\n  g x p = ?',
  ],
  functions: [
    `g : ${MAP} → cong f (p ∙ q) ≡ cong f p ∙ cong f q\ng f p q = ?`,
    'g : {A B C : Type} (_+_ : A → B → C) {a b : A} {c d : B} → a ≡ b → c ≡ d → _+_ a c ≡ _+_ b d\ng _+_ p q = ?',
    `g : ${XY} (op : A → A → A) (p q : x ≡ y) → cong₂ op p q ≡ cong (λ a → op a x) p ∙ cong (op y) q\ng op p q = ?`,
    'g : {A B : Type} {f k : A → B} (H : ∀ a → f a ≡ k a) {x y : A} (p : x ≡ y) → H x ∙ cong k p ≡ cong f p ∙ H y\ng H p = ?',
    'g : {A B : Type} (f k : A → B) (H : ∀ {a} → f a ≡ k a) (x : A) → k x ≡ f x\ng f k H x = ?',
    'g : {A : Type} (op : A → A → A) (swap : ∀ a b → op a b ≡ op b a) (x y z : A) → op (op x y) z ≡ op z (op y x)\ng op swap x y z = ?',
    `g : ${MAP} (cong : A) → (λ i → f ((p ∙ q) i)) ≡ (λ i → f (p i)) ∙ (λ i → f (q i))\ng f p q cong = ?`,
  ],
  'constructors, fields and lemmas': [
    `${SUSP}\ng : {A X : Type} (h : Susp A → X) (a b : A) → cong h (m a ∙ sym (m b)) ≡ cong h (m a) ∙ cong h (sym (m b))\ng h a b = ?`,
    `${SUSP}\ng : {A : Type} {a b : A} → a ≡ b → m a ≡ m b\ng p = ?`,
    'module _ {A B C : Type} (f : C → A) (k : C → B) where\n  data P : Type where\n    inl : A → P\n    inr : B → P\n    push : (c : C) → inl (f c) ≡ inr (k c)\n  g : (c d : C) → k c ≡ k d → inl (f c) ≡ inl (f d)\n  g c d e = ?',
    'g : {A B : Type} (e : Iso A B) (x y : A) → Iso.fun e x ≡ Iso.fun e y → x ≡ y\ng e x y p = ?',
    'g : {A B : Type} {e d : Iso A B} → e ≡ d → d ≡ e\ng p = ?',
    'open Iso\ng : {A B : Type} (e : Iso A B) (x y : B) → e .inv x ≡ inv e y → x ≡ y\ng e x y p = ?',
    'data U : Type where\n  a b : U\n  e : a ≡ b\nreach : (u : U) → a ≡ u\nreach a = refl\nreach b = e\nreach (e i) j = e (i ∧ j)\ng : (u v : U) → u ≡ v\ng u v = {! reach !}',
  ],
  'goals that are taken apart': [
    'g : {A : Type} (c : A) (reach : (a : A) → c ≡ a) → isProp A\ng c reach u v = ?',
    'g : {A : Type} → isContr A → isProp A\ng = ?',
    'g : {A : Type} → isProp A → isSet A\ng h x y = ?',
    'g : {A : Type} → isSet A → isOfHLevel 3 A\ng h a b p q α β i = ?',
    'g : {A B : Type} (f : A → B) (k : B → A) → retract f k → isSet B → isSet A\ng f k r h = ?',
    'g : {A B : Type} → Iso A B → isProp A → isProp B\ng e h = ?',
    'g : {A B : Type} (f : A → B) (k : B → A) → isProp B → section f k\ng f k h = ?',
    'g : {A B : Type} (f : A → B) (k : B → A) → section k f → retract f k\ng f k s a i = ?',
    'g : {A B : Type} {f k : A → B} → (∀ a → f a ≡ k a) → f ≡ k\ng H = ?',
    'g : {A B : Type} {f k : A → B} → (∀ a → f a ≡ k a) → k ≡ f\ng H i a = ?',
    'g : {A B : Type} {f k l : A → A → B} → f ≡ k → k ≡ l → f ≡ l\ng p q i = ?',
    'g : {A B : Type} → isProp B → isProp (A → B)\ng h = ?',
    'g : {A B : Type} (a b : B) → a ≡ b → Path (A → B) (λ _ → b) (λ _ → a)\ng a b p = ?',
    'g : {A B : Type} (f k : A → B) (H K : ∀ a → f a ≡ k a) → isSet B → H ≡ K\ng f k H K h = ?',
    'g : {A B : Type} {f k : A → B} → f ≡ k → (a : A) → k a ≡ f a\ng p a = ?',
  ],
};

describe.each(Object.entries(SOLVED))('%s', (_, bodies) => {
  test.each(bodies)('%s', (body) => {
    const { goals } = fillText(fileOf(body));
    expect(new Set(goals.map(({ status, reason }) => reason ?? status))).toEqual(new Set(['solved']));
  });

  test.skipIf(!hasAgda)('Agda accepts the answers', { timeout: 120_000 }, async () => {
    expect(await agdaComplaint(fillText(fileOf(...bodies)).filled)).toBe('');
  });
});

const UNSURE = {
  'the level of another type': 'g : {A B : Type} {x : A} (p : x ≡ x) → isSet B → p ≡ refl\ng p h = ?',
  'a level that is too high': `g : ${XY} → isSet A → x ≡ y\ng {x = x} {y} h = ?`,
  'a level that is no numeral': `g : ∀ n ${XY} → isOfHLevel n A → x ≡ y\ng n {x = x} {y} h = ?`,
  'a level with no name': 'g : {A : Type} (x y : A) → isProp A → x ≡ y\ng x y _ = ?',
  'a shadowed level': 'module _ {A : Type} (h : isProp A) where\n  g : (x y h : A) → x ≡ y\n  g x y h = ?',
  'an irrelevant level': 'g : {A : Type} (x y : A) .(h : isProp A) → x ≡ y\ng x y h = ?',
  'the level of another fibre': `g : ${XY} (F : A → Type) → isProp (F x) → (u v : F y) → u ≡ v\ng F h u v = ?`,
  'the level of one path type': `g : ${XY} → isProp (x ≡ x) → (p q : x ≡ y) → p ≡ q\ng h p q = ?`,
  'a level for a smaller universe': 'g : (h : {T : Type} → isProp T) {A : Type₁} (x y : A) → x ≡ y\ng h x y = ?',
  'a square that is no globe':
    'g : {A : Type} (l : (a : A) → a ≡ a) (h : (a b : A) (r s : a ≡ b) → Square r s (l a) (l b)) {x : A} (p : x ≡ x) → p ≡ refl\ng l h p = ?',
  'a shadowed projection': 'g : {A : Type} → isContr A → (x y snd : A) → x ≡ y\ng h x y snd = ?',
  'a dependent function on a composite': `g : ${XY} (F : A → Type) (f : (a : A) → F a) (p : x ≡ x) → cong f (p ∙ p) ≡ cong f (p ∙ p)\ng F f p = ?`,
  'a homotopy in another fibre': `g : ${XY} (F : A → Type) (c : (a : A) → F a) (h : (a : A) (u : F a) → c a ≡ u) (u : F x) (v w : F y) → u ≡ c x → v ≡ w\ng F c _ u v w e = ?`,
  'a function by cases':
    'data U : Type where\n  a b : U\nf : U → U\nf a = b\nf b = a\ng : (u : U) → f (f u) ≡ u\ng u = ?',
  'a constructor at two instances': `${SUSP}\ng : {A B : Type} (f : Susp B → Susp A) (b : B) → f n ≡ n → Path (Susp A) n s\ng f b e = ?`,
  'a lemma that rests on the goal':
    'module _ {A : Type} (c : A) where\n  g : (a : A) → a ≡ c\n  l : (a : A) → c ≡ a\n  l a = sym (g a)\n  g a = ?',
  'a function that cannot be named': `g : {A B : Type} {f : A → B} {x y : A} → x ≡ y → f x ≡ f y\ng p = ?`,
  'a path between paths of functions': 'g : {A B : Type} → isSet B → isSet (A → B)\ng h = ?',
  'a proposition that is not known to be one': 'g : {A B : Type} (f : A → B) → isProp B → isProp A\ng f h = ?',
};

test.each(Object.entries(UNSURE))('%s gives neither an answer nor "impossible"', (_, body) => {
  const { goals, filled } = fillText(fileOf(body), 1);
  expect(filled).toBe(fileOf(body));
  expect(goals.map(({ status }) => ['solved', 'impossible'].includes(status))).toEqual([false]);
});

test('that any type is a proposition is impossible', () => {
  expect(fillText(fileOf('g : {A : Type} → isProp A\ng = ?')).goals[0].status).toBe('impossible');
});

test.each(examplesInFixedTypes.filter((name) => /^type /m.test(examples[name])))(
  'our Agda statement of %s is solved again',
  async (name) => {
    const parsed = parse(examples[name]);
    const module = print(parsed, solve(parsed), { boxes: true }).replace(/^( {2}\S+(?: [ijk])+) =[^]*/m, '$1 = ?\n');
    const { goals, filled } = fillText(module, 20);
    expect(goals.map(({ status, reason }) => reason ?? status)).toEqual(['solved']);
    if (hasAgda) expect(await agdaComplaint(filled.replace('module _ where', 'module Proof where'))).toBe('');
  },
  60_000,
);

test.each(['isSet A → p ≡ refl', 'Goal: isSet A → p ≡ refl'])('%s is solved with no context', async (text) => {
  const [{ answer, status }] = fillText(text).goals;
  expect([looksLikeAgda(text), status]).toEqual([true, 'solved']);
  const around = 'module _ {A : Type} {x : A} (p : x ≡ x) where\n  g : isSet A → p ≡ refl\n  g = ';
  if (hasAgda) expect(await agdaComplaint(trapFile(around + answer.replace(/\s+/g, ' ')))).toBe('');
});

const DISPLAYED = trapFile(`module _ ${MAP} where
  distribute : cong f (p ∙ q) ≡ cong f p ∙ cong f q
  distribute i j = ?
  parallel : (r : x ≡ y) → isSet A → p ≡ r
  parallel r h i j = ?
  unbound : isProp B → isSet B
  unbound = ?`);

test.skipIf(!hasAgda)('Agda accepts the answers to its displays with functions and h-levels', async () => {
  const goals = (await goalDisplays(DISPLAYED)).map((display) => fillText(display).goals[0]);
  expect(goals.map(({ status, reason }) => reason ?? status)).toEqual(['solved', 'solved', 'solved']);
  expect(await agdaComplaint(DISPLAYED.replace(/\?/g, () => goals.shift().answer.replace(/\s+/g, ' ')))).toBe('');
});

test.skipIf(!hasAgda)('the 1Lab’s names for h-levels are read', async () => {
  const source = `module Proof where\nopen import 1Lab.Prelude\ng : {A : Type} → is-prop A → is-set A\ng h = ?\n`;
  const { goals, filled } = fillText(source);
  expect(goals[0].status).toBe('solved');
  expect(await agdaComplaint(filled)).toBe('');
});

test.each(Object.keys(examples).filter((name) => !examplesInFixedTypes.includes(name)))(
  'without Agda, our statement of %s is refused with what to do',
  (name) => {
    const parsed = parse(examples[name]);
    const module = print(parsed, solve(parsed), { boxes: true }).replace(/^( {2}\S+(?: [ijk])+) =[^]*/m, '$1 = ?\n');
    expect(fillText(module, 20).goals).toMatchObject([
      { status: 'unknown', reason: expect.stringContaining('asking Agda') },
    ]);
  },
);
