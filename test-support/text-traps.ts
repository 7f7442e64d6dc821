// Small files for the reader that has no Agda. Agda loads each of them with its hole in place.

const PRELUDE = 'open import Cubical.Foundations.Prelude';
const XY = '{A : Type} {x y : A}';
const BACK = `g : ${XY} (p : x ≡ y) → y ≡ x\ng p = ?`;
const UNIT = `g : ${XY} (p : x ≡ y) → p ∙ refl ≡ p\ng p = ?`;
const CORNER = `g : ${XY} (p : x ≡ y) → Square refl p refl p\ng p = ?`;
const LOOPS = 'module _ {A : Type} {x : A} (p q : x ≡ x) where';
const TWO = 'data Two (A : Type) : Type where\n  l r : Two A';
const SUSP = 'data Susp (A : Type) : Type where\n  n s : Susp A\n  m : A → n ≡ s';
const AXIOMS = 'postulate\n  A : Type\n  x y : A';
const VARIABLES = 'variable\n  A B : Type\n  x y z : A';

/** A body that imports nothing gets the prelude. */
export const trapFile = (body) =>
  `{-# OPTIONS --cubical #-}\nmodule Proof where\n${/^(open )?import/.test(body) ? '' : `${PRELUDE}\n`}${body}\n`;

