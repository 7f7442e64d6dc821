module Shapes.Spaces where

open import Cubical.Foundations.Prelude

data Ring : Type where
  dot : Ring
  turn : dot ≡ dot

data Cap (A : Type) : Type where
  top bottom : Cap A
  rib : (a : A) → top ≡ bottom

data Two : Type where
  yes no : Two

record Both (A B : Type) : Type where
  constructor _,_
  field
    left : A
    right : B

private
  hidden : {A : Type} {x y : A} → x ≡ y → y ≡ x
  hidden p i = hcomp (λ k → λ { (i = i0) → p k ; (i = i1) → p i0 }) (p i0)

undo : {A : Type} {x y : A} → x ≡ y → y ≡ x
undo = hidden

infixr 2 _≡⟨_⟩_
infix 3 _∎

_≡⟨_⟩_ : {A : Type} (x : A) {y z : A} → x ≡ y → y ≡ z → x ≡ z
_ ≡⟨ p ⟩ q = p ∙ q

_∎ : {A : Type} (x : A) → x ≡ x
_ ∎ = refl
