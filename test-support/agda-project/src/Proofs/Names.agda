module Proofs.Names where

open import Cubical.Foundations.Prelude renaming (hcomp to box; hfill to inside; sym to reversed) hiding (_∙_)

-- Here ∙ has another meaning, and ∧ is not the connection.
_∙_ : {A : Type} {x y z : A} → x ≡ y → y ≡ z → x ≡ z
p ∙ q = p ∙∙ q ∙∙ refl

module _ {A : Type} {x y z : A} (p : x ≡ y) (q : y ≡ z) where
  unit : p ∙ refl ≡ p
  unit = {! !}

  twice : (p ∙ q) ∙ refl ≡ p ∙ q
  twice = {! !}

module _ {A : Type} (_∧_ : A → A → A) {x y : A} (p : x ≡ y) where
  shadowed : Square refl p refl p
  shadowed = {! !}