/** Each has one hole, for which there is a tempting answer that Agda rejects. Then come some words of the reason. */
export const REFUSED = {
  'a module that is not open': [`${AXIOMS}\nmodule M where\n  postulate e : x ≡ y\ng : y ≡ x\ng = ?`, 'No chain'],
  'a private postulate': [`${AXIOMS}\nmodule _ where\n  private postulate e : x ≡ y\ng : y ≡ x\ng = ?`, 'No chain'],
  'a name that open hides': [
    `${AXIOMS}\nmodule M where\n  postulate e : x ≡ y\nopen M hiding (e)\ng : y ≡ x\ng = ?`,
    'No chain',
  ],
  'a name from two modules': [
    `${AXIOMS}\nmodule M where\n  postulate e : x ≡ y\nmodule N where\n  postulate e : x ≡ y\nopen M\nopen N\ng : y ≡ x\ng = ?`,
    'No chain',
  ],
  'a postulate that takes a parameter': [
    `${AXIOMS}\nmodule _ (B : Type) where\n  postulate e : x ≡ y\ng : y ≡ x\ng = ?`,
    'No chain',
  ],
  'an applied module': [
    `${LOOPS}\n  module M (r : x ≡ x) where\n    f : x ≡ x → x ≡ x\n    f t = r\n  open M p\n  g : f q ≡ q\n  g = ?`,
    'what f is',
  ],
  'a field': [`${AXIOMS}\nrecord R : Type where\n  field e : x ≡ y\nopen R\ng : y ≡ x\ng = ?`, 'No chain'],
  'a field named like an operator': [
    `open import Agda.Primitive\nrecord R : Set₁ where\n  field _∧_ : Set\n${PRELUDE}\nopen R\n${CORNER}`,
    'needs _∧_',
  ],
  'a where block that opens a rival': [
    `module M where\n  open import Agda.Builtin.Nat public using () renaming (suc to ~_)\n${BACK} where open M`,
    'needs ~_',
  ],
  'a forward declaration': [`${LOOPS}\n  a : p ≡ q\n  b : q ≡ p\n  a = sym b\n  b = ?`, 'not follow'],
  'a circle through a third': [
    `${LOOPS}\n  b : q ≡ p\n  a : p ≡ q\n  a = sym b\n  c : q ≡ p\n  c = ?\n  b = c`,
    'not follow',
  ],
  'a mutual block': [`${LOOPS}\n  mutual\n    a : p ≡ q\n    a = sym b\n    b : q ≡ p\n    b = ?`, 'not follow'],
  'a local lemma that calls its parent': [
    `${LOOPS}\n  g : q ≡ p\n  g = b where\n    a : p ≡ q\n    a = sym g\n    b : q ≡ p\n    b = ?`,
    'not follow',
  ],
  'an argument that the parent does not bind': [
    `g : ${XY} (p : x ≡ y) → y ≡ x\ng {x = x} {y} = λ _ → h where\n  h : y ≡ x\n  h = ?`,
    'needs p',
  ],
  'an abstract clause': [`${LOOPS}\n  f : A → A\n  abstract\n    f a = a\n  g : f x ≡ x\n  g = ?`, 'cannot unfold'],
  'a constructor pattern': [
    'data U : Type where\n  t : U\nmodule _ {A : Type} (a : A) where\n  f : U → A\n  f t = a\n  g : (u : U) → f u ≡ a\n  g u = ?',
    'may be a constructor',
  ],
  'a constructor pattern under a name for a type': [
    'module _ {A : Type} (a : A) where\n  data U : Type where\n    t : U\n  F : Type\n  F = U → A\n  f : F\n  f t = a\n  g : (u : U) → f u ≡ a\n  g u = ?',
    'No proof',
  ],
  'a pattern that is no variable': [`g : ${XY} → Σ (x ≡ y) (λ _ → A) → y ≡ x\ng (p , a) = ?`, 'only variables'],
  'a pattern lambda': [
    'data U : Type where\n  t : U\nmodule _ {A : Type} (a : A) where\n  f : U → A\n  f = λ { t → a }\n  g : (u : U) → f u ≡ a\n  g u = ?',
    'by cases',
  ],
  'a narrow import': [`${PRELUDE} using (Type; _≡_; _∙_; refl)\n${UNIT}`, 'answer needs'],
  'a hidden operator': [`${PRELUDE} hiding (~_)\n${BACK}`, 'needs ~_'],
  'swapped operators': [`${PRELUDE} renaming (_∧_ to _∨_; _∨_ to _∧_)\n${CORNER}`, 'needs _∧_'],
  'a renamed import': [`${PRELUDE} renaming (hcomp to box; hfill to lid)\n${UNIT}`, 'needs hcomp'],
  'a qualified import': [`import Cubical.Foundations.Prelude as P\nopen P using (Type; _≡_)\n${BACK}`, 'needs ~_'],
  'an import of a rival': [`${PRELUDE}\nopen import Agda.Builtin.Nat renaming (_*_ to _∧_)\n${CORNER}`, 'needs _∧_'],
  'inductive equality': [
    `${PRELUDE} hiding (_≡_; refl)\nopen import Agda.Builtin.Equality\n${BACK}`,
    'cubical meaning',
  ],
  'an equality of its own': [
    `${PRELUDE} hiding (_≡_)\ndata _≡_ {A : Type} (a : A) : A → Type where\n  same : a ≡ a\n${BACK}`,
    'cubical meaning',
  ],
  'a binder named like an operator': [`module _ (~_ : Type) where\n  ${BACK.replace('\n', '\n  ')}`, 'needs ~_'],
  'a pattern named hcomp': [`g : ${XY} (p : x ≡ y) → A → A → p ∙ refl ≡ p\ng p hcomp hfill = ?`, 'needs hcomp'],
  'a type named I': [`g : {I : Type} {x y : I} (i : I) → x ≡ y\ng i = ?`, 'No chain'],
  'a dimension that shadows a path': [`module _ ${XY} (p : x ≡ y) where\n  g : y ≡ x\n  g p = ?`, 'needs p'],
  'a dimension that is bound twice': [`g : ${XY} (p : x ≡ y) → Square refl p refl p\ng p i = λ i → ?`, 'shadowed'],
  'a positional pattern': [
    `${VARIABLES}\nmodule _ {C : Type} {a b : C} (p : a ≡ b) where\n  g : (q : x ≡ y) → b ≡ a\n  g {p} q = ?`,
    'needs p',
  ],
  'variables of different types': [
    `${VARIABLES}\ng : (c : A) (h : (a : A) → c ≡ a) → x ≡ y\ng {x = x} {y = y} c h = ?`,
    'No chain',
  ],
  'a variable with ends of its own': [`${VARIABLES}\n  p : x ≡ y\ng : p ≡ p → x ≡ y\ng {p = p} h = ?`, 'No chain'],
  'a path in another instance': [`${TWO}\ng : {A B : Type} → Path (Two A) l r → Path (Two B) l r\ng p = ?`, 'No chain'],
  'an instance given by an implicit argument': [
    `${TWO}\ng : {A B : Type} → l {A} ≡ r → l {B} ≡ r\ng p = ?`,
    'No chain',
  ],
  'an implicit parameter': [
    'data Two {A : Type} : Type where\n  l r : Two\ng : {A B : Type} → Path (Two {A}) l r → Path (Two {B}) l r\ng p = ?',
    'No chain',
  ],
  'a constructor at a point of another type': [
    `${SUSP}\ng : {A B : Type} (b : B) → m b ≡ m b → Path (Susp A) n s\ng b h = ?`,
    'No proof',
  ],
  'a function on another instance': [
    `${TWO}\ng : {A B : Type} (c : Two A) (h : (a : Two A) → c ≡ a) (u v : Two B) → u ≡ v\ng c h u v = ?`,
    'No chain',
  ],
  'a function on another fibre': [
    `g : ${XY} (F : A → Type) (c : F x) (h : (a : F x) → c ≡ a) (u v : F y) → u ≡ v\ng F c h u v = ?`,
    'No chain',
  ],
  'overloaded constructors': [
    'data S : Type where\n  a b : S\ndata T : Type where\n  a b : T\n  e : Path T a b\ng : Path S a b\ng = ?',
    'of which type',
  ],
  'a family of types': [
    'data F (i : I) : Type where\n  c : F i\ng : {u : F i0} {v : F i1} → PathP F u v → PathP F u v\ng p = ?',
    'varies',
  ],
  'a phantom argument': [`${AXIOMS}\n  e : {B : Type} → x ≡ y\ng : y ≡ x\ng = ?`, 'No chain'],
  'an erased path': [`g : ${XY} → @0 x ≡ y → y ≡ x\ng p = ?`, 'No chain'],
  'an irrelevant path': [`g : ${XY} .(p : x ≡ y) → y ≡ x\ng p = ?`, 'No chain'],
  'an irrelevant parameter': [`module _ ${XY} .(p : x ≡ y) where\n  g : y ≡ x\n  g = ?`, 'No chain'],
  'an erased postulate': [`${AXIOMS}\n  @0 e : x ≡ y\ng : y ≡ x\ng = ?`, 'No chain'],
  'an erased lemma': [
    `module _ {A : Type} {x : A} (p q : x ≡ x) (@0 h : p ≡ q) where\n  @0 e : p ≡ q\n  e = h\n  g : q ≡ p\n  g = ?`,
    'not follow',
  ],
  'an instance argument that is not bound': [`g : ${XY} {{p : x ≡ y}} → y ≡ x\ng = ?`, 'needs p'],
  'a program': ['g : {A : Type} → A → A → A\ng a b = ?', 'not a path'],
  'a program on the interval': ['g : {A : Type} → A → I → A\ng a i = ?', 'not a path'],
  'a with-clause': [`g : ${XY} (p : x ≡ y) → y ≡ x\ng p with p\n... | q = ?`, 'by cases'],
  'a copattern': [
    `record R (A : Type) : Type where\n  field e : A\nopen R\ng : ${XY} (p : x ≡ y) → R (y ≡ x)\ne (g p) = ?`,
    'copattern',
  ],
  'a hole in a record': [`record R ${XY} (p : x ≡ y) : Type where\n  g : y ≡ x\n  g = ?`, 'record'],
  'a hole in a type': ['postulate T : ?', 'not on the right side'],
  'a hole in a constructor': ['data D : Type where\n  c : ? → D', 'not on the right side'],
  'a hole in a module application': ['module M (A : Type) where\nopen M ?', 'not on the right side'],
  'a hole after a quotation mark': [
    `${PRELUDE}\nopen import Agda.Builtin.Char\nf : Char → Char → Char\nf a b = a\ng : Char\ng = f '"' ?`,
    'larger term',
  ],
};

