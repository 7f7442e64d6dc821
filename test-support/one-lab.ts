import { ONE_LAB_LAWS } from './path-laws.js';

/** A stand-in for the part of the 1Lab that our output imports: its signatures, over Agda's own primitives. */
export const ONE_LAB_PRELUDE = `module 1Lab.Prelude where
open import Agda.Primitive public using (Level) renaming (Set to Type)
open import Agda.Primitive.Cubical public renaming (primINeg to ~_; primIMin to _∧_; primIMax to _∨_; primTransp to transp)
open import Agda.Builtin.Cubical.Path public
import Agda.Builtin.Cubical.HCompU
private variable
  ℓ : Level
  A : Type ℓ
  w x y z : A
∂ : I → I
∂ r = ~ r ∨ r
hcomp : (φ : I) → ((k : I) → Partial (φ ∨ ~ k) A) → A
hcomp φ box = primHComp (λ k → λ { (φ = i1) → box k itIsOne }) (box i0 itIsOne)
hfill : (φ r : I) → ((k : I) → Partial (φ ∨ ~ k) A) → A
hfill φ r box =
  primHComp (λ k → λ { (r = i0) → box i0 itIsOne ; (φ = i1) → box (r ∧ k) itIsOne }) (box i0 itIsOne)
comp : (L : I → Type ℓ) (φ : I) → ((k : I) → Partial (φ ∨ ~ k) (L k)) → L i1
comp L φ box = primComp L (λ k → λ { (φ = i1) → box k itIsOne }) (box i0 itIsOne)
fill : (L : I → Type ℓ) (φ r : I) → ((k : I) → Partial (φ ∨ ~ k) (L k)) → L r
fill L φ r box =
  primComp (λ k → L (r ∧ k)) (λ k → λ { (r = i0) → box i0 itIsOne ; (φ = i1) → box (r ∧ k) itIsOne }) (box i0 itIsOne)
Path : (A : Type ℓ) → A → A → Type ℓ
Path A a b = PathP (λ _ → A) a b
Square : w ≡ y → w ≡ x → y ≡ z → x ≡ z → Type _
Square j₀ i₀ i₁ j₁ = PathP (λ i → j₀ i ≡ j₁ i) i₀ i₁
refl : x ≡ x
refl {x = x} _ = x
sym : x ≡ y → y ≡ x
sym p = λ i → p (~ i)
ap : {B : Type ℓ} (f : A → B) → x ≡ y → f x ≡ f y
ap f p i = f (p i)
transport : {B : Type ℓ} → A ≡ B → A → B
transport e = transp (λ i → e i) i0
subst : (B : A → Type ℓ) → x ≡ y → B x → B y
subst B p = transport (λ i → B (p i))
is-prop is-set is-groupoid : Type ℓ → Type ℓ
is-prop A = (a b : A) → a ≡ b
is-set A = (a b : A) → is-prop (a ≡ b)
is-groupoid A = (a b : A) → is-set (a ≡ b)
_∙∙_∙∙_ : w ≡ x → x ≡ y → y ≡ z → w ≡ z
_∙∙_∙∙_ p q r i = hcomp (∂ i) λ { k (k = i0) → q i ; k (i = i0) → sym p k ; k (i = i1) → r k }
infixr 30 _∙_
_∙_ : x ≡ y → y ≡ z → x ≡ z
_∙_ = _∙∙_∙∙_ refl
${ONE_LAB_LAWS}`;
