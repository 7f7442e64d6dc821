{-# OPTIONS --cubical #-}
module Proof where

open import Cubical.Foundations.Prelude

data Sphere : Type where
  north : Sphere
  skin : refl {x = north} ≡ refl

data Klein : Type where
  spot : Klein
  a b : spot ≡ spot
  twist : Square a (sym a) b b

cancels : skin ∙ sym skin ≡ refl
cancels = ?

turned : Path (refl {x = north} ≡ refl) (λ i j → skin j i) (sym skin)
turned = ?

conjugate : a ∙ b ∙ a ≡ b
conjugate = ?

Ω : (A : Type) → A → Type
Ω A x = x ≡ x

again : (p : Ω Klein spot) → Square p p p p
again p = ?
