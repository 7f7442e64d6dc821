module Proofs.Clauses where

open import Cubical.Foundations.Prelude
open import Shapes.Spaces renaming (turn to round)
import Shapes.Spaces as Spaces

flip : {A : Type} → Cap A → Cap A
flip top = bottom
flip bottom = top
flip (rib a i) = rib a (~ i)

-- A clause over a higher inductive type, whose boundary comes from the other clauses.
shrink : (c : Cap Two) → Cap Two
shrink top = top
shrink bottom = top
shrink (rib yes i) = top
shrink (rib no i) = {! !}

toFlipped : {A : Type} (a : A) → Square (rib a) (sym (rib a)) (rib a) (sym (rib a))
toFlipped a = {! !}

wedge : Square refl round refl Spaces.turn
wedge i j = ?

byCases : {A : Type} {x y : A} → Two → x ≡ y → y ≡ x
byCases t p with t
... | yes = {! !}
... | no = back
  where
  back : p i1 ≡ p i0
  back = {! !}

record Laws {A : Type} {x y : A} (p : x ≡ y) : Type where
  field
    unit : p ∙ refl ≡ p
    cancel : undo p ∙ p ≡ refl

laws : {A : Type} {x y : A} (p : x ≡ y) → Laws p
Laws.unit (laws p) = {! !}
Laws.cancel (laws p) = {! !}

joined : {A : Type} {x y z : A} → Both (x ≡ y) (z ≡ y) → x ≡ z
joined (p , q) = {! !}

record Road : Type₁ where
  field
    Land : Type
    from to : Land
    way : from ≡ to
  home : to ≡ from
  home = {! !}
