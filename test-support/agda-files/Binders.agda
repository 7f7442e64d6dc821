{-# OPTIONS --cubical #-}
module Proof where

open import Cubical.Foundations.Prelude

private
  variable
    ℓ : Level
    A : Type ℓ
    v w x y z : A

{- A comment {- within a comment -} with ? in it -}
leftUnit : (p : x ≡ y) → refl ∙ p ≡ p
leftUnit p i = {! a note !}  -- and ? here

inverse : x ≡ y → y ≡ x
inverse = ?

distribute : (p : x ≡ y) (q : y ≡ z) → sym (p ∙ q) ≡ sym q ∙ sym p
distribute p q = λ i → ?

double : (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) → p ∙∙ q ∙∙ r ≡ p ∙ q ∙ r
double p q r = ?

-- Neither p nor q can be named: they are faces of α.
whisker : {p q : x ≡ y} (r : y ≡ z) → p ≡ q → p ∙ r ≡ q ∙ r
whisker r α = ?

reflTwice : ∀ {ℓ} {B : Type ℓ} {b : B} → refl {x = b} ∙ refl ≡ refl
reflTwice {b = c} = ?

-- The names that an answer would like for its own variables are taken.
captured : (i : x ≡ y) (k : y ≡ z) → Square i (i ∙ k) refl k
captured i k j = ?

module Loops {A : Type ℓ} {a : A} (p : a ≡ a) where
  twice : a ≡ a
  twice = p ∙ p

  commutes : twice ∙ p ≡ p ∙ twice
  commutes = ?

  module _ (q : a ≡ a) (h : p ∙ q ≡ refl) where
    isInverse : q ≡ sym p
    isInverse = ?

outer : (p : x ≡ y) → p ∙ sym p ≡ refl
outer p = inner
  where
    inner : p ∙ sym p ≡ refl
    inner = ?