/** Each is close to a trap, and has an answer that the reader can be sure of. */
export const FILLED = {
  'the module that is open': `${LOOPS}\n  module M where\n    r : x ≡ x\n    r = p\n  module N where\n    r : x ≡ x\n    r = q\n  open M\n  g : r ≡ p\n  g = ?`,
  'a constructor that open lists': `module M where\n  data S : Type where\n    a b : S\n    e : a ≡ b\nopen M using (a; b; e)\ng : b ≡ a\ng = ?`,
  'a definition that takes its module’s parameters': `module M ${XY} (p : x ≡ y) where\n  back : y ≡ x\n  back = sym p\nopen M\ng : ${XY} (p : x ≡ y) → back p ∙ p ≡ refl\ng p = ?`,
  'a module that is opened in public': `module M where\n  module N where\n    data S : Type where\n      a b : S\n      e : a ≡ b\n  open N public\nopen M\ng : b ≡ a\ng = ?`,
  'an import of just enough': `${PRELUDE} using (Type; _≡_; ~_)\n${BACK}`,
  'a larger sort': `${PRELUDE} using (Type; _≡_; ~_)\n${BACK.replace('Type', 'Type₁')}`,
  'an import without hfill': `${PRELUDE} hiding (hfill)\n${UNIT}`,
  'an import that is opened later': `import Cubical.Foundations.Prelude as P\nopen P\n${UNIT}`,
  'Agda’s own modules': `open import Agda.Primitive renaming (Set to Type)\nopen import Agda.Primitive.Cubical renaming (primINeg to ~_)\nopen import Agda.Builtin.Cubical.Path\nopen import Agda.Builtin.Nat\n${BACK}`,
  'a sym of its own': `${PRELUDE} hiding (sym)\nsym : ${XY} → x ≡ y → x ≡ y\nsym p = p\ng : ${XY} (p : x ≡ y) → sym p ∙ refl ≡ p\ng p = ?`,
  'a binder named refl': `g : ${XY} (refl : x ≡ y) (sym : y ≡ x) → Square refl refl (λ _ → x) (λ _ → y)\ng refl sym = ?`,
  'a fixity in a module that is not open': `module M where\n  open import Agda.Builtin.Nat\n  infixl 5 _+++_\n  _+++_ : Nat → Nat → Nat\n  a +++ b = a\n${UNIT}`,
  'a forward declaration that is not used': `${LOOPS}\n  b : p ∙ refl ≡ p\n  a : x ≡ x\n  a = p\n  b = ?`,
  'an instance argument': `g : ${XY} ⦃ a : A ⦄ {{q : x ≡ y}} (p : x ≡ y) → y ≡ x\ng {{q = q}} p = ?`,
  'an unused erased argument': `g : ${XY} (@0 a : A) (p : x ≡ y) → p ∙ refl ≡ p\ng a p = ?`,
  'an erased path beside a usable one': `g : ${XY} (@0 q : y ≡ x) (p : x ≡ y) → y ≡ x\ng q p = ?`,
  'a positional pattern that shadows nothing': `${VARIABLES}\ng : (p : x ≡ y) → y ≡ x\ng {a} p = ?`,
  'a function on a variable': `${VARIABLES}\ng : (f : A → B) (p : x ≡ y) → f y ≡ f x\ng f p = ?`,
  'variables that the goal ties together': `${VARIABLES}\n  p q : x ≡ y\ng : p ≡ q → q ≡ p\ng h = ?`,
  'a homotopy with no types': `g : {A B : Type} (f k : A → B) (H : ∀ c → f c ≡ k c) → ∀ c → k c ≡ f c\ng f k H c = ?`,
  'a constructor of the right instance': `${SUSP}\ng : {A B : Type} (b : B) (a : A) → Path (Susp A) s n\ng b a = ?`,
  'a square on a constructor': `${SUSP}\ng : {A : Type} (a : A) → Square refl (m a) refl (m a)\ng a = ?`,
  'a path in the right instance': `${TWO}\ng : {A B : Type} → Path (Two A) l r → Path (Two B) l r → Path (Two B) r l\ng p q = ?`,
  'a path in a fibre': `g : {A : Type} {x : A} (F : A → Type) {u v : F x} → u ≡ v → v ≡ u\ng F p = ?`,
  'a name that ends in a dash': `g : {A : Type} (x- : A) → refl {x = x- } ∙ refl ≡ refl\ng x- = ?`,
  'a hole with no space before it': `g : ${XY} (p : x ≡ y) → y ≡ x\ng p = λ i →{! !}`,
  'a hole with no space around it': `g : ${XY} (p : x ≡ y) → y ≡ x\ng p i ={!!}-- done`,
  'a hole in brackets': `g : ${XY} (p : x ≡ y) → y ≡ x\ng p = (λ i → ({! !}))`,
  'a block after the hole': `g : ${XY} (p : x ≡ y) → y ≡ x\ng p = ? where T : Type₁\n              T = Type`,
};
