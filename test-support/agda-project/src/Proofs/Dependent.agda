module Proofs.Dependent where

open import Cubical.Foundations.Prelude

module _ {L : I → Type} {u : L i0} {v : L i1} where
  fromEquation : transport (λ i → L i) u ≡ v → PathP L u v
  fromEquation e = {! !}

  toEquation : PathP L u v → transport (λ i → L i) u ≡ v
  toEquation e = {! !}

module _ {A : Type} (B : A → Type) {x y z : A} (p : x ≡ y) (q : y ≡ z) where
  chain : {u : B x} {v : B y} {w : B z}
    → PathP (λ i → B (p i)) u v → PathP (λ i → B (q i)) v w → PathP (λ i → B ((p ∙ q) i)) u w
  chain P Q = {! !}

  value : (f : (a : A) → B a) → subst B p (f x) ≡ f y
  value f = {! !}

  inPaths : (r : x ≡ x) → subst (λ a → x ≡ a) p r ≡ r ∙ p
  inPaths r = {! !}

  twiceRound : (l : x ≡ x) {u : B x} → PathP (λ i → B (l i)) u u → PathP (λ i → B ((l ∙ l) i)) u u
  twiceRound l e = {! !}

  cubeOverPropositions : ((a : A) → isProp (B a)) → (c : I → I → I → A)
    → (U : (j k : I) → B (c i0 j k)) (V : (j k : I) → B (c i1 j k))
    → (j k : I) → PathP (λ i → B (c i j k)) (U j k) (V j k)
  cubeOverPropositions thin c U V j k = {! !}
