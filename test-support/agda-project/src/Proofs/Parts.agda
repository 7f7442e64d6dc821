module Proofs.Parts where

open import Cubical.Foundations.Prelude
open import Agda.Builtin.Sigma

record Span (A : Type) : Type where
  field
    start end : A
    across : start ≡ end

module _ {A : Type} {x y z : A} where
  together : {P : A → Type} {u : P x} {v : P y} (p : x ≡ y) → PathP (λ i → P (p i)) u v → Path (Σ A P) (y , v) (x , u)
  together p q = {! !}

  singleton : (s : Σ A (λ a → x ≡ a)) → (x , refl) ≡ s
  singleton s = {! !}

  shrunk : (s : Span A) → s ≡ record { start = Span.start s ; end = Span.start s ; across = refl }
  shrunk s = {! !}

  both : x ≡ y → y ≡ z → Σ (y ≡ x) (λ _ → x ≡ z)
  both p q = {! !}
