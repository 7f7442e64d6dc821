module Proofs.Terms where

open import Cubical.Foundations.Prelude
open import Shapes.Spaces

private variable
  A B : Type
  x y z : A

-- 𝔸 and 𝔹 each take two code units, and the holes after them must still be found.
under : (p : x ≡ y) → y ≡ x
under p = λ i →{! !}

argument : (p : x ≡ y) → x ≡ y
argument p = sym {! !}

image : (f : A → B) (p : x ≡ y) → Square refl (λ i → f (p i)) refl (λ i → f (p i))
image f p i j = {! !}

pointwise : {f g : A → B} → f ≡ g → g ≡ f
pointwise e = {! !}

natural : {f g : A → B} (H : (a : A) → f a ≡ g a) (p : x ≡ y) → H x ∙ (λ i → g (p i)) ≡ (λ i → f (p i)) ∙ H y
natural H p = {! !}

chain : (p : x ≡ y) (q : x ≡ z) → p ∙ (sym p ∙ q) ≡ q
chain p q =
  p ∙ (sym p ∙ q) ≡⟨ {! !} ⟩
  (p ∙ sym p) ∙ q ≡⟨ {! !} ⟩
  q ∎

corner : (p : x ≡ y) (q : y ≡ z) → Square p q p q
corner p q i j =
  hcomp (λ k → λ where
    (i = i0) → {! !}
    (i = i1) → {! !}
    (j = i0) → p i
    (j = i1) → {! !})
    {! !}

inLet : (p : x ≡ y) (q : y ≡ z) → p ∙ q ∙ refl ≡ p ∙ q
inLet p q = let both : p ∙ q ∙ refl ≡ p ∙ q
                both = {! !}
            in both

besideWhere : (p : x ≡ y) → p ∙ refl ≡ p
besideWhere p = ? where unused : Two
                        unused = yes
