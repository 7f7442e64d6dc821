module Proofs.Families where

open import Cubical.Foundations.Prelude
open import Agda.Builtin.Nat
open import Agda.Builtin.Sigma

record Retract (A B : Type) : Type where
  field
    into : A → B
    back : B → A
    undone : (a : A) → back (into a) ≡ a

module _ {A B : Type} {x y z : A} where
  image : (f : A → B) (p : x ≡ y) (q : y ≡ z) → cong f (p ∙ q) ≡ cong f p ∙ cong f q
  image f p q = {! !}

  injective : (r : Retract A B) → Retract.into r x ≡ Retract.into r y → x ≡ y
  injective r e = {! !}

  inherited : (f : A → B) (g : B → A) → ((a : A) → g (f a) ≡ a) → isSet B → (p q : x ≡ y) → p ≡ q
  inherited f g h flat p q = {! !}

  pointwise : {f g : A → B} → f ≡ g → g x ≡ f x
  pointwise e = {! !}

  carried : (P : A → Type) (p : x ≡ y) (u : P x) → PathP (λ i → P (p i)) u (transp (λ i → P (p i)) i0 u)
  carried P p u = {! !}

module Words (L : Type) (_·_ : L → L → L) where
  data Loops : Type where
    here : Loops
    letter : L → here ≡ here
    joined : (a b : L) → Square (letter a) (letter (a · b)) refl (letter b)

  product : (a b : L) → letter (a · b) ≡ letter a ∙ letter b
  product a b = {! !}

unit : (n : Nat) → n + zero ≡ n
unit zero = refl
unit (suc n) = {! !}
