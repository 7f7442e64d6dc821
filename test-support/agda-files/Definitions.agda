{-# OPTIONS --cubical #-}
module Proof where

open import Cubical.Foundations.Prelude

private variable
  ℓ : Level
  A B : Type ℓ
  x y z : A

infixr 30 _⊙_
_⊙_ : x ≡ y → y ≡ z → x ≡ z
_⊙_ {z = z} p q i = hcomp (λ k → λ { (i = i0) → p (~ k) ; (i = i1) → z }) (q i)

agree : (p : x ≡ y) (q : y ≡ z) → p ⊙ q ≡ p ∙ q
agree p q = ?

back : {a b : A} → a ≡ b → b ≡ a
back {a = a} p i = hcomp (λ k → λ where
    (i = i0) → p k
    (i = i1) → a) a

backIsSym : (p : x ≡ y) → back p ≡ sym p
backIsSym p = ?

filler : (p : x ≡ y) (q : y ≡ z) → PathP (λ j → x ≡ q j) p (p ∙ q)
filler {x = x} p q j i = hfill (λ k → λ { (i = i0) → x ; (i = i1) → q k }) (inS (p i)) j

unit : (p : x ≡ y) → p ≡ p ∙ refl
unit p = ?

-- This statement can be read only once the hole above is filled.
unitIsFiller : (p : x ≡ y) → unit p ∙ refl ≡ unit p
unitIsFiller p = ?

fillerAgain : (p : x ≡ y) → filler p refl ≡ refl ∙ filler p refl
fillerAgain p = ?

map : {C D : Type} (f : C → D) → {a b : C} → a ≡ b → f a ≡ f b
map f p i = f (p i)

whiskered : (p : x ≡ y) {q r : y ≡ z} (α : q ≡ r) → (λ i → p ∙ α i) ∙ refl ≡ (λ i → p ∙ α i)
whiskered p α = ?

natural : {C D : Type} (f g : C → D) (H : (c : C) → f c ≡ g c) {a b : C} (p : a ≡ b) → H a ∙ map g p ≡ map f p ∙ H b
natural f g H p = ?

bounded : {x y : A} (p : x ≡ y) (i j : I) → Sub A (~ i ∨ ~ j) (λ { (i = i0) → p j ; (j = i0) → p i })
bounded p i j = ?
