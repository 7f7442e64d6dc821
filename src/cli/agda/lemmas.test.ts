import { describe, expect, test } from 'vitest';
import { hasAgda } from '../../../test-support/agda.js';
import { agdaModule, Project } from '../../../test-support/kanvas.js';

const LAWS = 'open import Cubical.Foundations.GroupoidLaws\n';
const VARIABLES = 'private variable\n  A B : Type\n  v w x y z : A\n';

/** The answers to a module's holes, each on one line. */
const answersTo = (body, flags = [], others = {}) =>
  Project.with({ ...others, 'M.agda': agdaModule('M', body) }, async (project) => {
    const { stdout } = await project.kanvas('solve', 'M.agda', '--json', '--timeout', '100', ...flags);
    return JSON.parse(stdout).goals.map(({ agda, reason }) => agda?.replace(/\s+/g, ' ') ?? reason);
  });

const UNIT = 'unit : (p : x ≡ y) → p ∙ refl ≡ p\nunit p = ?\n';

describe.skipIf(!hasAgda).concurrent('in a hole', () => {
  test('the library’s lemmas are used where that is shorter', async () => {
    const answers = await answersTo(`${LAWS}${VARIABLES}${UNIT}
infixr 2 _≡⟨_⟩_
infix 3 _∎
_≡⟨_⟩_ : (a : A) → a ≡ y → y ≡ z → a ≡ z
_ ≡⟨ p ⟩ q = p ∙ q
_∎ : (a : A) → a ≡ a
_ ∎ = refl
there : x ≡ y → z ≡ y → x ≡ z
there p q = ?
filler : (p : x ≡ y) (q : y ≡ z) → Square refl q p (p ∙ q)
filler p q i j = ?
chain : (p : v ≡ w) (q : w ≡ x) (r : x ≡ y) (s : y ≡ z) → (p ∙ (q ∙ r)) ∙ (s ∙ refl) ≡ (p ∙ q) ∙ (r ∙ s)
chain p q r s = ?
inside : (p : x ≡ y) (q : y ≡ z) → (p ∙ refl) ∙ q ≡ p ∙ q
inside = ?`);
    expect(answers).toEqual([
      'sym (rUnit p)',
      'p ∙ sym q',
      'compPath-filler p q j i',
      expect.stringMatching(/^\(p ∙ \(q ∙ r\)\) ∙ \(s ∙ refl\) ≡⟨ .* ⟩ \(p ∙ q\) ∙ \(r ∙ s\) ∎$/),
      'λ p q → cong (_∙ q) (sym (rUnit p))',
    ]);
  });

  test('the paper’s algorithms give their box', async () => {
    const answers = await answersTo(LAWS + VARIABLES + UNIT, ['--method', 'paper']);
    expect(answers).toEqual([expect.stringMatching(/^λ i j →\s+h(fill|comp)/)]);
  });

  test('--boxes gives the box', async () => {
    expect(await answersTo(LAWS + VARIABLES + UNIT, ['--boxes'])).toEqual([expect.stringMatching(/^λ i j → hfill/)]);
  });

  test('a name that means something else is not used, nor is the definition that the hole is in', async () => {
    const answers = await answersTo(`${VARIABLES}rUnit : (p : x ≡ y) → p ≡ p\nrUnit p = refl\n${UNIT}
assoc : (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) → p ∙ (q ∙ r) ≡ (p ∙ q) ∙ r
assoc p q r = ?`);
    expect(answers).toEqual(['λ i → compPath-filler p refl (~ i)', expect.stringMatching(/^λ i j → hcomp/)]);
  });

  test('one lemma in scope is the answer, from the file or an import, in either direction', async () => {
    const others = {
      'Arithmetic.agda': agdaModule(
        'Arithmetic',
        'postulate\n  N : Type\n  _+_ : N → N → N\n  double : N → N\n  twice : (n : N) → double n ≡ n + n',
      ).replace(' --safe', ''),
    };
    const answers = await answersTo(
      `open import Arithmetic\n${LAWS}${VARIABLES}
postulate
  shuffle : (p : v ≡ w) (q : w ≡ x) (r : x ≡ y) (s : y ≡ z) → ((p ∙ q) ∙ r) ∙ s ≡ p ∙ (q ∙ (r ∙ s))
own : (a : x ≡ x) (b : x ≡ y) → ((a ∙ a) ∙ b) ∙ sym b ≡ a ∙ (a ∙ (b ∙ sym b))
own a b = ?
imported : (a b : N) → (a + b) + (a + b) ≡ double (a + b)
imported a b = ?
image : (f : A → B) (p : x ≡ y) (q : y ≡ z) → cong f (p ∙ q) ≡ cong f p ∙ cong f q
image f p q = ?`,
      [],
      others,
    );
    expect(answers).toEqual(['shuffle a a b (sym b)', 'sym (twice (a + b))', 'cong-∙ f p q']);
  });
});
