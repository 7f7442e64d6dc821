module Proofs.Levels where

open import Cubical.Foundations.Prelude
open import Agda.Builtin.Sigma

data Flat (A : Type) : Type where
  put : A → Flat A
  squash : isSet (Flat A)

module _ {A : Type} {x : A} where
  byInstance : ⦃ isSet A ⦄ → (p : x ≡ x) → p ≡ refl
  byInstance ⦃ flat ⦄ p = {! !}

  byConstructor : (p : put x ≡ put x) → p ∙ p ≡ p
  byConstructor p = {! !}

  byField : Σ A (λ centre → (a : A) → centre ≡ a) → (p q : x ≡ x) → p ≡ q
  byField h p q = {! !}

  overLoop : (P : A → Type) → ((a : A) → isProp (P a)) → (p : x ≡ x) (u : P x) → PathP (λ i → P (p i)) u u
  overLoop P thin p u = {! !}
